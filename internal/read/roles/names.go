package roles

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// namedMetric returns the statistic that the sheet or the file is named after, if any.
func (b *block) namedMetric() vocab.Metric {
	if metric := vocab.MetricIn(b.from.sheet); metric != "" && b.SheetsAre == "" {
		return metric
	}
	if b.SheetsAre == Statistics {
		_, metric := withoutMetric(b.grid.Sheet)
		return metric
	}
	_, metric := withoutMetric(stem(b.from.path))
	isAmongOthers := len(b.family().metrics) > 1 && b.family().metrics[vocab.Mean]
	if metric != "" && (b.FilesAre == Statistics || b.FilesAre == "" && isAmongOthers) {
		return metric
	}
	if b.FoldersAre == Statistics {
		return vocab.MetricIn(folderOf(b.from.path))
	}
	if b.from.sheet == "" && (vocab.MetricIn(b.grid.Sheet) != "" ||
		vocab.MetricIn(stem(b.from.path)) == vocab.Mean) {
		return vocab.Mean // the one that was picked is the one to rank by
	}
	return ""
}

func (b *block) isGivenByName(kind string) bool {
	return slices.Contains([]string{b.SheetsAre, b.FilesAre, b.FoldersAre}, kind)
}

// lacks reports whether nothing has yet named the algorithms, the problems or the dimension.
func (b *block) lacks(kind string) bool {
	first := b.values[0]
	at := slices.IndexFunc(b.lines, func(l line) bool { return !l.summary })
	if at < 0 {
		return false
	}
	l := b.lines[at]
	switch kind {
	case Algorithms:
		return b.names.Algorithm+first.algorithm+l.algorithm == ""
	case Problems:
		return b.names.Problem+first.problem+l.problem == ""
	}
	return b.names.Dim+first.dim+l.dim == 0
}

// name gives the name of a sheet, a file or a folder a role.
func (b *block) name(place, name, kind string) error {
	switch kind {
	case Algorithms:
		b.names.Algorithm = b.spelled(vocab.AlgorithmRole, name)
	case Problems:
		b.names.Problem = b.spelled(vocab.ProblemRole, name)
	case Settings:
		b.names.Setting = b.names.Setting.And(vocab.Setting(name))
	case Dims:
		_, dim := withoutDim(name)
		bare, _ := strconv.Atoi(name) // 0 if it is no number
		b.names.Dim = cmp.Or(dim, max(bare, 0))
		if b.names.Dim == 0 {
			return usage.Errorf("%s: %q gives no dimension, as D30 would", b.grid.Name, name)
		}
	default:
		return nil
	}
	b.assume("the names of %s give the %s (--%s-are)", place, kind, place)
	return nil
}

// takeNames lets the sheet, the file and the folder say what the table does not.
func (b *block) takeNames() error {
	if b.verbatim {
		return nil
	}
	file := stem(b.from.path)
	folder := folderOf(b.from.path)
	if !b.holdRuns {
		b.names.Metric = b.namedMetric()
	}
	if b.names.Metric != "" && len(b.family().metrics) > 1 {
		file, _ = withoutMetric(file)
	}
	b.names.Higher = b.isHigherBetter()
	err := cmp.Or(
		b.name("sheets", b.grid.Sheet, b.SheetsAre),
		b.name("files", file, b.FilesAre),
		b.name("folders", folder, b.FoldersAre),
	)
	if err != nil {
		return err
	}
	if b.from.sheet != "" && b.SheetsAre == "" && vocab.MetricIn(b.from.sheet) == "" {
		if err := b.nameBySheet(); err != nil {
			return err
		}
	}
	return b.nameByPath(file, folder)
}

// isHigherBetter asks the heads what was measured, and the sheet and the file if they do not say.
func (b *block) isHigherBetter() bool {
	isLower := func(c *column) bool { return !vocab.IsHigherBetter(c.head) }
	isCentre := func(c *column) bool { return c.metrics == nil || c.metric() == vocab.Mean }
	centres := lists.Where(b.values, isCentre)
	if len(centres) > 0 && !slices.ContainsFunc(centres, isLower) {
		return true
	}
	head := b.values[0].head
	isTold := vocab.ErrorRole.IsIn(head) && vocab.Plain(head) != "value" && b.values[0].name != ""
	return !isTold && !vocab.IsErrorName(head) &&
		(vocab.IsHigherBetter(b.grid.Sheet) || vocab.IsHigherBetter(stem(b.from.path)))
}

