package published

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// Parse reads printed numbers in any of three forms: a number a row, under the five keys; a row for each function
// and algorithm, with columns such as mean, sd and mark; or a row for each function and a column for each algorithm,
// with cells such as "1.2E-03 ± 4.5E-04 +". It also returns what it assumed.
func Parse(name string, content []byte, o tabular.Options) (rows []Row, assumed []string, err error) {
	o.CellFormats = true
	tables, err := tabular.Parse(name, content, o)
	if err != nil {
		return nil, nil, err
	}
	if len(tables) > 1 {
		return nil, nil, usage.Errorf("%s has several sheets; pick one with --sheet", name)
	}
	t := tables[0]
	header, body, found := t.Header(func(r tabular.Row) bool { return len(r.Fields) > 1 && r.Column(functionNames...) >= 0 })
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
	if err := t.SettleDecimal(body, func(r tabular.Row) []string { return texts[r.Line] }); err != nil {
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

func isMetric(name string) bool {
	_, known := vocab.MetricNamed(name)
	return known
}

// A field is a Row whose text is still as it was typed.
type field struct {
	Row
	line   tabular.Row
	column int
}

var marks = map[string]string{"+": "+", "-": "-", "−": "-", "–": "-", "~": "~", "≈": "~", "=": "~"}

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

var (
	// packed is a mean, perhaps an sd after ± or in brackets, and perhaps a mark.
	packed = regexp.MustCompile(`^([-−+]?[\d.,]+(?:[eE][-−+]?\d+)?)\s*(?:(?:±|\+/?-|\()\s*([\d.,]+(?:[eE][-−+]?\d+)?)\s*\)?)?\s*\(?([-+−–~≈=])?\)?$`)
	// twoPart is a head such as "jDE mean".
	twoPart = regexp.MustCompile(`^(.+?)[ _.:]+\(?(\pL+)\)?$`)
)

func collect(t *tabular.Table, header tabular.Row, body []tabular.Row) (fields []field, err error) {
	column := func(role vocab.Role) int { return header.Column(role.Names()...) }
	table, function, algorithm, setting := column(vocab.TableRole), header.Column(functionNames...), column(vocab.AlgorithmRole), column(vocab.SettingRole)
	metric, value, note, dim := column(vocab.MetricRole), column(vocab.ValueRole), column(vocab.NoteRole), column(vocab.DimRole)
	for _, line := range body {
		at := Address{Table: line.At(table), Function: line.At(function), Algorithm: line.At(algorithm), Setting: vocab.Setting(line.At(setting))}
		if table < 0 {
			at.Table = "1"
		}
		if setting < 0 && line.At(dim) != "" {
			at.Setting = vocab.Set("dim", line.At(dim))
		}
		add := func(algorithm, metric, text string, column int) {
			at.Algorithm, at.Metric = algorithm, vocab.Metric(strings.ToLower(metric))
			if usual, known := vocab.MetricNamed(string(at.Metric)); known {
				at.Metric = usual
			}
			fields = append(fields, field{Row{Address: at, Text: text, Note: line.At(note)}, line, column})
		}
		if metric >= 0 && value >= 0 {
			add(line.At(algorithm), line.At(metric), line.At(value), value)
			continue
		}
		for i, head := range header.Fields {
			text, parts := line.At(i), twoPart.FindStringSubmatch(head)
			switch cell := packed.FindStringSubmatch(text); {
			case text == "" || slices.Contains([]int{table, function, algorithm, setting, metric, note, dim}, i):
			case algorithm >= 0 && isMetric(tabular.Plain(head)):
				add(line.At(algorithm), tabular.Plain(head), text, i)
			case algorithm >= 0:
				return nil, t.Errorf(header, i, "%q is none of mean, sd, mark, median, best, worst, rank, sr and nfe", head)
			case metric >= 0:
				add(head, line.At(metric), text, i)
			case parts != nil && isMetric(strings.ToLower(parts[2])):
				add(parts[1], parts[2], text, i)
			case cell != nil:
				for k, name := range []string{"mean", "sd", "mark"} {
					if cell[k+1] != "" {
						add(head, name, cell[k+1], i)
					}
				}
			case !tabular.Missing(text):
				return nil, t.Errorf(line, i, "%.40q is not a cell such as 1.2E-03 ± 4.5E-04 +", text)
			}
		}
	}
	if fields == nil {
		return nil, usage.Errorf("%s has no numbers", t.Name)
	}
	return fields, nil
}
