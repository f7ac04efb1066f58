package tabular

import (
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
)

// placeHeads works upwards, since each line of heads tells the groups of the one above it.
func (t *Table) placeHeads(block pdfBlock, columns pdfColumns) ([]Row, error) {
	heads := make([]Row, len(block.heads))
	var below Row
	for i, line := range slices.Backward(block.heads) {
		row, fits := columns.overGroups(line, groupsOf(below))
		if !fits {
			var err error
			row, err = t.place(line.number, columns.splitHeads(line), columns)
			if err != nil {
				return nil, err
			}
			spreadHeads(&row, groupsOf(below))
		}
		if len(row.Fields) > 1 {
			below = row
		}
		heads[i] = row
	}
	return heads, nil
}

// groupsOf returns the columns of each group in a row of heads such as "Mean Std Mean Std". One
// starts wherever the first recurring head comes again.
func groupsOf(row Row) (groups []extent) {
	heads := row.Fields
	first := 0
	recurs := func(i int) bool { return heads[i] != "" && slices.Contains(heads[i+1:], heads[i]) }
	for first < len(heads) && !recurs(first) {
		first++
	}
	for column := first; column < len(heads); column++ {
		if column == first || heads[column] == heads[first] && heads[column-1] != heads[first] {
			groups = append(groups, extent{left: column})
		}
		groups[len(groups)-1].right = column + 1
	}
	if len(groups) < 2 {
		return nil
	}
	return groups
}

// overGroups repeats each head over its group, if there is just one over each.
func (c pdfColumns) overGroups(line pdfLine, groups []extent) (row Row, fits bool) {
	labels := len(line.cells) - len(groups)
	if len(groups) == 0 || labels < 0 {
		return row, false
	}
	row.Line = line.number
	for i, cell := range line.cells {
		column := c.nearest(cell)
		covered := extent{column, column + 1}
		if i >= labels {
			covered = groups[i-labels]
		}
		isAstray := column < covered.left || column >= covered.right
		if isAstray || covered.left < len(row.Fields) {
			return row, false
		}
		for column := covered.left; column < covered.right; column++ {
			row.set(column, cell.text, false)
		}
	}
	return row, true
}

// spreadHeads repeats the head of each group that has only one.
func spreadHeads(row *Row, groups []extent) {
	for _, group := range groups {
		fields := row.Fields[min(group.left, len(row.Fields)):min(group.right, len(row.Fields))]
		if heads := lists.Where(fields, isFilled); len(heads) == 1 {
			for column := group.left; column < group.right; column++ {
				row.set(column, heads[0], false)
			}
		}
	}
}

// splitHeads returns the heads of a line. One space parts them where the columns are as tight, or
// where the words recur, as in "Mean Std Mean Std".
func (c pdfColumns) splitHeads(line pdfLine) (heads []piece) {
	lacksOnlyCorner := len(line.cells) == len(c)-1 && c.nearest(line.cells[0]) == 1
	if len(line.cells) == len(c) || lacksOnlyCorner {
		return line.cells
	}
	if len(line.words) == len(c) && (!line.hasGaps() || c.isTight()) {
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

// isTight reports whether no two columns are more than one space apart.
func (c pdfColumns) isTight() bool {
	for i := 1; i < len(c); i++ {
		if c[i].left-c[i-1].right > 1 {
			return false
		}
	}
	return true
}
