package roles

import (
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// readLong finds the values of a table in which a row is of one algorithm and one problem.
func (b *block) readLong(found candidates) error {
	measure, doubt := b.measure(found)
	hasMean := withMetric(found.statistics, vocab.Mean) != nil
	hasSD := withMetric(found.statistics, vocab.SD) != nil
	// The mean of a population may stand beside the best value of a run.
	isPerRun := b.has(vocab.RunRole) || measure != nil && b.hasCheckpoints() && !b.hasEachCellOnce()
	// Summaries cannot repeat, unless a further column tells them apart.
	hasNoOther := len(b.free()) == len(found.measures)+len(found.statistics)
	isPerRun = isPerRun || len(found.measures) == 1 && hasSD && !hasMean && hasNoOther &&
		!b.Printed && !b.hasEachCellOnce()
	var err error
	switch {
	case b.has(vocab.MeanRole):
		err = b.takeStatistics(found, b.labels[vocab.MeanRole])
	case b.has(vocab.ErrorRole):
		b.takeMeasure(b.labels[vocab.ErrorRole])
	case b.ColumnsAre == Runs:
		err = b.takeRuns(slices.Concat(found.runs, found.checkpoints, found.named))
	case b.ColumnsAre == Checkpoints:
		b.takeLast(slices.Concat(found.named, found.runs, found.checkpoints))
	case hasMean && !isPerRun, b.Printed && len(found.statistics) > 0 && len(found.measures) == 0:
		err = b.takeStatistics(found, nil)
	case hasSD && !isPerRun && len(found.measures)+len(found.named) == 1:
		mean := slices.Concat(found.measures, found.named)[0]
		b.assume("the column %q holds the means, since an sd stands beside it (--column mean=NAME)",
			mean.head)
		err = b.takeStatistics(found, mean)
	case len(ofErrors(found.statistics)) > 1 && !isPerRun && len(found.measures) == 0:
		centre := slices.Concat(found.named, withMetric(found.statistics, vocab.Median),
			found.statistics)[0]
		err = b.refuse("%s are statistics, and none is a mean; name the one to rank by, as in %s",
			titles(ofErrors(found.statistics)), centre.flag(vocab.MeanRole))
	case doubt != nil:
		err = doubt
	case measure != nil:
		b.takeMeasure(measure)
	case len(found.runs) > 0:
		err = b.takeNumbered(found.runs)
	case len(found.checkpoints) > 0:
		b.takeLast(found.checkpoints)
	}
	if err == nil && len(b.values) == 0 {
		err = b.noValues(found)
	}
	if err != nil {
		return err
	}
	return b.checkUnnamed()
}

func ofErrors(columns []*column) []*column {
	return lists.Where(columns, func(c *column) bool {
		return slices.Contains(vocab.OfErrors, c.metric())
	})
}

// measure returns the column whose head best names a run's result, unless two do so equally.
func (b *block) measure(found candidates) (*column, error) {
	fitting := bestFits(found.all, vocab.ErrorRole)
	hasValues := func(c *column) bool { return !b.all(c, tabular.Missing) }
	if filled := lists.Where(fitting, hasValues); len(filled) > 0 {
		fitting = filled // a blank column called error is for messages
	}
	if len(fitting) == 0 { // then a telling word is enough, as in error_at_end
		fitting = lists.Where(found.named, func(c *column) bool {
			return slices.ContainsFunc(vocab.Words(c.head), func(word string) bool {
				return vocab.Plain(c.head) == "f" || len(word) > 1 && vocab.ErrorRole.IsIn(word)
			})
		})
	}
	if len(fitting) == 0 {
		return nil, nil
	}
	errors := lists.Where(fitting, func(c *column) bool { return vocab.IsErrorName(c.head) })
	isCommon := func(c *column) bool {
		distance, _ := vocab.ErrorRole.Fit(c.head)
		return distance <= slices.Index(vocab.ErrorRole.Names(), "besty")
	}
	switch {
	case len(errors) == 1:
		return errors[0], nil
	case len(fitting) == 1, isCommon(fitting[0]):
		return fitting[0], nil
	}
	flags := lists.Each(fitting, func(c *column) string { return c.flag(vocab.ErrorRole) })
	return nil, b.refuse("several columns could hold the results; give %s",
		strings.Join(flags, " or "))
}

func (b *block) noValues(found candidates) error {
	if !b.has(vocab.AlgorithmRole) && !b.has(vocab.ProblemRole) && len(found.all) == 0 {
		return b.refuse("no column holds values, so this is %w", ErrNoTable)
	}
	for _, c := range bestFits(b.free(), vocab.ErrorRole) {
		if row := b.body[0]; isName(row.At(c.index)) {
			return b.grid.Errorf(row, c.index, "%.40q is not a number", row.At(c.index))
		}
	}
	flag := "--column error=NAME"
	if len(found.all) == 1 {
		flag = found.all[0].flag(vocab.ErrorRole)
	}
	if len(found.named) > 1 && !b.has(vocab.ProblemRole) {
		return b.refuse("give --columns-are problems if %s are problems, or name the column of "+
			"errors with %s", titles(found.named), flag)
	}
	return b.refuse("no column holds the errors; name it with %s", flag)
}

func (b *block) takeStatistics(found candidates, mean *column) error {
	if mean != nil {
		mean.metrics = []vocab.Metric{vocab.Mean}
		b.values = append(b.values, mean)
	}
	for _, rivals := range lists.GroupBy(found.statistics, (*column).metric) {
		metric := rivals[0].metric()
		isWanted := b.Printed && metric != unusedMetric || slices.Contains(vocab.OfErrors, metric)
		if !isWanted || mean != nil && metric == vocab.Mean {
			continue
		}
		likeliest := lists.Where(rivals, func(c *column) bool {
			return slices.Contains(metric.Names(), vocab.Plain(c.head)) || vocab.IsErrorName(c.head)
		})
		switch {
		case len(rivals) == 1:
			b.values = append(b.values, rivals[0])
		case len(likeliest) == 1:
			b.values = append(b.values, likeliest[0])
		case metric == vocab.Mean:
			return b.refuse("several columns hold means; give %s or %s",
				rivals[0].flag(vocab.MeanRole), rivals[1].flag(vocab.MeanRole))
		}
	}
	if !b.Printed {
		b.assume("a summary a row, without runs (--column error=NAME reads runs)")
	}
	return nil
}

func (b *block) takeMeasure(c *column) {
	c.metrics = nil
	b.values = []*column{c}
	b.holdRuns = !b.Printed && !b.has(vocab.MetricRole) && !b.hasPackedCells(b.values)
	if b.namedMetric() != "" && !b.has(vocab.RunRole) && b.hasEachCellOnce() {
		b.holdRuns = false
	}
	if b.holdRuns {
		b.assume("a run a row, with its error in the column %q (--layout, --column)", c.head)
	}
}

// takeNumbered reads columns such as run1 and run2. Bare numbers that do not count up may as well
// be checkpoints or dimensions.
func (b *block) takeNumbered(columns []*column) error {
	numbers := lists.Each(columns, func(c *column) int { return b.numberIn(c) })
	last := len(numbers) - 1
	if isPlain(columns[0].head) && (numbers[0] > 1 || numbers[last]-numbers[0] > 2*last) {
		return b.refuse("the columns %s may be runs (--columns-are runs), or checkpoints of one "+
			"run (--columns-are checkpoints)", titles(columns))
	}
	return b.takeRuns(columns)
}

// numberIn returns the number in a head such as "run 3", or else NoRun.
func (b *block) numberIn(c *column) int {
	number, err := b.grid.Count(b.header, c.index)
	if err != nil {
		return NoRun
	}
	return number
}

func (b *block) takeRuns(columns []*column) error {
	isNumbered := !slices.ContainsFunc(columns, func(c *column) bool { return b.numberIn(c) < 0 })
	for i, c := range columns {
		c.run = i + 1
		if isNumbered {
			c.run = b.numberIn(c)
		}
	}
	b.values = columns
	b.holdRuns = true
	b.assume("a run a column (--column error=NAME, --columns-are)")
	isUnnamed := !b.has(vocab.ProblemRole) && !b.has(vocab.AlgorithmRole) && !b.hasCheckpoints()
	switch {
	case b.Rows == Problems:
		b.numberProblems(b.index())
	case isUnnamed && len(b.lines) > 1 && b.Rows != Checkpoints:
		return b.refuse("the rows have no names; give --rows problems or --rows checkpoints")
	}
	return nil
}

// takeLast reads a row as a run, and the latest of its checkpoints as the result.
func (b *block) takeLast(columns []*column) {
	if len(columns) == 0 {
		return
	}
	last := columns[0]
	for _, c := range columns {
		c.used = true
		if b.numberIn(c) >= b.numberIn(last) {
			last = c
		}
	}
	b.values = []*column{last}
	b.holdRuns = true
	b.assume("a run a row and a checkpoint a column, so %q is the result (--column error=NAME)",
		last.head)
}

// checkUnnamed refuses a table in which a column of text may name what no other does.
func (b *block) checkUnnamed() error {
	texts := lists.Where(b.free(), func(c *column) bool {
		return c.role == "" && b.isText(c) && !slices.Contains(b.values, c) &&
			!vocab.MetricRole.IsIn(c.head)
	})
	role, kind := vocab.AlgorithmRole, Algorithms
	if b.has(role) || b.isGivenByName(kind) {
		role, kind = vocab.ProblemRole, Problems
	}
	if len(texts) == 0 || b.has(role) || b.isGivenByName(kind) {
		return nil
	}
	flag := "--column " + string(role) + "=NAME"
	if len(texts) == 1 {
		flag = texts[0].flag(role)
	}
	return b.refuse("no column is called %s; if it is one of %s, give %s, and if the file's "+
		"name gives it, --files-are %s", role, titles(texts), flag, kind)
}
