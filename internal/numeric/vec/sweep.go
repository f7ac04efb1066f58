package vec

// A Point has the layout of optim.Member, which the kernel steps through.
type Point struct {
	X     []float64
	Value float64
}

type trialsKernel func(
	members, spare *[]float64, lower, upper *float64, words *uint64,
	size, dim, n int, f float64, below int64, unforced, inPlace, undecided, next, limit int,
) (end, stop int)

// A Sweep builds the trials of DE/rand/1/bin for one F and CR, many in one call. It is the fused form
// of picking three members and calling Trial.
type Sweep struct {
	crossover *Crossover
	members   *Point
	spare     *Point
	size      int
	f         float64
	below     int64
	// These two are masks: all ones, or 0.
	unforced, inPlace int
}

// NewSweep returns nil on a path that has no such kernel. members and spare are the first of size
// points each, all padded. Each trial takes a word for its picks, and then the crossover's Draws.
func (c *Crossover) NewSweep(
	members, spare *Point, size int, f, cr float64, unforced, inPlace bool,
) *Sweep {
	if inUse.trials == nil {
		return nil
	}
	s := &Sweep{crossover: c, members: members, spare: spare, size: size, f: f, below: threshold(cr)}
	if unforced {
		s.unforced = -1
	}
	if inPlace {
		s.inPlace = -1
	}
	return s
}

// A Stop is why Build went no further.
type Stop int

// The reasons to stop.
const (
	GroupIsComplete Stop = iota // it is at its limit, or the next trial draws an undecided member
	PickClashes                 // the next trial's word does not give three other members
	TrialIsOutside              // the last trial has left the box
)

// Build builds the trials from next on into the spare points, and returns where it stopped. The
// members from undecided up to next have trials that may yet replace them.
func (s *Sweep) Build(undecided, next, limit int) (int, Stop) {
	c := s.crossover
	stride := 1 + c.Draws()
	limit = min(limit, s.size)
	if next >= limit {
		return next, GroupIsComplete
	}
	words := c.Words[next*stride : limit*stride]
	end, stop := inUse.trials(&s.members.X, &s.spare.X, &c.lower[0], &c.upper[0], &words[0],
		s.size, len(c.lower), cap(c.lower), s.f, s.below, s.unforced, s.inPlace,
		undecided, next, limit)
	return end, Stop(stop)
}
