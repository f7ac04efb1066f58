package published

import (
	"math"
	"slices"
	"strconv"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/roles"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// RoleOptions has a name of its own, so that both kinds of options can be embedded.
type RoleOptions = roles.Options

// Options override what would be assumed.
type Options struct {
	tabular.Options
	RoleOptions
}

// Parse reads printed numbers in any of three forms: a number a row, under the five keys; a row for
// each function and algorithm, with columns such as mean, sd and mark; or a row for each function
// and a column for each algorithm, with cells such as "1.2E-03 ± 4.5E-04 +". It also returns what
// it assumed.
func Parse(
	name string, content []byte, o Options,
) (rows []Row, assumed []string, err error) {
	o.CellFormats = true
	tables, err := tabular.Parse(name, content, o.Options)
	if err != nil {
		return nil, nil, err
	}
	if len(tables) > 1 {
		return nil, nil, usage.Errorf("%s has several sheets; pick one with --sheet", name)
	}
	t := tables[0]
	header, body, found := t.Header(func(r tabular.Row) bool {
		return len(r.Fields) > 1 && r.Column(functionNames...) >= 0
	})
	if !found {
		return nil, nil, usage.Errorf("%s has no header with a column called function", name)
	}
	if err := t.CheckWidth(header, body); err != nil {
		return nil, nil, err
	}
	fields, err := collect(t, header, body)
	if err != nil {
		return nil, nil, err
	}
	texts := map[int][]string{}
	for _, f := range fields {
		texts[f.line.Line] = append(texts[f.line.Line], f.Text)
	}
	textsOf := func(r tabular.Row) []string { return texts[r.Line] }
	if err := t.SettleDecimal(body, textsOf); err != nil {
		return nil, nil, err
	}
	seen := map[Address]int{}
	for _, f := range fields {
		if line, twice := seen[f.Address]; twice {
			return nil, nil, t.Errorf(f.line, -1, "%v is also on line %d", f.Address, line)
		}
		seen[f.Address] = f.line.Line
		if err := f.interpret(t); err != nil {
			return nil, nil, err
		}
		rows = append(rows, f.Row)
	}
	noteColumnDecimals(rows)
	return rows, t.Assumed, nil
}

// functionNames include "f", which among runs could as well head the function's values. A column
// called function goes before one called problem, which may hold a title.
var functionNames = slices.Concat([]string{"function"}, vocab.ProblemRole.Names(), []string{"f"})

// A field is a Row whose text is still as it was typed.
type field struct {
	Row
	line   tabular.Row
	column int
}

// marks gives our spelling of each way to type a mark.
var marks = map[string]string{
	"+": "+",
	"-": "-", "−": "-", "–": "-",
	"~": "~", "≈": "~", "=": "~",
}

func (f *field) interpret(t *tabular.Table) error {
	f.Value = math.NaN()
	text, isNumber := t.Canonical(f.Text)
	switch {
	case f.Metric == vocab.Mark && marks[f.Text] != "":
		f.Text = marks[f.Text]
	case tabular.Missing(f.Text):
		f.Text = ""
	case f.Metric == vocab.Mark:
		return t.Errorf(f.line, f.column, "%.40q is not a mark; those are +, - and ~", f.Text)
	default:
		value, err := strconv.ParseFloat(text, 64)
		if err != nil || !isNumber {
			return t.Errorf(f.line, f.column, "%.40q is not a number", f.Text)
		}
		f.Text = t.Padded(text, f.line, f.column)
		f.Value = value
	}
	return nil
}
