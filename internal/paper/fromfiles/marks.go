package fromfiles

import (
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// rankMark is the metric of the paper's rank test against the control.
const rankMark vocab.Metric = "mark of the rank test"

func (in interpreter) hasRankTest() bool { return in.test != "" && !in.test.IsTTest() }

// tTest returns the test whose mark is the printed one.
func (in interpreter) tTest(a published.Address) measure.TTest {
	test := measure.Against(in.key(a), in.control)
	test.Welch = in.test == stated.Welch
	if in.plusIsRival {
		test.Rival, test.Control = test.Control, test.Rival
	}
	return test
}

// mark is of the paper's own test, and of Student's if it names none.
func (in interpreter) mark(a published.Address) judge.Meaning {
	if !in.hasRankTest() {
		return judge.MarkOf(in.tTest(a))
	}
	cell := in.key(a)
	return judge.Meaning{Kind: judge.MarkKind, Derived: func(view measure.View) float64 {
		mark := view(cell, rankMark)
		if in.plusIsRival && mark != measure.Similar {
			return -mark
		}
		return mark
	}}
}

// count is of the marks on all functions for which the algorithm has a mean.
func (in interpreter) count(a published.Address) judge.Meaning {
	if in.control == "" {
		const why = "the study file names no control to count against"
		return judge.Meaning{Kind: judge.MarkCountKind, NotCheckable: why}
	}
	counted := judge.CountedMarks[a.Metric]
	if in.winsAreMinus {
		counted = -counted
	}
	means := lists.Where(in.summarised(a, vocab.Mean), func(r published.Row) bool {
		return r.Algorithm == a.Algorithm
	})
	cells := lists.Each(means, func(r published.Row) published.Address { return r.Address })
	if !in.hasRankTest() {
		return judge.CountOf(lists.Each(cells, in.tTest), counted)
	}
	marks := lists.Each(cells, in.mark)
	return judge.Meaning{Kind: judge.MarkCountKind, Derived: func(view measure.View) float64 {
		values := lists.Each(marks, func(m judge.Meaning) float64 { return m.Derived(view) })
		return measure.CountOf(values, counted)
	}}
}
