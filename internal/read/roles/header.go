package roles

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

const (
	deepestHeader = 20 // rows that are searched
	tallestHeader = 3
)

// HasHeader reports whether a table has a row of names, of which one is a role's.
func (r *Reader) HasHeader(t *tabular.Table) bool {
	top := t.Rows[:min(deepestHeader, len(t.Rows))]
	return slices.ContainsFunc(top, func(row tabular.Row) bool {
		return isAllNames(row) && r.namesRoles(row)
	})
}

// namesRoles reports whether a row has one of the names that mark a header.
func (r *Reader) namesRoles(row tabular.Row) bool {
	if len(row.Fields) < 2 || isSpan(row) {
		return false
	}
	for _, role := range []vocab.Role{vocab.AlgorithmRole, vocab.ProblemRole, vocab.RunRole} {
		given := vocab.Plain(r.Columns[role])
		isNamed := func(head string) bool {
			return role.IsIn(head) || given != "" && !isValue(head) && vocab.Plain(head) == given
		}
		if slices.ContainsFunc(row.Fields, isNamed) {
			return true
		}
	}
	return false
}

func isAllNames(row tabular.Row) bool {
	return len(row.Fields) > 1 && !isSpan(row) && !slices.ContainsFunc(row.Fields, isValue) &&
		slices.ContainsFunc(row.Fields[1:], isName)
}

// isSpan reports whether a row is one text, which may have been spread over several cells.
func isSpan(row tabular.Row) bool {
	differs := func(field string) bool { return field != row.At(0) }
	return isName(row.At(0)) && !slices.ContainsFunc(row.Fields, differs)
}

// headerAt returns the index of a line of the header, or −1.
func (r *Reader) headerAt(rows []tabular.Row) int {
	top := rows[:min(deepestHeader, len(rows))]
	named := slices.IndexFunc(top, r.namesRoles)
	for i, row := range top {
		// A row of names that has values right below it is no title.
		hasValuesBelow := i+1 < len(rows) && slices.ContainsFunc(rows[i+1].Fields, isValue)
		isWideEnough := hasValuesBelow && len(row.Fields) >= len(rows[i+1].Fields)-1
		isNext := named == i+1
		if i == named || isAllNames(row) && isWideEnough && !isNext && (named < 0 || i == 0) {
			return i
		}
	}
	if at := slices.IndexFunc(top, isAllNames); at >= 0 {
		return at
	}
	if len(rows) > 1 && len(rows[0].Fields) == 1 && vocab.ErrorRole.IsIn(rows[0].At(0)) {
		return 0
	}
	return -1
}

// blocksOf cuts a table where its header returns with other names.
func (r *Reader) blocksOf(t *tabular.Table, from origin) (blocks []*block, err error) {
	at := r.headerAt(t.Rows)
	if at < 0 {
		return r.headless(t, from)
	}
	start := at
	for start > 0 && at-start+1 < tallestHeader && spansOver(t.Rows[start-1], t.Rows[start:at+1]) {
		start--
	}
	if start > 0 {
		t.Assumed = append(t.Assumed, fmt.Sprintf(
			"the header is line %d, and what stands above it a title", t.Rows[start].Line))
	}
	corner := t.Rows[start].At(0)
	var b *block
	var heads []tabular.Row
	for i := start; i < len(t.Rows); i++ {
		row := t.Rows[i]
		switch {
		case i == start, strings.EqualFold(row.At(0), corner) && startsBlock(row, heads[0]):
			next := headerLines(t.Rows[i:], max(at-i+1, 1))
			if !slices.EqualFunc(next, heads, sameFields) {
				b = &block{Reader: r, grid: t, from: from, header: next[len(next)-1]}
				b.columns = columnsOf(next)
				b.dim = dimAbove(t.Rows, i, blocks)
				blocks = append(blocks, b)
			}
			heads = next
			i += len(heads) - 1
		case len(row.Fields) == 1 && strings.HasPrefix(row.At(0), "#"): // a comment
		default:
			b.body = append(b.body, row)
		}
	}
	// A dimension above the only header is a title, unless others follow.
	if !slices.ContainsFunc(t.Rows[at:], func(row tabular.Row) bool { return dimOf(row) > 0 }) {
		blocks[0].dim = 0
	}
	for _, b := range blocks {
		if err := b.checkShape(); err != nil {
			return nil, err
		}
	}
	return blocks, nil
}

