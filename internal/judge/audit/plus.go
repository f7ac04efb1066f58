package audit

import (
	"fmt"

	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// A tally counts the marks that support each meaning of +.
type tally struct {
	control, marked int
	clearOnly       bool // it leaves out the marks that a rank test could turn
}

func (v *tally) add(forControl bool) {
	if forControl {
		v.control++
	} else {
		v.marked++
	}
}

// winner returns the meaning that more marks support, or none.
func (v tally) winner() stated.Plus {
	switch {
	case v.control > v.marked:
		return stated.Control
	case v.marked > v.control:
		return stated.Marked
	}
	return ""
}

func (v tally) String() string {
	marks := "marks"
	if v.clearOnly {
		marks = "marks between means that lie far apart"
	}
	return fmt.Sprintf("of the %s, %d fit --plus control and %d --plus marked",
		marks, v.control, v.marked)
}

// plusTally asks each mark between means that certainly differ. A rank test may honestly favour
// the worse mean, so the marks that it cannot turn have the last word.
func (t *table) plusTally() tally {
	var all tally
	certain := tally{clearOnly: true}
	for _, mark := range t.each(vocab.Mark) {
		d := t.duelOf(mark)
		if mark.Value == measure.Similar || lacking("", d.rival.mean, d.control.mean) != "" {
			continue
		}
		if d.gap() == 0 {
			continue
		}
		forControl := mark.Value == d.leader()
		all.add(forControl)
		if d.lacks() == "" && d.isClear() {
			certain.add(forControl)
		}
	}
	if !t.Test.IsTTest() && certain.winner() != "" && certain.winner() != all.winner() {
		return certain
	}
	return all
}

// plus returns the meaning of +, or none if it is not given and the marks are evenly split.
func (t *table) plus() stated.Plus {
	if t.Plus != "" {
		return t.Plus
	}
	return t.plusTally().winner()
}

// PlusOf returns the meaning of + that is given, or else that more marks support, or else none.
func PlusOf(rows []published.Row, p Premises) stated.Plus { return newTable(rows, p).plus() }

// signs returns the factors that may turn a printed mark into how the control fares.
func signs(plus stated.Plus) []float64 {
	switch plus {
	case stated.Control:
		return []float64{1}
	case stated.Marked:
		return []float64{-1}
	}
	return []float64{1, -1}
}

func plusAssumed(t *table) string {
	better := t.Control
	if t.plus() == stated.Marked {
		better = "the marked algorithm"
	}
	switch {
	case t.Plus != "":
		return fmt.Sprintf("+ means that %s is the better (--plus)", better)
	case t.plus() == "":
		return fmt.Sprintf("+ may mean either side until --plus says which: %v", t.plusTally())
	}
	return fmt.Sprintf("+ means that %s is the better: %v", better, t.plusTally())
}

// plusRemark warns of a given meaning of + that most marks contradict.
func plusRemark(t *table) []string {
	votes := t.plusTally()
	if t.Plus == "" || votes.winner() == "" || votes.winner() == t.Plus {
		return nil
	}
	return []string{fmt.Sprintf("Check --plus and --better before you quote a mark: %v.", votes)}
}
