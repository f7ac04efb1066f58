package roles

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

func (b *block) checkpointColumns() []*column {
	if c := b.labels[vocab.CheckpointRole]; c != nil {
		return []*column{c}
	}
	return lists.Where(b.free(), func(c *column) bool { return c.role == vocab.CheckpointRole })
}

func (b *block) hasCheckpoints() bool { return len(b.checkpointColumns()) > 0 }

// roughly reads a field only to put it in order. It is NaN if it is no number.
func roughly(l *line, c *column) float64 {
	value, err := strconv.ParseFloat(strings.Replace(l.At(c.index), ",", ".", 1), 64)
	if err != nil {
		return math.NaN()
	}
	return value
}

// traces cuts the cells into runs: by their numbers, or else where the checkpoints fall back.
func (b *block) traces(c *column, groups [][]*line) (runs [][]*line) {
	for _, group := range groups {
		if b.has(vocab.RunRole) {
			runs = append(runs, lists.GroupBy(group, func(l *line) int { return l.run })...)
			continue
		}
		start := 0
		for i := 1; i <= len(group); i++ {
			if i == len(group) || !(roughly(group[i], c) > roughly(group[i-1], c)) {
				runs = append(runs, group[start:i])
				start = i
			}
		}
	}
	return runs
}

// isTrace tells checkpoints from the evaluations that each run used, which rise only by chance.
func (b *block) isTrace(c *column, groups [][]*line) bool {
	runs := b.traces(c, groups)
	rows := 0
	startsAlike := true
	for _, run := range runs {
		rows += len(run)
		startsAlike = startsAlike && len(run) > 1 && run[0].At(c.index) == runs[0][0].At(c.index)
		if len(lists.Distinct(run, func(l *line) string { return l.At(c.index) })) < len(run) {
			return false
		}
	}
	if b.has(vocab.RunRole) {
		return rows > len(runs)
	}
	const longerThanByChance = 4
	return len(runs) > 0 && (startsAlike || rows >= longerThanByChance*len(runs))
}

// showsNoProgress reports whether a column such as iteration counts runs: it rises once through
// each cell, while the values go up and down, and often start between their extremes.
func (b *block) showsNoProgress(c *column, groups [][]*line) bool {
	if b.has(vocab.RunRole) || len(b.traces(c, groups)) > len(groups) {
		return false
	}
	var rises, falls, series, startsBetween int
	for _, group := range groups {
		for _, measure := range b.values {
			values := lists.Each(group, func(l *line) float64 { return roughly(l, measure) })
			for i, value := range values[1:] {
				if value > values[i] {
					rises++
				} else if value < values[i] {
					falls++
				}
			}
			series++
			if slices.Min(values) < values[0] && values[0] < slices.Max(values) {
				startsBetween++
			}
		}
	}
	const often = 4 // one in so many
	return often*min(rises, falls) >= rises+falls && often*startsBetween >= series
}

// reduceTraces keeps only the last checkpoint of each run.
func (b *block) reduceTraces() error {
	if !b.holdRuns {
		return nil
	}
	columns := b.checkpointColumns()
	if len(columns) == 0 && b.Rows == Checkpoints {
		b.keep(lists.Each(b.groups(), func(group []*line) *line { return group[len(group)-1] }))
		return nil
	}
	if !b.has(vocab.RunRole) && len(columns) == 0 {
		return nil
	}
	groups := b.groups()
	if b.has(vocab.RunRole) && !runsRepeat(groups) {
		return nil
	}
	for _, c := range columns {
		if !c.used && b.isTrace(c, groups) && b.showsNoProgress(c, groups) {
			b.assume("each row is a run, since the values do not improve with %s (%s)",
				c.title(), c.flag(vocab.CheckpointRole))
			continue
		}
		if c.used || b.isTrace(c, groups) {
			c.used = true
			b.assume("the column %s holds checkpoints, and the last of a run is its result "+
				"(--ignore, --column setting=NAME)", c.title())
			b.keep(lists.Each(b.traces(c, groups), func(run []*line) *line {
				return slices.MaxFunc(run, func(x, y *line) int {
					return cmp.Compare(roughly(x, c), roughly(y, c))
				})
			}))
			return nil
		}
	}
	return b.checkUntraced(columns, groups)
}

// checkUntraced refuses rows that are neither plainly runs nor plainly checkpoints.
func (b *block) checkUntraced(columns []*column, groups [][]*line) error {
	for _, c := range b.free() {
		isSide := c.role == vocab.IncidentalRole || c.role == vocab.CheckpointRole
		if b.has(vocab.RunRole) && isSide && variationOf(c, groups).isFactor {
			return b.refuse("the runs' numbers repeat for each %s; give %s to keep them apart, "+
				"or %s to pool them", c.title(), c.flag(vocab.SettingRole),
				b.labels[vocab.RunRole].ignoreFlag())
		}
	}
	for _, c := range columns {
		name := vocab.Plain(c.head)
		if (name == "milestone" || name == "checkpoint") && variationOf(c, groups).varies {
			return b.refuse("the column %s does not rise within runs; give %s if a run starts "+
				"wherever it falls back, or %s if each row is a run",
				c.title(), c.flag(vocab.CheckpointRole), c.ignoreFlag())
		}
	}
	return nil
}

func (b *block) keep(lines []*line) {
	b.lines = lists.Each(lines, func(l *line) line { return *l })
}