func sameFields(a, b tabular.Row) bool {
	return slices.EqualFunc(a.Fields, b.Fields, strings.EqualFold)
}

func startsBlock(row, header tabular.Row) bool {
	return sameFields(row, header) || isAllNames(row) && isName(row.At(len(row.Fields)-1))
}

// dimOf returns the dimension that a heading such as "D = 30" gives, or else 0.
func dimOf(row tabular.Row) int {
	if !isSpan(row) {
		return 0
	}
	return vocab.DimIn(row.At(0))
}

// dimAbove returns the dimension of the last heading above a header.
func dimAbove(rows []tabular.Row, header int, earlier []*block) int {
	if len(earlier) == 0 {
		if header == 0 {
			return 0
		}
		return dimOf(rows[header-1])
	}
	last := earlier[len(earlier)-1]
	for _, row := range slices.Backward(last.body) {
		if dim := dimOf(row); dim > 0 {
			return dim
		}
	}
	return last.dim
}

// spansOver reports whether a row is the upper line of a header whose lower ones do not tell the
// columns apart.
func spansOver(upper tabular.Row, lower []tabular.Row) bool {
	if !isAllNames(upper) {
		return false
	}
	named := lists.Where(columnsOf(lower), func(c *column) bool { return c.head != "" })
	heads := lists.Distinct(named, func(c *column) string { return strings.ToLower(c.head) })
	hasBlankCorner := upper.At(0) == "" || lower[0].At(0) == ""
	return len(heads) < len(named) || hasBlankCorner && hasStatistics(lower[0])
}

func hasStatistics(row tabular.Row) bool {
	return slices.ContainsFunc(row.Fields[1:], func(f string) bool { return metricsIn(f) != nil })
}

// headerLines returns the first rows, which are known to be a header, and those that continue it.
func headerLines(rows []tabular.Row, known int) []tabular.Row {
	n := known
	for ; n < min(tallestHeader, len(rows)) && isAllNames(rows[n]); n++ {
		first := rows[n].At(0)
		isCorner := first == "" || strings.EqualFold(first, rows[n-1].At(0)) ||
			rows[n-1].At(0) == "" && hasStatistics(rows[n]) ||
			vocab.ProblemRole.IsIn(first) || vocab.AlgorithmRole.IsIn(first)
		if !isCorner || sameFields(rows[n], rows[0]) {
			break
		}
	}
	return rows[:n]
}

// columnsOf joins the lines of a header. In an upper line, a blank repeats the head to its left.
func columnsOf(lines []tabular.Row) (columns []*column) {
	width := 0
	for _, row := range lines {
		width = max(width, len(row.Fields))
	}
	lowest := lines[len(lines)-1]
	carried := make([]string, len(lines))
	for i := range width {
		var parts []string
		for n, row := range lines {
			text := row.At(i)
			if text != "" {
				carried[n] = text
			} else if n < len(lines)-1 && lowest.At(i) != "" {
				text = carried[n]
			}
			parts = append(parts, text)
		}
		columns = append(columns, newColumn(i, lists.Unique(parts)))
	}
	return columns
}

