package tabular

import (
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
)

// pdfColumns are where the columns of a block lie.
type pdfColumns []extent

// columnsOf takes the columns from the fullest rows. Labels that stand on lines of their own, left
// of all those, make one more.
func columnsOf(body []pdfLine) (columns pdfColumns) {
	for _, line := range body {
		if len(line.cells) > len(columns) {
			columns = lists.Each(line.cells, func(p piece) extent { return p.extent })
		}
	}
	for _, line := range body {
		if len(line.cells) == len(columns) {
			for i, cell := range line.cells {
				columns[i] = columns[i].with(cell.extent)
			}
		}
	}
	for _, line := range body {
		if len(line.cells) == 1 && line.cells[0].right < columns[0].left {
			return slices.Insert(columns, 0, line.cells[0].extent)
		}
	}
	return columns
}

// nearest returns the column that a piece overlaps most, or misses least.
func (c pdfColumns) nearest(p piece) (best int) {
	for i, column := range c {
		if p.overlap(column) > p.overlap(c[best]) {
			best = i
		}
	}
	return best
}

func (t *Table) addBlock(block pdfBlock) error {
	columns := columnsOf(block.body)
	first := Row{Line: block.body[0].number}
	if err := limits.Check(len(columns), limits.Span, "aligned columns"); err != nil {
		return t.Errorf(first, -1, "%w", err)
	}
	if err := t.spend(first.Line, len(columns)*len(block.body)); err != nil {
		return err
	}
	heads := make([]Row, len(block.heads))
	var below Row
	for i, line := range slices.Backward(block.heads) {
		row, err := t.place(line.number, columns.splitHeads(line), columns)
		if err != nil {
			return err
		}
		if len(row.Fields) > 1 {
			spreadHeads(&row, below)
			below = row
		}
		heads[i] = row
	}
	var body []Row
	for _, line := range block.body {
		row, err := t.place(line.number, line.cells, columns)
		if err != nil {
			return err
		}
		body = append(body, row)
	}
	for _, row := range slices.Concat(joinLoneLabels(heads), spreadLabels(joinLoneLabels(body))) {
		if err := t.addRow(row); err != nil {
			return err
		}
	}
	return nil
}

// place puts each cell in its column: in order if they are all there, and else by position.
func (t *Table) place(line int, cells []piece, columns pdfColumns) (Row, error) {
	row := Row{Line: line}
	for column, cell := range cells {
		if len(cells) != len(columns) {
			column = columns.nearest(cell)
		}
		if len(cells) == 1 && !isValue(cell) {
			column = 0
		}
		if column < len(row.Fields) {
			return row, t.Errorf(row, -1, "%.40q and %.40q stand over one column; align them with "+
				"the rows of numbers, two spaces apart, or save the table as CSV",
				row.Fields[len(row.Fields)-1], cell.text)
		}
		row.set(column, cell.text, false)
	}
	return row, nil
}

// splitHeads returns the heads of a line. One space parts them where the columns are as tight, or
// where the words recur, as in "Mean Std Mean Std".
func (c pdfColumns) splitHeads(line pdfLine) (heads []piece) {
	if len(line.cells) == len(c) {
		return line.cells
	}
	if !line.hasGaps() && len(line.words) == len(c) {
		return line.words
	}
	counts := map[string]int{}
	for _, word := range line.words {
		counts[word.text]++
	}
	rest := line.words
	for _, cell := range line.cells {
		words := rest[:strings.Count(cell.text, " ")+1]
		rest = rest[len(words):]
		parts := true
		for i := 1; i < len(words) && parts; i++ {
			left := c.nearest(words[i-1])
			right := c.nearest(words[i])
			recur := counts[words[i-1].text] > 1 && counts[words[i].text] > 1
			parts = right > left && (recur || c[right].left-c[left].right <= 1)
		}
		if parts {
			heads = append(heads, words...)
		} else {
			heads = append(heads, cell)
		}
	}
	return heads
}

// spreadHeads repeats each head over its group of columns. A group starts wherever the first
// recurring head of the row below comes again, and must have exactly one head above it.
func spreadHeads(row *Row, below Row) {
	var starts []int
	for i, head := range below.Fields {
		if head != "" && slices.Contains(below.Fields[i+1:], head) {
			for column := i; column < len(below.Fields); column++ {
				if below.Fields[column] == head && (column == i || below.Fields[column-1] != head) {
					starts = append(starts, column)
				}
			}
			break
		}
	}
	if len(starts) == 1 { // the same head over every column
		return
	}
	for i, start := range starts {
		end := max(len(below.Fields), len(row.Fields))
		if i+1 < len(starts) {
			end = starts[i+1]
		}
		group := row.Fields[min(start, len(row.Fields)):min(end, len(row.Fields))]
		if heads := lists.Where(group, isFilled); len(heads) == 1 {
			for column := start; column < end; column++ {
				row.set(column, heads[0], false)
			}
		}
	}
}

// joinLoneLabels moves a label that is centred between two rows into the upper one.
func joinLoneLabels(rows []Row) (joined []Row) {
	for i, row := range rows {
		isBetween := i > 0 && i+1 < len(rows) && rows[i+1].At(0) == ""
		if isBetween && len(row.Fields) == 1 && joined[len(joined)-1].At(0) == "" {
			joined[len(joined)-1].Fields[0] = row.Fields[0]
			continue
		}
		joined = append(joined, row)
	}
	return joined
}

// spreadLabels gives a label that is centred on its rows to all of them. Otherwise the rows above
// it would seem to belong to the label before.
func spreadLabels(rows []Row) []Row {
	isLabelled := func(r Row) bool { return r.At(0) != "" }
	offset := slices.IndexFunc(rows, isLabelled)
	if offset <= 0 {
		return rows
	}
	size := 1 + slices.IndexFunc(rows[offset+1:], isLabelled)
	if size == 0 {
		size = len(rows)
	}
	for group := range slices.Chunk(rows, size) {
		labelled := lists.Where(group, isLabelled)
		if len(labelled) != 1 || offset >= len(group) || !isLabelled(group[offset]) {
			break
		}
		for _, row := range group {
			row.Fields[0] = group[offset].Fields[0]
		}
	}
	return rows
}
