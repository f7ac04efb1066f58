package tabular

import (
	"slices"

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
	joinNumberedNames(block.body)
	columns := columnsOf(block.body)
	first := Row{Line: block.body[0].number}
	if err := limits.Check(len(columns), limits.Span, "aligned columns"); err != nil {
		return t.Errorf(first, -1, "%w", err)
	}
	if err := t.spend(first.Line, len(columns)*len(block.body)); err != nil {
		return err
	}
	heads, err := t.placeHeads(block, columns)
	if err != nil {
		return err
	}
	var body []Row
	for _, line := range block.body {
		row, err := t.place(line.number, columns.splitLabel(line), columns)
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

// place puts each cell in its column: in order if none lacks after the first, else by position.
func (t *Table) place(line int, cells []piece, columns pdfColumns) (Row, error) {
	row := Row{Line: line}
	lacking := len(columns) - len(cells)
	inOrder := lacking == 0 || lacking == columns.nearest(cells[0])
	for i, cell := range cells {
		column := lacking + i
		if !inOrder {
			column = columns.nearest(cell)
		}
		if barePower.MatchString(cell.text) && fraction.MatchString(cell.text) {
			return row, t.Errorf(row, -1, "%.40q has lost its exponent; type it after the 10",
				cell.text)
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
