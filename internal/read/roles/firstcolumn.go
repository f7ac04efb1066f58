package roles

import (
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// claimFirstColumn lets the leading column name the rows, though its head does not say what they
// are. They are problems, unless the heads are.
func (b *block) claimFirstColumn() {
	var first *column
	for _, c := range b.free() {
		isSpare := c.role != "" && (c.role != vocab.DescriptorRole || !b.isText(c))
		if !isSpare || isInstance(c) && b.isText(c) {
			first = c
			break
		}
	}
	if first == nil || b.has(vocab.ProblemRole) {
		b.claimModel()
		return
	}
	name := vocab.Plain(first.head)
	holdsNames := b.most(first, isName)
	switch {
	case b.has(vocab.AlgorithmRole):
		if holdsNames && (isInstance(first) || b.most(first, vocab.IsProblemName)) ||
			name == "f" && (holdsNames || b.Printed) {
			b.give(first, vocab.ProblemRole)
		}
	case !holdsNames && (name != "f" && name != "" || b.most(first, b.isMeasured)):
	case first.index > 0 && b.has(vocab.RunRole) && !b.most(first, vocab.IsProblemName):
	case b.Rows == Algorithms,
		b.Rows != Problems && holdsNames && (b.headsAreProblems() || b.namesAlgorithms(first)):
		b.give(first, vocab.AlgorithmRole)
	case !holdsNames && name == "" && b.Rows == Runs:
		b.give(first, vocab.RunRole)
	case b.most(first, isRunName):
		b.give(first, vocab.RunRole)
	default:
		b.give(first, vocab.ProblemRole)
	}
	b.claimModel()
}

func isInstance(c *column) bool { return strings.HasPrefix(vocab.Plain(c.head), "instance") }

// namesAlgorithms reports whether a column has a well-known algorithm, and no head does.
func (b *block) namesAlgorithms(c *column) bool {
	isKnown := func(row tabular.Row) bool { return vocab.IsAlgorithmName(row.At(c.index)) }
	return b.ColumnsAre == "" && !b.headsKnownAlgorithm() &&
		slices.ContainsFunc(b.body[:min(len(b.body), deepestHeader)], isKnown)
}

func (b *block) headsKnownAlgorithm() bool {
	return slices.ContainsFunc(b.columns, func(c *column) bool {
		return vocab.IsAlgorithmName(c.name)
	})
}

// claimModel takes a column with a vague head for the algorithms, where nothing else names them.
func (b *block) claimModel() {
	for _, c := range b.free() {
		isVague := slices.Contains([]string{"model", "modelname", "variant"}, vocab.Plain(c.head))
		isNameless := c.head == "" && b.has(vocab.ProblemRole) && hasStatistics(b.header)
		if (isVague || isNameless) && !b.has(vocab.AlgorithmRole) && b.isText(c) {
			b.give(c, vocab.AlgorithmRole)
		}
	}
}

func isRunName(field string) bool {
	name := vocab.Plain(field)
	const shortestWord = len("run")
	return len(strings.TrimRight(name, "0123456789")) >= shortestWord && runHead.MatchString(name)
}

// headsAreProblems reports whether a flag says so, or most of the heads are like F3.
func (b *block) headsAreProblems() bool {
	if b.ColumnsAre != "" {
		return b.ColumnsAre == Problems
	}
	named := lists.Where(b.free(), func(c *column) bool {
		return c.name != "" && c.role == "" && !b.most(c, isName)
	})
	problems := lists.Where(named, func(c *column) bool { return vocab.IsProblemName(c.name) })
	return !b.has(vocab.ProblemRole) && 2*len(problems) > len(named)
}
