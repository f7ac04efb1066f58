package judge

import (
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
)

// An Entry is a printed number with its meaning.
type Entry struct {
	published.Row
	Meaning Meaning
	// Repeats is the entry that counts in this one's place, if the paper prints the number more
	// than once.
	Repeats *Entry

	// printedCell is the paper's cell, where Meaning has been pointed at another of ours.
	printedCell *recorded.Key
}

// cell returns the key under which the paper prints the entry's neighbours.
func (e Entry) cell() recorded.Key {
	if e.printedCell != nil {
		return *e.printedCell
	}
	return e.Meaning.Cell
}

// Printed returns the value with its rounding.
func (e Entry) Printed() verdict.Printed {
	kind := e.Meaning.Kind
	if kind.Whole || kind.Statistic == Mark {
		return verdict.Printed{Value: e.Value}
	}
	printed := verdict.Printed{Value: e.Value, Rounding: e.Rounding(kind.LeastDecimals)}
	if kind.Truncated {
		printed.Value += printed.Rounding
	}
	return printed
}

// identity is equal for entries that print the same number.
func (e *Entry) identity() any {
	m := e.Meaning
	switch {
	case m.NotCheckable != "" && m.Metric != "": // it must not count in the place of a sound copy
	case m.Metric != "":
		return measure.Read{Cell: m.Cell, Metric: m.Metric}
	case m.Name != "":
		return m.Name
	}
	return e.Address
}

// compared is the printed value on the scale of ours, with all that cannot tell the two apart: its
// rounding, and the floor.
func (e Entry) compared() verdict.Printed {
	printed := e.Printed().Widened(e.Meaning.Kind.Floor)
	printed.Value -= e.Meaning.Origin
	return printed
}
