package roles

import (
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// findLabels gives a role to each column that says whose number a row holds: by a flag, else by its
// head, else by what it holds.
func (b *block) findLabels() error {
	b.labels = map[vocab.Role]*column{}
	if err := b.obeyFlags(); err != nil {
		return err
	}
	if b.Printed {
		// A column called function goes before one called problem, which may hold a title.
		b.claimHead(vocab.ProblemRole, "function")
		b.claim(vocab.TableRole)
		b.claim(vocab.NoteRole)
	}
	for _, role := range []vocab.Role{
		vocab.AlgorithmRole, vocab.ProblemRole, vocab.DimRole, vocab.SettingRole, vocab.RunRole,
		vocab.OptimumRole,
	} {
		b.claim(role)
	}
	if b.Printed && b.headed("value") != nil && b.headed("metric") != nil {
		b.verbatim = true
		b.claimHead(vocab.MetricRole, "metric")
		b.claimHead(vocab.ValueRole, "value")
		b.claimHead(vocab.ProblemRole, "f")
		return nil
	}
	b.claimStatistics()
	for _, c := range b.free() {
		c.role = b.sideRole(c)
		c.used = c.head == "" && b.all(c, func(string) bool { return false }) // padding
	}
	b.claimFirstColumn()
	b.claimInstances()
	return nil
}

// claimInstances takes named instances for the problems, where no other column gives those.
func (b *block) claimInstances() {
	for _, c := range b.free() {
		if b.has(vocab.AlgorithmRole) && !b.has(vocab.ProblemRole) && isInstance(c) && b.isText(c) {
			b.give(c, vocab.ProblemRole)
		}
	}
}

// headed returns the column that has a plain name, or nil.
func (b *block) headed(name string) *column {
	for _, c := range b.columns {
		if vocab.Plain(c.head) == name {
			return c
		}
	}
	return nil
}

func (b *block) claimHead(role vocab.Role, name string) {
	if c := b.headed(name); c != nil && !c.used && !b.has(role) {
		b.give(c, role)
	}
}

// claim gives a role to the column whose head fits it best, unless its values speak against that.
func (b *block) claim(role vocab.Role) {
	if b.has(role) {
		return
	}
	for _, c := range bestFits(b.free(), role) {
		if b.canBe(c, role) {
			b.give(c, role)
			return
		}
	}
}

// bestFits returns the columns whose heads name a role, the likeliest first.
func bestFits(columns []*column, role vocab.Role) []*column {
	fitting := lists.Where(columns, func(c *column) bool { return role.IsIn(c.head) })
	slices.SortStableFunc(fitting, func(a, b *column) int {
		first, _ := role.Fit(a.head)
		second, _ := role.Fit(b.head)
		return first - second
	})
	return fitting
}

func (b *block) canBe(c *column, role vocab.Role) bool {
	name := vocab.Plain(c.head)
	switch {
	case role == vocab.DimRole && name == "d": // unless the algorithms are A, B, C and D
		followsC := c.index > 0 && vocab.Plain(b.columns[c.index-1].head) == "c"
		return !followsC && b.most(c, b.isCount)
	case role == vocab.RunRole && strings.Contains(name, "seed"):
		first := b.body[0].At(c.index)
		isConstant := b.all(c, func(field string) bool { return field == first })
		return b.all(c, b.isCount) && (!isConstant || len(b.body) == 1)
	case role == vocab.OptimumRole:
		isBestOfRuns := name == "fmin" && b.headed("fmax") != nil && b.has(vocab.AlgorithmRole)
		return !isBestOfRuns && !b.most(c, isName)
	case role == vocab.AlgorithmRole, role == vocab.ProblemRole:
		return slices.Contains(role.Names(), name) || !b.most(c, b.isMeasured)
	}
	return true
}

// claimStatistics finds the column that holds names of statistics, under any head or none.
func (b *block) claimStatistics() {
	isStatistic := func(field string) bool { return !isPlain(field) && metricsIn(field) != nil }
	top := b.body[:min(len(b.body), deepestHeader)]
	for _, c := range b.free() {
		mentions := func(metrics ...vocab.Metric) bool {
			return slices.ContainsFunc(top, func(row tabular.Row) bool {
				named := metricsIn(row.At(c.index))
				return named != nil && slices.Contains(metrics, named[0])
			})
		}
		// Beside a column of problems, a mean among other words is enough.
		isBeside := b.labelsLeftOf(c)
		hasCentre := mentions(vocab.Mean, vocab.SD)
		isBacked := hasCentre || mentions(vocab.Median) || vocab.MetricRole.IsIn(c.head) ||
			isBeside && mentions(vocab.Best, vocab.Rank, vocab.SuccessRate)
		isEvident := isBeside && hasCentre && b.most(c, isName) ||
			isBacked && b.most(c, isStatistic)
		isNamed := b.Printed && vocab.Plain(c.head) == "metric"
		if !b.has(vocab.MetricRole) && (isNamed || isEvident) {
			b.give(c, vocab.MetricRole)
		}
	}
}

// labelsLeftOf reports whether a column to the left could name the problems.
func (b *block) labelsLeftOf(c *column) bool {
	return slices.ContainsFunc(b.columns[:c.index], func(left *column) bool {
		return left.role == vocab.ProblemRole || b.most(left, isName)
	})
}

// sideRole returns the role of a column that is known to hold no results, or else "".
func (b *block) sideRole(c *column) vocab.Role {
	// A short head may as well be an algorithm's, and so needs values that fit.
	isShort := len(vocab.Plain(c.head)) <= 3
	describes := !isShort || !b.most(c, b.isMeasured)
	switch {
	case vocab.NoteRole.IsIn(c.head):
		return vocab.NoteRole
	case vocab.IncidentalRole.IsIn(c.head), vocab.RunRole.IsIn(c.head) && b.has(vocab.RunRole):
		return vocab.IncidentalRole
	case endsInTime(c.head):
		return vocab.IncidentalRole
	case vocab.CheckpointRole.IsIn(c.head) && describes:
		return vocab.CheckpointRole
	case (vocab.DescriptorRole.IsIn(c.head) || vocab.DimRole.IsIn(c.head)) && describes &&
		vocab.Plain(c.head) != "d":
		return vocab.DescriptorRole
	case (vocab.Plain(c.head) == "" || vocab.IndexRole.IsIn(c.head)) && b.countsUp(c):
		return vocab.IndexRole
	}
	return ""
}

// endsInTime reports whether a head is like "jDE time".
func endsInTime(head string) bool {
	words := vocab.Words(head)
	times := []string{"time", "runtime", "seconds", "secs", "evals", "evaluations"}
	isTime := func(word string) bool { return slices.Contains(times, word) }
	return len(words) > 1 && slices.ContainsFunc(words[1:], isTime) &&
		!vocab.CheckpointRole.IsIn(head) && !vocab.DescriptorRole.IsIn(head) &&
		!vocab.IsErrorName(head) && !slices.Contains(words, "fitness")
}
