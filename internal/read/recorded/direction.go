package recorded

import (
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// BetterColumn ends runs.csv and summary.csv if some values are maximised, so that the files keep
// their direction when they are read again.
const BetterColumn = "better"

// Maximised reports whether the cell's higher values are the better ones.
func (c Cell) Maximised() bool { return c.Better == vocab.Higher }

// Cost turns one of the cell's values so that lower is better.
func (c Cell) Cost(value float64) float64 {
	if c.Maximised() {
		return -value
	}
	return value
}

// Directed returns the results with their direction in every cell. What is maximised has no floor.
func (r Results) Directed() Results {
	r.Cells = lists.Each(r.Cells, func(c Cell) Cell {
		if r.Better != "" {
			c.Better = r.Better
		}
		if c.Maximised() {
			c.Floor = 0
		}
		return c
	})
	return r
}
