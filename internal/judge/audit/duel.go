package audit

import (
	"cmp"
	"math"

	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/stats"
)

// A duel is the printed cells of a rival and of the control on one function. Its marks say how the
// control fares.
type duel struct {
	*table
	rival, control side
}

type side struct{ mean, sd *number }

func (t *table) duelOf(n *number) duel {
	sideOf := func(algorithm string) side {
		return side{mean: t.find(n, algorithm, vocab.Mean), sd: t.find(n, algorithm, vocab.SD)}
	}
	return duel{table: t, rival: sideOf(n.Algorithm), control: sideOf(t.Control)}
}

// lacks says why the cells allow no test, or nothing if they allow one.
func (d duel) lacks() string {
	if d.Control == "" {
		return "the control is not known (--control)"
	}
	why := cmp.Or(
		lacking("a mean", d.rival.mean, d.control.mean),
		lacking("an sd", d.rival.sd, d.control.sd),
	)
	switch {
	case why != "":
		return why
	case d.rival == d.control:
		return "it stands beside the control itself"
	case d.Runs < 2:
		return "the number of runs is not known"
	case underflowed(d.rival.mean, d.rival.sd), underflowed(d.control.mean, d.control.sd):
		return "an sd has underflowed, and is unknown"
	case d.rival.sd.Value < 0 || d.control.sd.Value < 0:
		return "an sd is negative"
	}
	return ""
}

func (d duel) gap() float64 { return d.rival.mean.gap(d.control.mean.span) }

func (d duel) spread() float64 { return d.rival.sd.high + d.control.sd.high }

// leader returns the mark that favours the better mean.
func (d duel) leader() float64 {
	if d.cost(d.control.mean.span).below(d.cost(d.rival.mean.span)) {
		return measure.ControlBetter
	}
	return measure.ControlWorse
}

// isClear reports whether no rank test can favour the worse mean. By Cantelli's inequality, at most
// 1/(1 + 1.6²) = 28% of the pairs of runs then do, and even the largest 28% of signed ranks hold
// less than half of their sum.
func (d duel) isClear() bool { return d.gap() > 1.6*d.spread() }

// isApart reports whether every test must find a difference. No run lies more than √(n − 1) sds
// from its mean (Samuelson's inequality), so the two sets of runs cannot overlap.
func (d duel) isApart() bool {
	const enoughRuns = 10
	bothSolved := max(math.Abs(d.rival.mean.Value), math.Abs(d.control.mean.Value)) < negligible
	reach := d.spread() * math.Sqrt(float64(d.Runs-1))
	return d.Runs >= enoughRuns && d.gap() > reach && !bothSolved
}

// A doubt says how far the true cells are taken to lie from the printed ones.
type doubt int

const (
	atFaceValue doubt = iota
	ifRounded
	// atMost allows for digits that were cut off, and for an sd with n in place of n − 1.
	atMost
)

func (n *number) within(level doubt) span {
	switch level {
	case atFaceValue:
		return span{low: n.Value, high: n.Value}
	case ifRounded:
		return span{low: n.Value - n.unit/2, high: n.Value + n.unit/2}
	}
	return n.span
}

func (d duel) sdWithin(sd *number, level doubt) span {
	s := sd.within(level)
	s.low = max(0, s.low)
	if level == atMost {
		s.high *= math.Sqrt(float64(d.Runs) / float64(d.Runs-1))
	}
	return s
}

// lead returns by how much the control's mean may be the better one.
func (d duel) lead(level doubt) span {
	return d.cost(d.rival.mean.within(level).plus(d.control.mean.within(level).negated()))
}

// tMarks returns the marks that a t-test may give.
func (d duel) tMarks(level doubt) (marks []float64) {
	lead := d.lead(level)
	a := d.sdWithin(d.rival.sd, level)
	b := d.sdWithin(d.control.sd, level)
	// Welch's test has the more degrees of freedom the more alike the sds are, so its p is not
	// monotone in either. Their size and their ratio are therefore bounded apart.
	angles := span{low: math.Atan2(a.low, b.high), high: math.Atan2(a.high, b.low)}
	mostAlike := angles.nearest(math.Pi / 4)
	least := math.Hypot(a.low, b.low)
	most := math.Hypot(a.high, b.high)
	if d.isSignificant(-lead.low, least, mostAlike) {
		marks = append(marks, measure.ControlWorse)
	}
	gap := lead.gap(span{})
	if !d.isSignificant(gap, most, angles.low) || !d.isSignificant(gap, most, angles.high) {
		marks = append(marks, measure.Similar)
	}
	if d.isSignificant(lead.high, least, mostAlike) {
		marks = append(marks, measure.ControlBetter)
	}
	return marks
}

// isSignificant tests a lead, given the two sds in polar form. Only ratios enter the test, so that
// tiny errors do not underflow.
func (d duel) isSignificant(lead, radius, angle float64) bool {
	const beyondDoubt = 1e6
	if lead <= 0 || lead > beyondDoubt*radius {
		return lead > 0
	}
	rival := stats.Summary{Mean: lead / radius, SD: math.Sin(angle), N: d.Runs}
	control := stats.Summary{SD: math.Cos(angle), N: d.Runs}
	test := stats.StudentTFromSummaries
	if d.Test == stated.Welch {
		test = stats.WelchTFromSummaries
	}
	result, err := test(rival, control)
	return err == nil && result.P < measure.Alpha
}

// statistic returns t at face value, which is the same for both tests on equal numbers of runs.
func (d duel) statistic() float64 {
	radius := math.Hypot(d.rival.sd.Value, d.control.sd.Value)
	return d.lead(atFaceValue).low / radius * math.Sqrt(float64(d.Runs))
}
