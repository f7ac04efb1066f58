package roles

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// readWide finds the values of a table in which a column is of one algorithm, or of one problem.
func (b *block) readWide(found candidates) error {
	ofProblems := b.headsAreProblems() || b.ColumnsAre == "" && b.areAlgorithmsElsewhere()
	splitHeads(found.all, b.Printed)
	if !ofProblems {
		b.nameLoneInitials(found)
	}
	b.adoptStatistics(found)
	for _, c := range found.all {
		isSummary := vocab.IsSummary(c.head, false) || vocab.IsSummary(c.name, false)
		if b.ColumnsAre == Algorithms && c.metrics == nil {
			isSummary = false
		}
		switch {
		case ofProblems && (vocab.IsRankLabel(c.head) || vocab.CountsIn(c.head) != nil) &&
			!vocab.IsProblemName(c.name) && (c.name == "" || isSummary):
			c.summary = true
			c.problem = c.head
		case c.name == "", c.metric() == unusedMetric, isSummary && c.metrics == nil,
			b.describesBeside(c, found.all), b.isOddOneOut(c, found.all):
			continue
		case ofProblems:
			c.problem = b.spelled(vocab.ProblemRole, c.name)
		default:
			c.algorithm = b.spelled(vocab.AlgorithmRole, c.name)
		}
		b.values = append(b.values, c)
	}
	if len(b.values) == 0 {
		return b.noValues(found)
	}
	if err := b.checkLeadingCounts(); err != nil {
		return err
	}
	if ofProblems {
		return b.settleRowsOfAlgorithms()
	}
	return b.settleRowsOfProblems()
}

// nameLoneInitials takes SR for an algorithm where it stands alone among several, and SD too if a
// flag says what the columns are.
func (b *block) nameLoneInitials(found candidates) {
	if len(found.statistics) != 1 || len(found.named) < 2 {
		return
	}
	c := found.statistics[0]
	if c.head == "SR" || c.head == "SD" && b.ColumnsAre == Algorithms {
		b.assume("the column %s is an algorithm (--ignore)", c.head)
		c.name = c.head
		c.metrics = nil
	}
}

// adoptStatistics gives a bare head such as "std" the name to its left, if such heads repeat. One
// that stands alone is of the whole row, unless it holds marks.
func (b *block) adoptStatistics(found candidates) {
	name := ""
	for _, c := range found.all {
		if c.name != "" {
			name = c.name
			continue
		}
		repeats := len(withMetric(found.statistics, c.metric())) > 1
		if repeats || c.metric() == vocab.Mark {
			c.name = name
		}
	}
}

// describesBeside reports whether a column has bare whole numbers where the others have a mean and
// an sd, so that it cannot be one of them.
func (b *block) describesBeside(c *column, all []*column) bool {
	isWhole := func(field string) bool { return strings.Trim(field, "0123456789") == "" }
	if c.metrics != nil || b.ColumnsAre != "" || !b.all(c, isWhole) {
		return false
	}
	others := lists.Where(all, func(other *column) bool { return other != c })
	hasSD := func(field string) bool {
		p, _ := unpack(field)
		return p.second != ""
	}
	isPacked := func(other *column) bool { return b.most(other, hasSD) }
	isPaired := withMetric(others, vocab.SD) != nil && !slices.ContainsFunc(others,
		func(other *column) bool { return other.name == c.name })
	if isPaired || slices.ContainsFunc(others, isPacked) {
		c.role = vocab.DescriptorRole
		return true
	}
	first := b.body[0].At(c.index)
	isConstant := b.all(c, func(field string) bool { return field == first })
	isMeasured := func(other *column) bool { return b.most(other, b.isMeasured) }
	if isConstant && first != "0" && first != "" && len(b.lines) > 1 &&
		slices.ContainsFunc(others, isMeasured) {
		b.Warnings = append(b.Warnings, fmt.Sprintf("%s: the column %s is %s in every row; "+
			"if it holds no results, give %s", b.grid.Name, c.title(), first, c.ignoreFlag()))
	}
	return false
}

// areAlgorithmsElsewhere reports whether a column or a name gives the algorithms, so that the heads
// do not.
func (b *block) areAlgorithmsElsewhere() bool {
	if b.has(vocab.AlgorithmRole) || b.isGivenByName(Algorithms) {
		return true
	}
	name := cmp.Or(b.from.sheet, stem(b.from.path))
	isAmongOthers := b.from.sheet != "" || len(b.paths) > 1
	return !b.has(vocab.ProblemRole) && !b.isGivenByName(Problems) && isAmongOthers &&
		vocab.IsAlgorithmName(name) && !b.headsKnownAlgorithm()
}

// checkLeadingCounts refuses a first column of whole numbers before others with fractions, since
// that is how a property of the problem looks.
func (b *block) checkLeadingCounts() error {
	first := b.values[0]
	last := b.values[len(b.values)-1]
	isPositiveWhole := func(field string) bool {
		return strings.Trim(field, "0123456789") == "" && field[0] != '0'
	}
	isInDoubt := b.ColumnsAre == "" && b.Layout == "" && b.has(vocab.ProblemRole) &&
		len(b.lines) > 1 && first.metrics == nil && !vocab.IsAlgorithmName(first.name)
	areLettered := len(b.values) > 1 && strings.EqualFold(first.name+b.values[1].name, "AB")
	if isInDoubt && !areLettered && b.all(first, isPositiveWhole) && b.most(first, isValue) &&
		b.most(last, b.isMeasured) {
		return b.refuse("the column %s has only whole numbers; give %s if it describes the "+
			"problem, or --columns-are algorithms if it is one", first.title(), first.ignoreFlag())
	}
	return nil
}

// isOddOneOut reports whether a column, such as "jDE t-test", says something more of a name that
// has its mean elsewhere.
func (b *block) isOddOneOut(c *column, all []*column) bool {
	return c.metrics == nil && slices.ContainsFunc(all, func(other *column) bool {
		rest, isLonger := strings.CutPrefix(c.name, other.name)
		isParted := isLonger && rest != "" && strings.ContainsAny(rest[:1], " _")
		return other.metric() == vocab.Mean && other.name != "" && isParted
	})
}
