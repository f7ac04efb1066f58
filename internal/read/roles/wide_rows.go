package roles

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// holdsStatistics reports whether anything says that the values are no single runs.
func (b *block) holdsStatistics() bool {
	hasMetric := func(c *column) bool { return c.metrics != nil }
	return b.Printed || b.Cells != "" || b.has(vocab.MetricRole) || b.hasPackedCells(b.values) ||
		!b.has(vocab.RunRole) && (slices.ContainsFunc(b.values, hasMetric) || b.namedMetric() != "")
}

func (b *block) index() *column {
	for _, c := range b.free() {
		if c.role == vocab.IndexRole {
			return c
		}
	}
	return nil
}

func (b *block) settleRowsOfProblems() error {
	const ofMeans = "an algorithm a column and a problem a row, without runs (--layout, --rows)"
	index := b.index()
	if !b.has(vocab.ProblemRole) && b.Printed && index == nil && len(b.lines) > 1 &&
		b.Rows != Problems {
		return b.refuse("no column names the functions, so this is %w; "+
			"give --column problem=NAME, or --rows problems to number them", ErrNoTable)
	}
	isTrace := b.Rows == Checkpoints || !b.has(vocab.ProblemRole) && b.hasCheckpoints()
	switch {
	case b.Rows == Problems, b.Rows == "" && b.holdsStatistics():
		b.assume(ofMeans)
		b.numberProblems(index)
		return nil
	case b.Rows == "" && b.has(vocab.ProblemRole) && !b.has(vocab.RunRole):
		if err := b.splitCases(); err != nil {
			return err
		}
		if b.hasEachCellOnce() {
			b.assume(ofMeans)
			return nil
		}
	case b.Rows == Runs, b.has(vocab.RunRole), isTrace, b.isOfOneProblem():
	case index != nil && index.head != "" && !strings.HasPrefix(vocab.Plain(index.head), "unnamed"):
		return b.refuse("the column %s numbers the rows; give --rows problems if they hold "+
			"means, or --rows runs", index.title())
	case index == nil:
		return b.refuse("the rows have no names; give --rows problems if they hold means, " +
			"or --rows runs; if the heads are problems, add --columns-are problems")
	}
	b.assume("an algorithm a column and a run a row (--layout, --rows, --columns-are)")
	b.takeRowsAsRuns(index)
	return nil
}

// isOfOneProblem reports whether the sheet, or else the file, is plainly named after a problem,
// and no column of values may as well number its runs.
func (b *block) isOfOneProblem() bool {
	return vocab.IsProblemName(cmp.Or(b.from.sheet, stem(b.from.path))) && !b.countsUp(b.values[0])
}

func (b *block) settleRowsOfAlgorithms() error {
	isOnce := b.has(vocab.AlgorithmRole) && !b.has(vocab.RunRole) && b.hasEachCellOnce()
	if b.Rows != Runs && (b.holdsStatistics() || isOnce || b.Rows == Algorithms) {
		b.assume("a problem a column, without runs (--columns-are, --rows)")
		return nil
	}
	b.assume("a problem a column and a run a row (--columns-are, --rows)")
	b.takeRowsAsRuns(b.index())
	return nil
}

func (b *block) takeRowsAsRuns(index *column) {
	b.holdRuns = true
	for _, c := range b.values {
		c.metrics = nil
	}
	if index != nil {
		index.used = true
	}
}

// numberProblems names the rows where no column does.
func (b *block) numberProblems(index *column) {
	if b.has(vocab.ProblemRole) || b.has(vocab.MetricRole) && index == nil {
		return
	}
	for i := range b.lines {
		l := &b.lines[i]
		switch {
		case l.summary:
		case index != nil:
			index.used = true
			l.problem = l.At(index.index)
		default:
			l.problem = fmt.Sprint("f", i+1)
		}
	}
}
