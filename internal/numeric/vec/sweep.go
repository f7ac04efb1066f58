package vec

import (
	"math"
	"slices"
	"unsafe"
)

// A Point has the layout of optim.Member, which kernels step through.
type Point struct {
	X     []float64
	Value float64
}

// Points views a population as points, in place.
func Points[M ~struct {
	X     []float64
	Value float64
}](members []M) []Point {
	return unsafe.Slice((*Point)(unsafe.Pointer(unsafe.SliceData(members))), len(members))
}

// LargestFusedDim is the most coordinates whose crossover fits in one word of bits.
const LargestFusedDim = 64

// sweepArguments are what the kernel needs besides the trials' numbers.
type sweepArguments = struct {
	members, spare           *[]float64
	lower, upper             *float64
	words                    *uint64
	size, dim, n, trialBytes int
	f                        float64
	below                    int64
	forces, always, inPlace  int // 1 or 0; and twice all ones or 0
}

// A Sweep builds the trials of DE/rand/1/bin for one F and CR, many in one call. It is the fused
// form of picking three members and calling Trial.
type Sweep struct {
	arguments sweepArguments
	trials    func(s *sweepArguments, undecided, next, limit int) (end, stop int)
}

// NewSweep returns nil on a path, or in a dimension, that has no such kernel. All points must be
// padded whenever Build is called. Each trial takes one of the Words for its picks, and then its
// Draws.
func (c *Crossover) NewSweep(members, spare []Point, f, cr float64, unforced, inPlace bool) *Sweep {
	if inUse.trials == nil || len(c.lower) > LargestFusedDim {
		return nil
	}
	c.Words = slices.Grow(c.Words, 8) // the last trial's draws are read as a whole vector
	mask := map[bool]int{true: -1}
	wordsPerTrial := 1 + c.Draws()
	return &Sweep{trials: inUse.trials, arguments: sweepArguments{
		members:    &members[0].X,
		spare:      &spare[:len(members)][0].X,
		lower:      &c.lower[0],
		upper:      &c.upper[0],
		words:      &c.Words[:len(members)*wordsPerTrial][0],
		size:       len(members),
		dim:        len(c.lower),
		n:          cap(c.lower),
		trialBytes: 8 * wordsPerTrial,
		f:          f,
		below:      threshold(cr),
		forces:     1 + mask[unforced],
		always:     mask[threshold(cr) > math.MaxUint16],
		inPlace:    mask[inPlace],
	}}
}

// A Stop is why Build went no further.
type Stop = int

// The reasons to stop.
const (
	GroupIsComplete Stop = iota // it is at its limit, or the next trial draws an undecided member
	PickClashes                 // the next trial's word does not give three other members
	TrialIsOutside              // the last trial has left the box
)

// Build builds the trials from next on into the spare points, and returns where it stopped. The
// members from undecided up to next have trials that may yet replace them. It needs
// 0 ≤ next < limit ≤ the number of members.
func (s *Sweep) Build(undecided, next, limit int) (end int, stop Stop) {
	return s.trials(&s.arguments, undecided, next, limit)
}
