package vec

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
)

// A Crossover builds the trials of differential evolution in one box.
type Crossover struct {
	// Words are random. A trial takes Draws of them, from its firstDraw on.
	Words        []uint64
	lower, upper []float64
}

// NewCrossover returns the crossover for a box. The points given to it must be padded with zeros,
// as by NewRow.
func NewCrossover(lower, upper []float64) *Crossover {
	c := &Crossover{lower: NewRow(len(lower)), upper: NewRow(len(lower))}
	copy(c.lower, lower)
	copy(c.upper, upper[:len(lower)])
	return c
}

// Draws returns the number of random words that a trial takes: 16 bits for each coordinate.
func (c *Crossover) Draws() int { return Padded(len(c.lower)) / 4 }

// threshold is a crossover rate as a 16-bit draw sees it, to the nearest 2⁻¹⁶.
func threshold(cr float64) int64 { return int64(elem.T(cr*0x1p16) + 0.5) }

// trialGo takes four coordinates for each random word, and so runs into the rows' padding.
func (c *Crossover) trialGo(
	dst, parent, base, a, b []float64, f float64, below int64, forced int, draws []uint64,
) (outside bool) {
	n := (len(c.lower) + 3) &^ 3
	dst, parent, base, a, b = dst[:n], parent[:n], base[:n], a[:n], b[:n] // spares bounds checks
	mutant := func(j int) float64 { return base[j] + elem.T(f*(a[j]-b[j])) }
	for j := 0; j < n-3; j += 4 {
		word := draws[j>>2]
		dst[j] = either(int64(uint16(word)) < below, mutant(j), parent[j])
		dst[j+1] = either(int64(uint16(word>>16)) < below, mutant(j+1), parent[j+1])
		dst[j+2] = either(int64(uint16(word>>32)) < below, mutant(j+2), parent[j+2])
		dst[j+3] = either(int64(word>>48) < below, mutant(j+3), parent[j+3])
	}
	if forced >= 0 {
		dst[forced] = mutant(forced)
	}
	return anyOutside(dst, c.lower, c.upper)
}

// either chooses between integers, which compiles without a branch that the processor could not
// predict.
func either(condition bool, then, otherwise float64) float64 {
	chosen := math.Float64bits(otherwise)
	other := math.Float64bits(then)
	if condition {
		chosen = other
	}
	return math.Float64frombits(chosen)
}

func anyOutside(x, lower, upper []float64) bool {
	upper = upper[:len(lower)]
	for j, v := range x[:len(lower)] {
		if v < lower[j] || v > upper[j] {
			return true
		}
	}
	return false
}
