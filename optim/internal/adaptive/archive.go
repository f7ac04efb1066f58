package adaptive

import "github.com/antipode-bench/antipode/optim"

// An Archive holds copies of points that have left the population. The zero value is empty.
type Archive struct {
	rows [][]float64 // those from size on are free, and are used again
	size int
}

// Len returns the number of points.
func (a *Archive) Len() int { return a.size }

// Add appends a point.
func (a *Archive) Add(x []float64) {
	if a.size == len(a.rows) {
		a.rows = append(a.rows, make([]float64, len(x)))
	}
	copy(a.rows[a.size], x)
	a.size++
}

// Store adds a point, over a random one if the archive is full.
func (a *Archive) Store(x []float64, capacity int, random *optim.Rand) {
	if a.size < capacity {
		a.Add(x)
	} else if a.size > 0 {
		copy(a.rows[random.IntN(a.size)], x)
	}
}

// Thin drops random points until the rest fit.
func (a *Archive) Thin(capacity int, random *optim.Rand) {
	for a.size > capacity {
		leaving := random.IntN(a.size)
		a.size--
		a.rows[leaving], a.rows[a.size] = a.rows[a.size], a.rows[leaving]
	}
}

// Cut drops the last points until the rest fit.
func (a *Archive) Cut(capacity int) { a.size = min(a.size, capacity) }
