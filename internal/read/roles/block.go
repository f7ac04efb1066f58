package roles

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// A block is a header with the rows below it, and all that has been learnt of them.
type block struct {
	*Reader
	grid   *tabular.Table
	from   origin
	header tabular.Row // the lowest line of the header
	body   []tabular.Row
	dim    int // that a heading above the header gives

	columns []*column
	labels  map[vocab.Role]*column
	values  []*column
	lines   []line

	// verbatim is the form with a printed number a row, which is taken as it stands.
	verbatim bool
	holdRuns bool
	names    Number // what the sheet, the file and the folder say of every number
}

// A column has one line of head or several, which may give a name, statistics and a dimension.
type column struct {
	index   int
	head    string // all of its lines
	name    string // without the statistics and the dimension
	metrics []vocab.Metric
	dim     int

	role vocab.Role // if it holds labels, or is known to hold no results
	used bool

	// These say whose values it holds, where the row does not.
	algorithm, problem string
	run                int
	summary            bool
}

// A line is a row of the body, with its labels.
type line struct {
	tabular.Row
	cell
	statistic string // as printed
	run       int
	summary   bool
}

// A cell is what the runs of one algorithm on one case share.
type cell struct {
	algorithm, problem string
	dim                int
	setting            vocab.Setting
}

func (b *block) has(role vocab.Role) bool { return b.labels[role] != nil }

// label returns a row's field in a role's column, or "" if there is none.
func (b *block) label(row tabular.Row, role vocab.Role) string {
	if c := b.labels[role]; c != nil {
		return row.At(c.index)
	}
	return ""
}

func (b *block) give(c *column, role vocab.Role) {
	c.role = role
	c.used = true
	b.labels[role] = c
}

func (b *block) free() []*column {
	return lists.Where(b.columns, func(c *column) bool { return !c.used })
}

func (b *block) assume(format string, args ...any) {
	const most = 200 // so that a table of countless odd rows stays cheap
	assumption := fmt.Sprintf(format, args...)
	if len(b.grid.Assumed) < most && !slices.Contains(b.grid.Assumed, assumption) {
		b.grid.Assumed = append(b.grid.Assumed, assumption)
	}
}

func (b *block) refuse(format string, args ...any) error {
	return b.grid.Errorf(b.header, -1, format, args...)
}

// title names a column in messages and flags.
func (c *column) title() string {
	if c.head == "" {
		return fmt.Sprint(c.index + 1)
	}
	return c.head
}

// flag writes the flag that gives the column a role.
func (c *column) flag(role vocab.Role) string {
	return words.Shell("--column", string(role)+"="+c.title())
}

func (c *column) ignoreFlag() string { return words.Shell("--ignore", c.title()) }

func (c *column) metric() vocab.Metric {
	if len(c.metrics) == 0 {
		return ""
	}
	return c.metrics[0]
}

func titles(columns []*column) string {
	const most = 12
	text := strings.Join(lists.Each(columns[:min(most, len(columns))], (*column).title), ", ")
	if len(columns) > most {
		text += fmt.Sprintf(" and %d more", len(columns)-most)
	}
	return text
}

// noteUnused says which columns are left out.
func (b *block) noteUnused() {
	unused := lists.Where(b.free(), func(c *column) bool {
		return b.IsReadElsewhere == nil || !b.IsReadElsewhere(b.header, c.head)
	})
	if len(unused) > 0 {
		b.assume("these columns are left out: %s (--column)", titles(unused))
	}
}