func (b *block) nameBySheet() error {
	sheet := b.from.sheet
	isLabel := func(l line) bool {
		return strings.EqualFold(l.algorithm, sheet) || strings.EqualFold(l.problem, sheet)
	}
	kind := ""
	switch {
	case slices.ContainsFunc(b.lines, isLabel):
		kind = Parts
	case vocab.DimIn(sheet) > 0 && b.lacks(Dims):
		kind = Dims
	case vocab.DimIn(sheet) > 0:
		kind = Parts
	case vocab.IsGeneric(sheet) && !isPlain(sheet):
	case vocab.ErrorRole.IsIn(sheet):
		kind = Settings
	case b.lacks(Problems) && (vocab.IsProblemName(sheet) || !b.lacks(Algorithms)):
		kind = Problems
	case b.lacks(Algorithms) && !b.lacks(Problems):
		kind = Algorithms
	}
	if kind == "" {
		kinds := lists.Where([]string{Algorithms, Problems}, b.lacks)
		if len(kinds) == 0 {
			kinds = []string{Settings, Parts}
		}
		return usage.Errorf("%s: say what the sheets are with --sheets-are %s, "+
			"or pick one with --sheet", b.grid.Name, strings.Join(kinds, " or --sheets-are "))
	}
	return b.name("sheets", sheet, kind)
}

func (b *block) nameByPath(file, folder string) error {
	if b.FilesAre != "" {
		file = ""
	}
	if b.FoldersAre != "" {
		folder = ""
	}
	if len(b.paths) > 1 && b.holdRuns {
		file, _ = without(file, isRunName)
	}
	if len(b.family().dims) > 1 && b.lacks(Dims) {
		var inFile, inFolder int
		file, inFile = withoutDim(file)
		folder, inFolder = withoutDim(folder)
		if b.names.Dim = cmp.Or(inFile, inFolder); b.names.Dim > 0 {
			b.assume("the names of files or folders give the dimensions (--files-are)")
		}
	}
	folders := b.family().folders[strings.ToLower(stem(b.from.path))]
	hasTwins := len(folders) > 1 && folder != "" && !vocab.IsGeneric(folder)
	lacking := lists.Where([]string{Algorithms, Problems}, b.lacks)
	if len(lacking) == 2 {
		return b.nameBoth(file, folder, hasTwins)
	}
	if len(lacking) == 0 {
		return nil
	}
	kind := lacking[0]
	rest := b.withoutLabels(file)
	saysNothing := vocab.IsGeneric(rest) && !isPlain(rest)
	switch {
	case folder != "" && saysNothing && (hasTwins || rest != stem(b.from.path)):
		return b.name("folders", folder, kind)
	case hasTwins && b.withoutLabels(folder) == folder:
		if len(b.family().folders) == 1 {
			return b.name("folders", folder, kind)
		}
		return usage.Errorf("%s has the name of a file in another folder; give --folders-are %s, "+
			"or --folders-are settings or --folders-are parts if the files name the %s",
			b.from.path, kind, kind)
	}
	return b.name("files", cmp.Or(rest, stem(b.from.path)), kind)
}

// withoutLabels takes out of a name what the rows say too, as the 3 and the 10 of Fern_3_10.
func (b *block) withoutLabels(name string) string {
	if len(b.paths) < 2 || len(b.lines) == 0 {
		return name
	}
	first := b.lines[0].cell
	isConstant := func(of func(line) string) string {
		if slices.ContainsFunc(b.lines, func(l line) bool {
			return !l.summary && of(l) != of(b.lines[0])
		}) {
			return ""
		}
		return vocab.Plain(of(b.lines[0]))
	}
	problem := isConstant(func(l line) string { return l.problem })
	algorithm := isConstant(func(l line) string { return l.algorithm })
	dim := isConstant(func(l line) string { return strconv.Itoa(l.dim) })
	isLabel := func(word string) bool {
		word = vocab.Plain(word)
		isDim := first.dim > 0 && dim != "" && (word == dim || vocab.DimIn(word) == first.dim)
		isProblem := problem != "" &&
			strings.TrimLeft(word, "f0") == strings.TrimLeft(problem, "f0")
		return isDim || isProblem || word != "" && word == algorithm
	}
	if isLabel(name) {
		return ""
	}
	rest, _ := without(name, isLabel)
	return rest
}

// nameBoth is for a table that names neither its algorithm nor its problem.
func (b *block) nameBoth(file, folder string, hasTwins bool) error {
	rest, problem := without(file, vocab.IsProblemName)
	switch {
	case problem != "" && !vocab.IsGeneric(rest):
		return cmp.Or(b.name("files", rest, Algorithms), b.name("files", problem, Problems))
	case vocab.IsProblemName(folder) && problem == "":
		return cmp.Or(b.name("files", file, Algorithms), b.name("folders", folder, Problems))
	case problem != "" && folder != "" && len(b.paths) > 1:
		return cmp.Or(b.name("folders", folder, Algorithms), b.name("files", problem, Problems))
	case hasTwins:
		return usage.Errorf("%s names neither its algorithm nor its problem; give --folders-are "+
			"algorithms if the file names the problem, or else --folders-are problems", b.from.path)
	}
	file = cmp.Or(file, stem(b.from.path))
	if !b.holdRuns && len(b.lines) > 1 && !b.has(vocab.MetricRole) {
		b.numberProblems(nil) // each row of summaries is a problem of its own
		return b.name("files", file, Algorithms)
	}
	return cmp.Or(b.name("files", file, Algorithms), b.name("files", file, Problems))
}
