package xlsx

import (
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/internal/layout"
)

const widestColumn = 60 // characters

// table writes a table on a sheet of its own, and returns the sheet's name. The caption and notes
// stand below it, where they do not take up the frozen rows.
func (b *book) table(table *reports.Table) string {
	sheet := b.newSheet(table.Label, opening(table.Caption))
	table = unpacked(table)
	head := layout.Head(table.Columns)
	widths := b.sizeColumns(sheet, table, head[len(head)-1])
	b.head(sheet, table, head)

	lastSortable := len(head)
	for r, row := range table.Rows {
		at := len(head) + 1 + r
		lines := 1.0
		for i, cell := range row.Cells {
			value, l := content(table.Columns[i], cell)
			l.grey = row.Kind == reports.Continuation
			l.ruleAbove = layout.RuleAbove(table.Rows, r)
			if row.Kind == reports.Continuation && cell.Text == "" && i < table.Keys && r > 0 {
				// A row that is filtered out of its group still says whose it is.
				value = table.Rows[r-1].Cells[i].Text
			}
			b.set(sheet, i+1, at, value, l)
			if l.wrap {
				lines = max(lines, linesOf(cell.Text, widths[i]))
			}
		}
		b.fitRow(sheet, at, lines)
		if row.Kind != reports.Summary {
			lastSortable = at
		}
	}
	sortable := b.address(1, len(head)) + ":" + b.address(len(widths), lastSortable)
	b.check(b.file.AutoFilter(sheet, sortable, nil))
	b.check(b.file.SetPanes(sheet, b.frozen(table.Keys, len(head))))
	b.plainView(sheet) // after the filter, which resets the sheet's properties
	b.captionBelow(sheet, table, len(head)+len(table.Rows)+1, widths)
	return sheet
}

// captionBelow writes a table's caption and notes below a row, each across as many columns as make
// a readable line.
func (b *book) captionBelow(sheet string, table *reports.Table, row int, widths []float64) {
	const defaultWidth = 9 // of the columns to the right of the table
	span := 0
	across := 0.0
	for across < textWidth*0.9 {
		if span < len(widths) {
			across += widths[span]
		} else {
			across += defaultWidth
		}
		span++
	}
	for _, text := range append([]string{table.Label + ". " + table.Caption}, table.Notes...) {
		row++
		b.set(sheet, 1, row, text, look{wrap: true})
		b.check(b.file.MergeCell(sheet, b.address(1, row), b.address(span, row)))
		b.fitRow(sheet, row, linesOf(text, across))
	}
}

func content(column reports.Column, cell reports.Cell) (value any, l look) {
	left := layout.SetLeft(column)
	l = look{bold: cell.Bold, align: alignment(column), wrap: left, indent: left}
	if cell.Mark != nil {
		l.tint = layout.Tint(cell.Mark.Tone)
	}
	switch {
	case cell.Format != nil:
		l.numberFormat = numberFormat(cell)
		return cell.Value, l
	case cell.Text == "":
		return nil, l
	}
	return cell.Text, l
}

func alignment(column reports.Column) string {
	if layout.SetLeft(column) {
		return "left"
	}
	return "right"
}

// sizeColumns makes each column as wide as its longest text, and returns the widths.
func (b *book) sizeColumns(sheet string, table *reports.Table, leaves []layout.Span) []float64 {
	var widths []float64
	const filterButton = 4
	for i, leaf := range leaves {
		longest := utf8.RuneCountInString(leaf.Text) + filterButton
		for _, row := range table.Rows {
			longest = max(longest, utf8.RuneCountInString(row.Cells[i].Text)+3)
		}
		widths = append(widths, min(float64(longest)*1.1, widestColumn))
		name, err := excelize.ColumnNumberToName(i + 1)
		b.check(err)
		b.check(b.file.SetColWidth(sheet, name, name, widths[i]))
	}
	return widths
}

func (b *book) head(sheet string, table *reports.Table, head [][]layout.Span) {
	for level, spans := range head {
		isLeaf := level == len(head)-1
		for _, span := range spans {
			l := headLook
			l.align = "center"
			l.ruleBelow = isLeaf || span.Text != ""
			if isLeaf && layout.SetLeft(table.Columns[span.First]) {
				l.align = "left"
				l.indent = true
			}
			first := b.address(span.First+1, level+1)
			last := b.address(span.First+span.Count, level+1)
			b.set(sheet, span.First+1, level+1, span.Text, l)
			b.check(b.file.SetCellStyle(sheet, first, last, b.style(l)))
			if span.Count > 1 && span.Text != "" {
				b.check(b.file.MergeCell(sheet, first, last))
			}
		}
	}
}

func (b *book) frozen(columns, rows int) *excelize.Panes {
	pane := "bottomRight"
	if columns == 0 {
		pane = "bottomLeft"
	}
	return &excelize.Panes{
		Freeze:      true,
		XSplit:      columns,
		YSplit:      rows,
		TopLeftCell: b.address(columns+1, rows+1),
		ActivePane:  pane,
	}
}
