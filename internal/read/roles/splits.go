package roles

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// groups returns the lines of each cell and statistic, without the summaries.
func (b *block) groups() [][]*line {
	type key struct {
		cell
		statistic, table string
	}
	lines := make([]*line, 0, len(b.lines))
	for i := range b.lines {
		if !b.lines[i].summary {
			lines = append(lines, &b.lines[i])
		}
	}
	return lists.GroupBy(lines, func(l *line) key {
		return key{cell: l.cell, statistic: l.statistic, table: b.label(l.Row, vocab.TableRole)}
	})
}

func (b *block) hasEachCellOnce() bool {
	return !slices.ContainsFunc(b.groups(), func(group []*line) bool { return len(group) > 1 })
}

// runsRepeat reports whether a number of a run occurs twice in a cell.
func runsRepeat(groups [][]*line) bool {
	seen := map[int]bool{}
	for _, group := range groups {
		clear(seen)
		for _, l := range group {
			if seen[l.run] && l.run != NoRun {
				return true
			}
			seen[l.run] = true
		}
	}
	return false
}

// A variation is how a column's values are spread within the cells.
type variation struct {
	varies bool
	// isFactor says that it cuts each cell in which it varies into groups of one size, and has few
	// values, as something that was set and not observed does.
	isFactor bool
	// isCrossed says that it also varies in every cell, and that its groups have several rows.
	isCrossed bool
	isUnique  bool // most rows have a value of their own
}

func variationOf(c *column, groups [][]*line) (v variation) {
	all := map[string]bool{}
	sizes := map[string]int{}
	isEven := true
	isRepeated := true
	most := 0
	rows := 0
	for _, group := range groups {
		clear(sizes)
		for _, l := range group {
			sizes[strings.ToLower(l.At(c.index))]++
		}
		counts := slices.Collect(maps.Values(sizes))
		for value := range sizes {
			all[value] = true
		}
		isEven = isEven && slices.Min(counts) == slices.Max(counts)
		isRepeated = isRepeated && len(counts) > 1 && slices.Min(counts) > 1
		most = max(most, len(counts))
		rows += len(group)
	}
	v.varies = most > 1
	v.isFactor = v.varies && isEven && len(all) == most
	const rowsOfALargeGroup = 5 // which may have lost a few runs
	areLarge := rows > rowsOfALargeGroup*most*len(groups)
	v.isCrossed = v.varies && isRepeated && len(all) == most && (isEven || areLarge)
	v.isUnique = 2*len(all) > rows && (len(groups) > 1 || len(all) == rows)
	return v
}

// splitCases makes a setting of each column that is left and tells the rows of a cell apart, so
// that nothing is pooled over it.
func (b *block) splitCases() error {
	spare := lists.Where(b.free(), func(c *column) bool {
		isSide := c.role == vocab.NoteRole || c.role == vocab.IndexRole ||
			c.role == vocab.IncidentalRole
		return !isSide && c.metrics == nil && !slices.Contains(b.values, c)
	})
	if b.verbatim || len(spare) == 0 {
		return nil
	}
	groups := b.groups()
	for _, c := range spare {
		splits, err := b.splits(c, groups)
		if err != nil {
			return err
		}
		if splits {
			b.splitBy(c)
			groups = b.groups()
		}
	}
	return nil
}

func (b *block) splits(c *column, groups [][]*line) (bool, error) {
	if c.role == vocab.CheckpointRole && b.has(vocab.RunRole) {
		return false, nil // it is either a trace, or what each run used
	}
	v := variationOf(c, groups)
	if !v.varies {
		return false, nil
	}
	isText := b.isText(c)
	switch {
	case c.role == vocab.CheckpointRole:
		return !b.holdRuns || v.isCrossed && !b.isTrace(c, groups), nil
	case c.role == vocab.DescriptorRole, isText && vocab.MetricRole.IsIn(c.head):
		return true, nil
	case isText && v.isUnique && b.holdRuns:
		return false, nil // it names the run
	case isText && !b.holdRuns, v.isFactor && !b.holdRuns:
		return true, nil
	case isText && v.isFactor && (v.isCrossed || !b.all(c, endsInDigit)):
		return true, nil
	case (isText || v.isCrossed) && runsRepeat(groups) && !b.hasCheckpoints():
		return true, nil
	case isText, v.isCrossed,
		v.isFactor && len(groups) > 1 && !b.has(vocab.RunRole) && !numbersRuns(c, groups[0]):
		return false, b.refuseToPool(c, groups)
	}
	return false, nil
}

func endsInDigit(field string) bool { return strings.TrimRight(field, "0123456789") != field }

// numbersRuns reports whether a column's values in a cell are consecutive.
func numbersRuns(c *column, group []*line) bool {
	values := lists.Each(group, func(l *line) float64 { return roughly(l, c) })
	return slices.Max(values)-slices.Min(values) == float64(len(values)-1)
}

func (b *block) refuseToPool(c *column, groups [][]*line) error {
	orTrace := ""
	if b.isTrace(c, groups) {
		orTrace = c.flag(vocab.CheckpointRole) + " if it says how far a run had come, "
	}
	return b.refuse("the column %s varies among the runs of one algorithm on one problem; "+
		"give %s%s to keep its values apart, or %s to pool them",
		c.title(), orTrace, b.flagToSplit(c), c.ignoreFlag())
}

func (b *block) flagToSplit(c *column) string {
	if b.Columns[vocab.SettingRole] != "" && !b.has(vocab.DimRole) && !b.isText(c) {
		return c.flag(vocab.DimRole)
	}
	return c.flag(vocab.SettingRole)
}

func (b *block) splitBy(c *column) {
	c.used = true
	b.assume("each value of the column %s is a setting of its own (--ignore, --only)", c.title())
	isText := b.isText(c)
	value := ""
	for i := range b.lines {
		l := &b.lines[i]
		if l.summary {
			continue
		}
		if b.label(l.Row, vocab.ProblemRole) != "" {
			value = ""
		}
		value = cmp.Or(l.At(c.index), value) // a row that continues a problem keeps its value
		part := vocab.Setting(b.spelled(vocab.SettingRole, value))
		if !isText {
			part = vocab.Set(c.title(), value)
		}
		l.setting = l.setting.And(part)
	}
}
