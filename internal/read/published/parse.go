package published

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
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

// Parse reads printed numbers in any form that package roles knows, and says what it assumed.
func Parse(name string, content []byte, o Options) (rows []Row, assumed []string, err error) {
	o.CellFormats = true
	tables, err := tabular.Parse(name, content, o.Options)
	if err != nil {
		return nil, nil, err
	}
	var numbers []roles.Number
	reader := roles.Reader{Options: o.RoleOptions, Printed: true}
	err = reader.Read(name, tables, func(n roles.Number) error {
		numbers = append(numbers, n)
		return nil
	})
	if err != nil {
		return nil, nil, err
	}
	for _, t := range tables {
		assumed = append(assumed, t.Assumed...)
	}
	numbers, partial := withoutPartialSummaries(numbers)
	if len(numbers) == 0 {
		return nil, nil, usage.Errorf("%s has no numbers", name)
	}
	rows, err = rowsOf(numbers)
	if err != nil {
		return nil, nil, err
	}
	noteColumnDecimals(rows)
	return rows, lists.Unique(slices.Concat(assumed, partial, reader.Warnings)), nil
}

func addressOf(n roles.Number) Address {
	a := Address{
		Table:     n.Table,
		Function:  n.Problem,
		Algorithm: n.Algorithm,
		Setting:   n.Setting,
		Metric:    n.Metric,
	}
	if n.Dim > 0 && !strings.Contains(string(n.Setting), "dim=") {
		a.Setting = vocab.Set("dim", n.Dim).And(n.Setting)
	}
	return a
}

// rowsOf refuses a number that is given twice. An optimum may be, since each block of a table
// repeats it.
func rowsOf(numbers []roles.Number) (rows []Row, err error) {
	seen := map[Address]int{}
	for _, n := range numbers {
		address := addressOf(n)
		line, twice := seen[address]
		if twice && n.Metric == vocab.Optimum {
			continue
		}
		if twice {
			return nil, n.Grid.Errorf(n.Row, -1, "%v is also on line %d", address, line)
		}
		seen[address] = n.Row.Line
		rows = append(rows, Row{
			Address: address,
			Text:    n.Text,
			Value:   n.Value,
			Note:    n.Note,
			Bold:    n.Bold,
			Summary: n.Summary,
		})
	}
	return rows, nil
}

// withoutPartialSummaries leaves out a summary that more functions follow, and any with its label.
// It may be of some functions only, and would look wrong beside them all.
func withoutPartialSummaries(numbers []roles.Number) (kept []roles.Number, assumed []string) {
	columnOf := func(n roles.Number) Address {
		a := addressOf(n)
		a.Function = ""
		a.Metric = ""
		return a
	}
	lastLine := map[Address]int{}
	for _, n := range numbers {
		if !n.Summary {
			lastLine[columnOf(n)] = n.Row.Line
		}
	}
	isPartial := map[string]bool{}
	for _, n := range numbers {
		isFollowed := n.Row.Line < lastLine[columnOf(n)]
		isOfAll := strings.EqualFold(n.Problem, "all")
		if n.Summary && !isOfAll && isFollowed && !isPartial[n.Problem] {
			isPartial[n.Problem] = true
			assumed = append(assumed, fmt.Sprintf(
				"the summary %q is left out, since it may be of some functions only", n.Problem))
		}
	}
	kept = slices.DeleteFunc(numbers, func(n roles.Number) bool {
		return n.Summary && isPartial[n.Problem]
	})
	return kept, assumed
}
