package xlsx

import (
	"slices"

	"github.com/antipode-bench/antipode/reports"
)

// unpacked moves each spread and each mark into a column of its own, so that numbers stay numbers
// and a filter can pick a verdict.
func unpacked(table *reports.Table) *reports.Table {
	wide := &reports.Table{
		Label:   table.Label,
		Caption: table.Caption,
		Keys:    table.Keys,
		Notes:   table.Notes,
	}
	for _, column := range table.Columns {
		wide.Columns = append(wide.Columns, unpackedColumn(column)...)
	}
	for _, row := range table.Rows {
		var cells []reports.Cell
		for i, cell := range row.Cells {
			cells = append(cells, unpackedCell(table.Columns[i], cell)...)
		}
		wide.Add(row.Kind, cells...)
	}
	return wide
}

func unpackedColumn(column reports.Column) []reports.Column {
	columns := []reports.Column{reports.Col(column.Kind, column.Head...)}
	beside := func(kind reports.ColumnKind, leaf string) {
		group := column.Head[:max(0, len(column.Head)-1)]
		columns = append(columns, reports.Col(kind, append(slices.Clone(group), leaf)...))
	}
	if column.Spread != "" {
		beside(reports.Numbers, column.Spread)
	}
	switch column.Kind {
	case reports.Judged:
		beside(reports.Words, "verdict")
	case reports.Tested:
		beside(reports.Words, "mark")
	}
	return columns
}

// unpackedCell returns a cell for each column of unpackedColumn.
func unpackedCell(column reports.Column, cell reports.Cell) []reports.Cell {
	cells := []reports.Cell{cell}
	if column.Spread != "" {
		var spread reports.Cell
		if cell.Spread != nil {
			spread = *cell.Spread
		}
		cells = append(cells, spread)
	}
	var mark reports.Cell
	if cell.Mark != nil {
		mark = reports.Verdict(cell.Mark)
	}
	switch {
	case column.Kind == reports.Tested && cell.Mark != nil:
		mark.Text = cell.Mark.Symbol + " " + cell.Mark.Word
		return append(cells, mark)
	case column.Kind == reports.Tested, column.Kind == reports.Judged:
		return append(cells, mark)
	}
	return cells
}
