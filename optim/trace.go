package optim

import "math"

// Convergence is the series of the best error so far. It is thinned, but exact where studies read
// it: it has the last improvement within each hundredth of the budget, and the first to reach each
// of the levels 10^(k/5).
const Convergence = "convergence"

// fifths are the levels within a decade.
var fifths = [...]float64{
	1, 1.5848931924611136, 2.51188643150958, 3.981071705534973, 6.309573444801933,
}

// Level returns 10^(k/5).
func Level(k int) float64 {
	decade := int(math.Floor(float64(k) / 5))
	return math.Pow10(decade) * fifths[k-5*decade]
}

// A trace builds the Convergence series.
type trace struct {
	points []Observation
	level  int  // the highest level that the error has not reached
	pinned bool // the last point reached a level or is the last before a checkpoint, so it stays
	// checkpoints are those of the protocol that no improvement has passed.
	checkpoints []int
}

// The levels run from 10³⁰ down to 10⁻³⁰.
const (
	highestLevel = 5 * 30
	lowestLevel  = -5 * 30
)

// add appends an improvement. It takes the place of the one before, if that lies in the same
// hundredth of the budget and is not pinned.
func (t *trace) add(point Observation, budget int) {
	hundredth := func(o Observation) int { return (100*o.Evaluations + budget - 1) / budget }
	for len(t.checkpoints) > 0 && t.checkpoints[0] < point.Evaluations {
		t.checkpoints = t.checkpoints[1:]
		t.pinned = true
	}
	last := len(t.points) - 1
	isFirst := last < 0
	if isFirst {
		t.level = highestLevel
	} else if !t.pinned && hundredth(t.points[last]) == hundredth(point) {
		t.points = t.points[:last]
	}
	t.points = append(t.points, point)
	t.pinned = isFirst
	for t.level >= lowestLevel && point.Value <= Level(t.level) {
		t.pinned = true
		t.level--
	}
}
