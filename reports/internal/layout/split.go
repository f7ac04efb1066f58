package layout

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/antipode-bench/antipode/reports"
)

// Split cuts a table that is too wide into parts that each repeat the key columns. It cuts between
// groups of columns where it can, and shares those of a named table evenly if they then fit.
// widths holds the width of each column.
func Split(table *reports.Table, widths []float64, available float64) []*reports.Table {
	for _, width := range widths[:table.Keys] {
		available -= width
	}
	ends := fullestEnds(table, widths, available)
	if len(ends) < 2 {
		return []*reports.Table{table}
	}
	even := evenEnds(table, len(ends))
	if table.Name != "" && allFit(table.Keys, even, widths, available) {
		ends = even
	}
	var parts []*reports.Table
	first := table.Keys
	for _, end := range ends {
		parts = append(parts, part(table, first, end))
		first = end
	}
	return parts
}

// fullestEnds returns the column before which each part ends, if each takes all that it can.
func fullestEnds(table *reports.Table, widths []float64, available float64) (ends []int) {
	for first := table.Keys; first < len(widths); {
		end := first + 1 // a part has at least one column, however wide
		used := widths[first]
		for end < len(widths) && used+widths[end] <= available {
			used += widths[end]
			end++
		}
		// Go back to the start of a group, if the part has one.
		for cut := end; end < len(widths) && cut > first; cut-- {
			if OpensGroup(table.Columns, cut) {
				end = cut
				break
			}
		}
		ends = append(ends, end)
		first = end
	}
	return ends
}

// evenEnds shares the groups among so many parts. It returns nil if there are too few.
func evenEnds(table *reports.Table, parts int) (ends []int) {
	var groupEnds []int
	for i := table.Keys + 1; i <= len(table.Columns); i++ {
		if i == len(table.Columns) || OpensGroup(table.Columns, i) {
			groupEnds = append(groupEnds, i)
		}
	}
	if len(groupEnds) < parts {
		return nil
	}
	for n := 1; n <= parts; n++ {
		groups := (n*len(groupEnds) + parts - 1) / parts
		ends = append(ends, groupEnds[groups-1])
	}
	return ends
}

func allFit(first int, ends []int, widths []float64, available float64) bool {
	for _, end := range ends {
		if floats.Sum(widths[first:end]) > available {
			return false
		}
		first = end
	}
	return ends != nil
}

func part(table *reports.Table, first, end int) *reports.Table {
	p := &reports.Table{Label: table.Label, Caption: table.Caption, Keys: table.Keys}
	p.Name = table.Name
	if first > table.Keys {
		p.Caption = "Further columns."
	}
	if end == len(table.Columns) {
		p.Notes = table.Notes
	}
	p.Columns = slices.Concat(table.Columns[:table.Keys], table.Columns[first:end])
	for _, row := range table.Rows {
		p.Add(row.Kind, slices.Concat(row.Cells[:table.Keys], row.Cells[first:end])...)
	}
	return p
}
