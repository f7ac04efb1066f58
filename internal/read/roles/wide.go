package roles

import (
	"cmp"
	"fmt"
	"regexp"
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

var (
	statisticFirst = regexp.MustCompile(`^(\pL+)[ _.:(-]+(.+?)\)?$`)
	statisticGlued = regexp.MustCompile(`^(.+?)(Mean|Avg|Std|StdDev|Median|Best|Worst)$`)
)

// A partedHead is a head that can be read as a name and its statistics.
type partedHead struct {
	column  *column
	name    string
	metrics []vocab.Metric
}

// splitHeads parts heads such as "jDE mean". A statistic's word may also be part of a name, as in
// DE-best and Mean-Shift, so it counts only where other heads bear it out.
func splitHeads(columns []*column, printed bool) {
	var heads []partedHead
	ofName := map[string]int{}
	ofMetric := map[vocab.Metric]int{}
	isBare := map[string]bool{}
	for _, c := range columns {
		name, metrics := partHead(c.name)
		if c.metrics != nil {
			ofMetric[c.metric()]++
			continue
		}
		if metrics == nil {
			isBare[strings.ToLower(c.name)] = true
			continue
		}
		heads = append(heads, partedHead{column: c, name: name, metrics: metrics})
		ofName[strings.ToLower(name)]++
		ofMetric[metrics[0]]++
	}
	telling := []vocab.Metric{vocab.Mean, vocab.SD, vocab.Median, vocab.Worst}
	isSure := map[string]bool{}
	for _, h := range heads {
		key := strings.ToLower(h.name)
		isSuffix := strings.HasPrefix(h.column.name, h.name)
		followsMean := isBare[key] && h.metrics[0] == vocab.SD && (isSuffix || len(isBare) == 1)
		isSetApart := isSuffix && strings.ContainsAny(h.column.name[len(h.name):], " _(") &&
			h.metrics[0] == vocab.Mean
		repeats := ofMetric[h.metrics[0]] > 1 && h.metrics[0] != vocab.Worst
		isBorneOut := ofName[key] > 1 || repeats || len(isBare) == 0 || followsMean || isSetApart
		isSure[key] = isSure[key] || isBorneOut && slices.Contains(telling, h.metrics[0])
	}
	for _, h := range heads {
		// Beside PSO, which holds the means, PSO-Mean is another algorithm.
		if key := strings.ToLower(h.name); isBare[key] && h.metrics[0] == vocab.Mean {
			isSure[key] = false
		}
	}
	for _, h := range heads {
		isApart := printed && strings.HasPrefix(h.column.name, h.name+" ")
		isUsual := printed && strings.Contains(h.column.name, " ") && ofMetric[h.metrics[0]] > 1
		isLikeAll := printed && len(heads) == len(columns)
		if isSure[strings.ToLower(h.name)] || isApart || isUsual || isLikeAll {
			h.column.name = h.name
			h.column.metrics = h.metrics
		}
	}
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

// partHead returns the shortest name that leaves a statistic after it, or else the one after a
// statistic.
func partHead(head string) (name string, metrics []vocab.Metric) {
	const separators = " _.:-(["
	const longest = 100
	if len(head) > longest {
		return head, nil
	}
	for i := 1; i < len(head)-1; i++ {
		if strings.IndexByte(separators, head[i]) < 0 {
			continue
		}
		if metrics := metricsIn(head[i+1:]); metrics != nil {
			return strings.TrimRight(head[:i], separators), metrics
		}
	}
	if match := statisticGlued.FindStringSubmatch(head); match != nil {
		return match[1], metricsIn(match[2])
	}
	if match := statisticFirst.FindStringSubmatch(head); match != nil {
		return match[2], metricsIn(match[1])
	}
	return head, nil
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
