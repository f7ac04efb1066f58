package roles

import (
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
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

func (b *block) obeyFlags() error {
	for name, value := range b.Only {
		c, err := b.named("--only", name)
		if err != nil {
			return err
		}
		b.body = lists.Where(b.body, func(row tabular.Row) bool {
			return strings.EqualFold(row.At(c.index), value)
		})
		if len(b.body) == 0 {
			return b.refuse("--only: no row has %q in the column %s", value, c.title())
		}
	}
	for _, name := range b.Ignore {
		if _, err := b.named("--ignore", name); err != nil && len(b.paths) < 2 && b.isFirst() {
			return err
		}
		for _, c := range b.columns {
			if c.isCalled(name) {
				c.used = true
				b.assume("the column %s is left out, as --ignore says", c.title())
			}
		}
	}
	for _, role := range Settable {
		if name := b.Columns[role]; name != "" {
			c, err := b.named("--column", name)
			if err != nil {
				return err
			}
			b.give(c, role)
		}
	}
	return nil
}

// isFirst reports whether no values stand above the block, whose heads a flag may have meant.
func (b *block) isFirst() bool {
	at := b.headerAt(b.grid.Rows)
	return at < 0 || b.header.Line < b.grid.Rows[at].Line+tallestHeader
}

func (c *column) isCalled(name string) bool {
	plain := vocab.Plain(name)
	isNamed := plain != "" && (plain == vocab.Plain(c.head) || plain == vocab.Plain(c.name))
	return isNamed || name == c.head || name == strconv.Itoa(c.index+1)
}

// named finds the column that a flag gives by its head, or else by its number.
func (b *block) named(flag, name string) (*column, error) {
	for _, fits := range []func(*column) bool{
		func(c *column) bool { return strings.EqualFold(c.head, name) },
		func(c *column) bool { return c.isCalled(name) },
	} {
		if i := slices.IndexFunc(b.columns, fits); i >= 0 {
			return b.columns[i], nil
		}
	}
	heads := lists.Each(b.columns, (*column).title)
	return nil, b.refuse("%s: %w", flag, usage.Unknown("column", name, heads))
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

func (b *block) isCount(field string) bool {
	if isPlain(field) && len(field) < 15 && !strings.ContainsAny(field, ".-eEnN") {
		return true
	}
	_, err := b.grid.Count(tabular.Row{Fields: []string{field}}, 0)
	return err == nil
}

// isMeasured reports whether a field is a value that no label or count would be.
func (b *block) isMeasured(field string) bool { return isValue(field) && !b.isCount(field) }

// all reports whether every field of a column that is not blank meets a condition.
func (b *block) all(c *column, meets func(string) bool) bool {
	return !slices.ContainsFunc(b.body, func(row tabular.Row) bool {
		return row.At(c.index) != "" && !meets(row.At(c.index))
	})
}

// most reports whether over half of a column's fields that are not blank meet a condition. A sample
// from all over a long table is enough.
func (b *block) most(c *column, meets func(string) bool) bool {
	const sample = 200
	lead := 0
	for i := 0; i < len(b.body); i += 1 + len(b.body)/sample {
		row := b.body[i]
		switch field := row.At(c.index); {
		case field == "", dimOf(row) > 0:
		case meets(field):
			lead++
		default:
			lead--
		}
	}
	return lead > 0
}

// isText reports whether a column has words and no value. A heading that spans it does not count.
func (b *block) isText(c *column) bool {
	hasWords := false
	for _, row := range b.body {
		field := row.At(c.index)
		if isValue(field) && !threeCounts.MatchString(field) {
			return false
		}
		hasWords = hasWords || isName(field) && !isSpan(row)
	}
	return hasWords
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

// countsUp reports whether a column numbers the rows from 0 or 1. Summaries may follow.
func (b *block) countsUp(c *column) bool {
	start, err := strconv.Atoi(b.body[0].At(c.index))
	if err != nil || start != 0 && start != 1 {
		return false
	}
	for i, row := range b.body {
		if field := row.At(c.index); field != strconv.Itoa(start+i) {
			return vocab.IsSummary(field, true)
		}
	}
	return true
}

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
