package roles

import (
	"regexp"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

var (
	garbledCell    = regexp.MustCompile(`^\PL{0,2}\d+([.,]\d|[eE][-+]?\d)`)
	runHead        = regexp.MustCompile(`^(run|trial|rep|r|seed)?\d+$`)
	checkpointHead = regexp.MustCompile(
		`^(iter|iteration|it|gen|generation|epoch|step|fes?|nfe|evals?|checkpoint)\d+$`)
)

// candidates are the columns that may hold results, by what their heads say.
type candidates struct {
	all         []*column
	statistics  []*column // a statistic's name, and nothing else
	measures    []*column // such as error or accuracy
	runs        []*column
	checkpoints []*column
	named       []*column // none of those
}

func (b *block) candidates() (found candidates, err error) {
	for _, c := range b.free() {
		isNFE := c.metric() == vocab.NFE && b.Printed && b.has(vocab.AlgorithmRole)
		if c.role != "" && !isNFE || b.isText(c) && c.metric() != vocab.Mark && !b.isGarbled(c) {
			continue
		}
		name := vocab.Plain(c.head)
		switch {
		case b.holdsMarks(c) && (c.head == "" || c.metrics == nil && !b.all(c, tabular.Missing)):
			c.name = ""
			c.metrics = []vocab.Metric{vocab.Mark}
			found.statistics = append(found.statistics, c)
		case c.head == "" && c.index == 0 && b.has(vocab.AlgorithmRole):
			continue // as R and pandas number their rows
		case c.head == "":
			return found, b.grid.Errorf(b.header, c.index,
				"this column has values and no name; give it one, or %s", c.ignoreFlag())
		case c.name == "" && c.metrics != nil:
			found.statistics = append(found.statistics, c)
		case vocab.ErrorRole.IsIn(c.head) && (len(name) > 1 || b.has(vocab.AlgorithmRole)):
			found.measures = append(found.measures, c)
		case runHead.MatchString(name):
			found.runs = append(found.runs, c)
		case checkpointHead.MatchString(name):
			found.checkpoints = append(found.checkpoints, c)
		default:
			found.named = append(found.named, c)
		}
		found.all = append(found.all, c)
	}
	return found, nil
}

// isGarbled reports whether a column without values has cells that start as numbers do. It is read
// all the same, so that an error names the first of them.
func (b *block) isGarbled(c *column) bool {
	return !b.has(vocab.AlgorithmRole) && b.most(c, garbledCell.MatchString)
}

// holdsMarks reports whether a column has nothing but marks.
func (b *block) holdsMarks(c *column) bool {
	hasMark := false
	for _, l := range b.lines {
		if field := l.At(c.index); !l.summary && field != "" {
			if hasMark = vocab.MarkIn(field) != ""; !hasMark {
				break
			}
		}
	}
	return hasMark
}

// findValues decides which columns hold the results, and whose they are.
func (b *block) findValues() error {
	if b.verbatim {
		b.values = []*column{b.labels[vocab.ValueRole]}
		return nil
	}
	found, err := b.candidates()
	if err != nil {
		return err
	}
	isWide, err := b.isWide(found)
	switch {
	case err != nil:
	case isWide:
		err = b.readWide(found)
	default:
		err = b.readLong(found)
	}
	for _, c := range b.values {
		c.used = true
	}
	if err != nil {
		return err
	}
	return b.checkRepeatedHeads()
}

// isWide reports whether the heads of the values are names of algorithms or problems.
func (b *block) isWide(found candidates) (bool, error) {
	named := len(found.named)
	hasSD := withMetric(found.statistics, vocab.SD) != nil
	hasMean := withMetric(found.statistics, vocab.Mean) != nil
	isPaired := slices.ContainsFunc(found.named, func(c *column) bool { return c.metrics != nil })
	switch {
	case b.Layout == "long", b.has(vocab.ErrorRole), b.has(vocab.MeanRole),
		b.ColumnsAre == Runs, b.ColumnsAre == Checkpoints:
		return false, nil
	case b.Layout == "wide", b.ColumnsAre != "", b.headsAreProblems():
		return true, nil
	case b.has(vocab.AlgorithmRole):
		hasKnownValues := len(found.all) > named
		isCrossTable := b.Printed || b.Rows == Algorithms || b.hasPackedCells(found.named) ||
			b.labels[vocab.AlgorithmRole].head == ""
		hasProblemHeads := named > 0 && (isPaired || isCrossTable && !hasKnownValues)
		return !b.has(vocab.ProblemRole) && hasProblemHeads, nil
	case named == 0 && b.mayNumberAlgorithms(found):
		return false, b.refuse("the columns %s may be algorithms (--columns-are algorithms), or "+
			"runs (--columns-are runs)", titles(found.runs))
	case named == 0:
		return b.numbersHeadAlgorithms(found), nil
	case len(found.measures) > 0 && !b.Printed && !isPaired && !hasMean && !hasSD:
		measure := found.measures[0]
		if name := vocab.Plain(measure.head); named > 1 || len(name) <= 3 && name != "err" {
			return false, b.refuse("either the column %s holds the results (%s), or it is an "+
				"algorithm beside %s (--layout wide)",
				measure.title(), measure.flag(vocab.ErrorRole), titles(found.named))
		}
		return false, nil
	case isPaired, len(withMetric(found.statistics, vocab.SD)) > 1:
		return true, nil
	case hasMean:
		if named > 1 && !hasSD && len(found.runs) == 0 {
			return false, b.refuse("either %s are algorithms (--layout wide), or the table is "+
				"of one algorithm, with its means under %s (--layout long)",
				titles(found.named), withMetric(found.statistics, vocab.Mean)[0].title())
		}
		return false, nil
	case hasSD && named > 1:
		sd := withMetric(found.statistics, vocab.SD)[0]
		beside := found.named[0]
		for _, c := range found.named {
			if c.index < sd.index {
				beside = c
			}
		}
		orAll := ""
		if sd.head == "SD" {
			orAll = ", or --columns-are algorithms if SD is one too"
		}
		return false, b.refuse("%s is an sd, and no column is called mean; give %s if that is "+
			"it, or %s if %s are algorithms%s",
			sd.title(), beside.flag(vocab.MeanRole), sd.ignoreFlag(), titles(found.named), orAll)
	case len(found.runs)+len(found.checkpoints) > named:
		return false, nil
	}
	hasMeasure := len(bestFits(found.statistics, vocab.ErrorRole)) > 0 ||
		vocab.Plain(found.named[0].head) == "y"
	return named > 1 || !hasSD && !hasMeasure, nil
}

// numbersHeadAlgorithms reports whether heads such as 1 or R2 cannot be runs, since the rows are.
func (b *block) numbersHeadAlgorithms(found candidates) bool {
	areRuns := b.has(vocab.RunRole) || b.Rows == Runs
	return areRuns && len(found.runs) > 1 && len(found.measures) == 0
}

// mayNumberAlgorithms reports whether a few heads such as 1 or R2 stand in a file that names no
// algorithm in any other way.
func (b *block) mayNumberAlgorithms(found candidates) bool {
	const usualRuns = 10 // at least
	n := len(found.runs)
	areFew := n > 1 && n < usualRuns && n == len(found.all)
	isAlone := len(b.paths) < 2 && b.from.sheet == "" && vocab.IsGeneric(stem(b.from.path))
	return areFew && isAlone && b.has(vocab.ProblemRole) && !isRunName(found.runs[0].head) &&
		!b.numbersHeadAlgorithms(found) && !b.isGivenByName(Algorithms)
}

func withMetric(columns []*column, metric vocab.Metric) (found []*column) {
	for _, c := range columns {
		if c.metric() == metric {
			found = append(found, c)
		}
	}
	return found
}

// hasPackedCells reports whether one of the first rows has an sd or a mark beside a value.
func (b *block) hasPackedCells(columns []*column) bool {
	for _, l := range b.lines[:min(len(b.lines), deepestHeader)] {
		for _, c := range columns {
			if p, _ := unpack(l.At(c.index)); !l.summary && p.second+p.mark != "" {
				return true
			}
		}
	}
	return false
}

// checkRepeatedHeads refuses two columns that would be read as one.
func (b *block) checkRepeatedHeads() error {
	type meaning struct {
		algorithm, problem string
		metric             vocab.Metric
		dim, run           int
	}
	groups := lists.GroupBy(b.values, func(c *column) meaning {
		return meaning{c.algorithm, c.problem, c.metric(), c.dim, c.run}
	})
	for _, group := range groups {
		if len(group) > 1 {
			return b.grid.Errorf(b.header, group[1].index, "there are two columns %q; "+
				"leave one out with --ignore %d", group[1].head, group[1].index+1)
		}
	}
	for _, c := range b.free() {
		for _, twin := range b.columns {
			isRead := twin.used && twin.role != "" || slices.Contains(b.values[:1], twin)
			// One head may span two columns of labels. Further apart, they start two tables.
			isSpanned := c.index == twin.index+1 && b.isText(c)
			if isRead && c.head != "" && strings.EqualFold(c.head, twin.head) && !isSpanned {
				return b.grid.Errorf(b.header, c.index, "there are two columns %q", c.head)
			}
		}
	}
	return nil
}