func newColumn(index int, parts []string) *column {
	parts = lists.Where(parts, func(part string) bool { return part != "" })
	c := &column{index: index, run: NoRun}
	var names []string
	for i, part := range parts {
		isCaption := vocab.AlgorithmRole.IsIn(part) || vocab.ProblemRole.IsIn(part)
		switch {
		case isCaption && i < len(parts)-1: // such as "Algorithms", over their names
			parts[i] = ""
		case metricsIn(part) != nil:
			c.metrics = metricsIn(part)
		case len(parts) > 1 && vocab.DimIn(part) > 0:
			c.dim = vocab.DimIn(part)
		default:
			names = append(names, part)
		}
	}
	c.head = strings.TrimSpace(strings.Join(parts, " "))
	c.name = strings.Join(names, " ")
	return c
}

// checkShape refuses a row with more fields than the header, which a stray separator would shift in
// silence.
func (b *block) checkShape() error {
	if len(b.body) == 0 {
		return noTable(b.grid)
	}
	fields := len(b.columns) * len(b.body)
	if err := limits.Check(fields, limits.Fields, "fields, the empty ones included"); err != nil {
		return fmt.Errorf("%s has %w", b.grid.Name, err)
	}
	hasValue := func(row tabular.Row) bool { return slices.ContainsFunc(row.Fields, isValue) }
	// These heads leave no doubt, even if every number under them is illegible.
	isLongForm := b.header.Column(vocab.MetricRole.Names()...) >= 0 &&
		b.header.Column(vocab.ValueRole.Names()...) >= 0
	if !isLongForm && !slices.ContainsFunc(b.body, hasValue) {
		return usage.Errorf("%s has no numbers, so it is %w", b.grid.Name, ErrNoTable)
	}
	for _, row := range b.body {
		width := len(b.columns)
		switch {
		case len(row.Fields) == width+1 && vocab.MarkIn(row.At(width)) != "":
			b.columns = append(b.columns, newColumn(width, nil))
		case len(row.Fields) > width && !b.namesRoles(b.header) && !hasStatistics(b.header):
			return b.grid.Errorf(row, -1, "%d fields, and line %d has %d, so this is %w",
				len(row.Fields), b.header.Line, width, ErrNoTable)
		case len(row.Fields) > width:
			const hint = "is a separator also used as a decimal mark, or in a name?"
			return b.grid.Errorf(row, -1, "%d fields, and the header has %d; %s",
				len(row.Fields), width, hint)
		}
	}
	return nil
}

func noTable(t *tabular.Table) error {
	return usage.Errorf("%s has no header with rows below it, so it is %w; "+
		"the plainest form has the columns algorithm,problem,run,error", t.Name, ErrNoTable)
}

// headless makes a block of bare numbers. Only a flag, or labels, can say which way round they are.
func (r *Reader) headless(t *tabular.Table, from origin) ([]*block, error) {
	width := 0
	for _, row := range t.Rows {
		if len(row.Fields) > 1 && slices.ContainsFunc(row.Fields[1:], isName) {
			return nil, noTable(t)
		}
		width = max(width, len(row.Fields))
	}
	first := t.Rows[0]
	if r.Printed || !slices.ContainsFunc(first.Fields, isValue) {
		return nil, noTable(t)
	}
	if r.Rows != Problems && r.Rows != Runs {
		err := usage.Errorf("%s has no header; give --rows problems if a row holds the runs of a "+
			"problem, or --rows runs if a column does", t.Name)
		if from.sheet == "" {
			err = usage.Errorf("%w; otherwise it is %w", err, ErrNoTable)
		}
		return nil, err
	}
	prefix := "run"
	if r.Rows == Runs {
		prefix = "f"
	}
	header := tabular.Row{Line: first.Line}
	if isName(first.At(0)) {
		header.Fields = []string{""}
	}
	for n := 1; len(header.Fields) < width; n++ {
		header.Fields = append(header.Fields, fmt.Sprint(prefix, n))
	}
	b := &block{Reader: r, grid: t, from: from, header: header, body: t.Rows}
	b.columns = columnsOf([]tabular.Row{header})
	return []*block{b}, b.checkShape()
}
