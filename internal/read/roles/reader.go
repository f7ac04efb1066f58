package roles

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// A Number is one value of a table, with its meaning.
type Number struct {
	Table, Problem, Algorithm string
	Dim                       int // 0 if it is not known
	Setting                   vocab.Setting
	Metric                    vocab.Metric // "" for the result of one run
	Run                       int          // NoRun if it has no number

	Text  string  // in Go's notation, with the printed digits; or a mark; empty if it is missing
	Value float64 // NaN for a mark, or if it is missing
	// Optimum is what must be subtracted from Value to make an error of it.
	Optimum float64
	Note    string
	Bold    bool
	// Summary says that it is a count or a rank over problems. Problem is then the printed label.
	Summary bool
	// Higher says that a name such as accuracy makes the higher value the better.
	Higher bool

	Grid   *tabular.Table
	Header tabular.Row
	Row    tabular.Row
	Column int
}

// NoRun stands for the number of a run that has none.
const NoRun = -1

// A Reader reads the tables of one command, so that a name has one spelling in all of them.
type Reader struct {
	Options
	// Printed says that the tables come from a paper, and so hold statistics and no runs.
	Printed bool
	// IsReadElsewhere, if it is set, knows the columns that the caller reads by itself.
	IsReadElsewhere func(header tabular.Row, head string) bool
	// Warnings say what looked wrong. What was assumed is added to each table's Assumed.
	Warnings []string

	spellings map[spelling]string
	paths     []string
	siblings  *siblings // nil until family is asked
}

// Expect announces files before they are read, since their names explain each other.
func (r *Reader) Expect(paths []string) {
	r.paths = append(r.paths, paths...)
	r.siblings = nil
}

// Read hands over the numbers of a file's tables, in their order.
func (r *Reader) Read(path string, tables []*tabular.Table, take func(Number) error) error {
	sheets, err := r.pickSheets(path, tables)
	if err != nil {
		return err
	}
	var metrics []vocab.Metric
	note := func(n Number) error {
		if n.Metric != "" && !slices.Contains(metrics, n.Metric) {
			metrics = append(metrics, n.Metric)
		}
		return take(n)
	}
	for _, t := range sheets {
		from := origin{path: path}
		if len(sheets) > 1 {
			from.sheet = t.Sheet
		}
		if err := r.readTable(t, from, note); err != nil {
			return err
		}
	}
	hasMeans := slices.Contains(metrics, vocab.Mean) || r.family().metrics[vocab.Mean]
	if !r.Printed && metrics != nil && !hasMeans {
		if slices.Contains(metrics, vocab.Median) {
			metrics[0] = vocab.Median
		}
		return usage.Errorf("%s has statistics, and no means; name the one to rank by, "+
			"as in --cells %s", path, metrics[0])
	}
	return nil
}

func (r *Reader) readTable(t *tabular.Table, from origin, take func(Number) error) error {
	blocks, err := r.blocksOf(t, from)
	if err != nil {
		return err
	}
	for _, b := range blocks {
		steps := []func() error{
			b.findLabels, b.sortRows, b.findValues, b.splitCases, b.reduceTraces, b.takeNames,
		}
		for _, step := range steps {
			if err := step(); err != nil {
				return err
			}
		}
		b.noteUnused()
	}
	if err := settleDecimal(t, blocks); err != nil {
		return err
	}
	for _, b := range blocks {
		if err := b.handOver(take); err != nil {
			return err
		}
	}
	return nil
}

// pickSheets takes the sheets that are named after statistics, else our own sheet of runs, else
// those with a header if all have one form.
func (r *Reader) pickSheets(path string, all []*tabular.Table) ([]*tabular.Table, error) {
	if len(all) <= 1 || r.SheetsAre != "" {
		return all, nil
	}
	isStatistic := func(t *tabular.Table) bool { return vocab.MetricIn(t.Sheet) != "" }
	isRuns := func(t *tabular.Table) bool { return vocab.Plain(t.Sheet) == "runs" }
	picked := lists.Where(all, isStatistic)
	if len(picked) < 2 {
		picked = lists.Where(all, isRuns)
	}
	if len(picked) == 0 {
		picked = lists.Where(all, r.HasHeader)
		if len(picked) == 0 {
			picked = all
		}
		if len(lists.Distinct(picked, r.formOf)) > 1 {
			names := lists.Each(all, func(t *tabular.Table) string { return t.Sheet })
			return nil, usage.Errorf("%s has the sheets %s; pick one with --sheet, "+
				"or say what they are with --sheets-are", path, words.List(names))
		}
	}
	for _, t := range all {
		if !slices.Contains(picked, t) {
			picked[0].Assumed = append(picked[0].Assumed,
				fmt.Sprintf("the sheet %q is left out (--sheet)", t.Sheet))
		}
	}
	return picked, nil
}

// formOf is the same for tables with the same heads, in any order, or with none.
func (r *Reader) formOf(t *tabular.Table) string {
	at := r.headerAt(t.Rows)
	if at < 0 {
		return ""
	}
	heads := lists.Each(t.Rows[at].Fields, vocab.Plain)
	slices.Sort(heads)
	return strings.Join(heads, ",")
}

type spelling struct {
	role      vocab.Role
	lowerCase string
}

// spelled returns the first spelling of a name that is given in several letter cases.
func (b *block) spelled(role vocab.Role, name string) string {
	if b.verbatim {
		return name
	}
	if b.spellings == nil {
		b.spellings = map[spelling]string{}
	}
	key := spelling{role: role, lowerCase: strings.ToLower(name)}
	first, known := b.spellings[key]
	if !known {
		b.spellings[key] = name
	} else if first != name {
		b.assume("%q is the %s %q; rename it if not", name, role, first)
	}
	return cmp.Or(first, name)
}
