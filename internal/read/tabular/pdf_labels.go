package tabular

import (
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
)

// joinNumberedNames takes the number of a name such as "Schwefel 2.22" back into its label. That
// number stands left of where the plain rows, which have one cell less, go on.
func joinNumberedNames(body []pdfLine) {
	mayBeName := func(l pdfLine) bool {
		return len(l.cells) > 2 && !isValue(l.cells[0]) && isValue(l.cells[1]) &&
			l.cells[1].left-l.cells[0].right == 1
	}
	plain := lists.Where(body, func(l pdfLine) bool { return l.isData() && !mayBeName(l) })
	if len(plain) == 0 {
		return
	}
	widest := slices.MaxFunc(plain, func(a, b pdfLine) int { return len(a.cells) - len(b.cells) })
	for i, line := range body {
		if !mayBeName(line) || len(line.cells) != len(widest.cells)+1 {
			continue
		}
		if number := line.cells[1]; number.right < widest.cells[1].left {
			name := piece{line.cells[0].with(number.extent), line.cells[0].text + " " + number.text}
			body[i].cells = slices.Concat([]piece{name}, line.cells[2:])
		}
	}
}

// splitLabel returns the cells of a row. In a short one, a whole number that seemed to end a label,
// as in "Std 0", is a cell if it stands in a column of its own.
func (c pdfColumns) splitLabel(line pdfLine) (cells []piece) {
	if len(line.cells) >= len(c) {
		return line.cells
	}
	for _, cell := range line.cells {
		words := wordsOf(cell.text)
		last := words[len(words)-1]
		if isValue(cell) || len(words) == 1 || !isValue(last) {
			cells = append(cells, cell)
			continue
		}
		number := piece{extent{cell.left + last.left, cell.right}, last.text}
		name := strings.TrimSuffix(cell.text, " "+last.text)
		label := piece{extent{cell.left, number.left - 1}, name}
		if c.nearest(number) > c.nearest(label) {
			cells = append(cells, label, number)
		} else {
			cells = append(cells, cell)
		}
	}
	return cells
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
