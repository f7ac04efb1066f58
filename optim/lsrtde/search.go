package lsrtde

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/internal/adaptive"
)

// A search is the state of one run.
type search struct {
	gate      *optim.Gate
	crossover *adaptive.Crossover
	random    *optim.Rand

	top     podium
	recent  ring
	ranking adaptive.Ranking // of recent, as it stood when the generation began
	trial   optim.Member

	successRate float64
	successes   []adaptive.Success
	slots       []float64 // the centres of CR
	nextSlot    int
}

func newSearch(size, memory int, gate *optim.Gate, box optim.Box, random *optim.Rand) *search {
	first := optim.RandomPopulation(size, box, gate, random)
	slices.SortStableFunc(first, byValue)
	return &search{
		gate:        gate,
		crossover:   adaptive.NewCrossover(box, optim.Redraw, random),
		random:      random,
		top:         newPodium(first),
		recent:      ring{members: first},
		trial:       optim.NewPopulation(1, box.Dim())[0],
		successRate: 0.5,
		successes:   make([]adaptive.Success, 0, size),
		slots:       slices.Repeat([]float64{1}, memory),
	}
}

// centreOfF is 0.4 + 0.25·tanh(5s): the more trials succeed, the longer the steps.
func centreOfF(successRate float64) float64 {
	tanh := 1 - 2/(elem.Exp(10*successRate)+1)
	return 0.4 + elem.T(0.25*tanh)
}

// eliteSize is 0.7·N·exp(−7s), and at least 2: the more trials succeed, the greedier the search.
func eliteSize(n int, successRate float64) int {
	return max(2, int(0.7*float64(n)*elem.Exp(-7*successRate)))
}

// generation makes as many trials as a list has points. A success enters recent at once, and top
// only when the generation is over.
func (s *search) generation() {
	n := len(s.recent.members)
	centre := centreOfF(s.successRate)
	elite := eliteSize(n, s.successRate)
	s.ranking.Update(s.recent.members)
	s.successes = s.successes[:0]
	for range n {
		i := s.random.IntN(n)
		control := s.drawControl(centre)
		control.CR = s.buildTrial(i, elite, control)
		s.trial.Value = s.gate.Evaluate(s.trial.X)

		parent := s.recent.members[i]
		if s.trial.Value > parent.Value {
			continue
		}
		success := adaptive.Success{Control: control}
		if s.trial.Value < parent.Value { // a tie gains nothing, even between infinite values
			success.Gain = parent.Value - s.trial.Value
		}
		s.successes = append(s.successes, success)
		s.recent.add(s.trial)
		s.top.add(s.trial)
	}
	s.successRate = float64(len(s.successes)) / float64(n)
	s.learn()
}

// drawControl takes F around its centre and CR around a random slot, both from normal
// distributions.
func (s *search) drawControl(centre float64) adaptive.Control {
	f := -1.0
	for f < 0 || f > 1 {
		f = centre + elem.T(0.02*s.random.Normal())
	}
	slot := s.slots[s.random.IntN(len(s.slots))]
	cr := slot + elem.T(0.05*s.random.Normal())
	return adaptive.Control{F: f, CR: min(max(cr, 0), 1)}
}

// buildTrial crosses x = recent[i] with x + F·(top[pbest] − x) + F·(recent[r1] − top[r2]), and
// returns the share of coordinates that it took from that mutant.
func (s *search) buildTrial(i, elite int, c adaptive.Control) (share float64) {
	pbest, r1, r2 := s.drawPositions(i, elite)
	x := s.recent.members[i].X
	best := s.top.members[pbest].X
	a := s.recent.members[r1].X
	b := s.top.members[r2].X
	s.crossover.Cross(s.trial.X, x, best, a, b, c, 1)
	return s.crossover.ShareTaken()
}

// drawPositions keeps positions apart by their numbers, even across the two lists, as the authors'
// program does.
func (s *search) drawPositions(i, elite int) (pbest, r1, r2 int) {
	n := len(s.recent.members)
	pbest = i
	for pbest == i {
		pbest = s.random.IntN(elite)
	}
	r1 = pbest
	for r1 == pbest {
		r1 = s.ranking.Index(rankAt(s.random.Float64(), n))
	}
	r2 = pbest
	for r2 == pbest || r2 == r1 {
		r2 = s.random.IntN(n)
	}
	return pbest, r1, r2
}

// pressure says how strongly r1 favours good points: rank q of n has the weight exp(−pressure·q/n).
const pressure = 3

var massOfAllRanks = 1 - elem.Exp(-pressure)

// rankAt turns a uniform draw into a rank, by inverting the distribution function of those weights.
func rankAt(uniform float64, n int) int {
	share := -elem.Log(1-elem.T(uniform*massOfAllRanks)) / pressure
	return min(n-1, int(share*float64(n)))
}

// learn moves the next slot half the way to the Lehmer mean of the successful shares, weighted by
// their gains. If nothing was gained, that mean counts as 1.
func (s *search) learn() {
	if len(s.successes) == 0 {
		return
	}
	_, shares := adaptive.ByGain(s.successes)
	s.slots[s.nextSlot] = (s.slots[s.nextSlot] + shares.LehmerOr(1)) / 2
	s.nextSlot = (s.nextSlot + 1) % len(s.slots)
}
