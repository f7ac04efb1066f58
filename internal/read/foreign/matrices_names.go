package foreign

import (
	"cmp"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/usage"
)

// A parsedName is what a matrix's name says.
type parsedName struct {
	course
	algorithm, remark string
	// first and second are the function and the dimension, in that order if isLabelled.
	first, second int
	isLabelled    bool
}

const separators = "_ -."

var (
	// matrixName is ALGORITHM_FUNCTION_D, perhaps without the algorithm or with a suffix.
	matrixName = regexp.MustCompile(
		`^(?:(.*?)[_ -]+)?[fF]?(\d{1,4})[_ -]+[dD]?(\d{1,4})(\D*)$`)
	// remarkedName has a suffix with numbers of its own, as in PSO_5_30_pop_40.
	remarkedName = regexp.MustCompile(
		`^(?:(.*?)[_ -]+)??[fF]?(\d{1,4})[_ -]+[dD]?(\d{1,4})([_ -]+\pL.*)$`)

	// These find a number by its label: the whole in the first group, the number in a later one.
	dimLabel = regexp.MustCompile(
		`(?i)(?:^|\PL)((?:d|dims?|dimension)[_ =-]?(\d{1,4}))(?:\D|$)`)
	dimUnit       = regexp.MustCompile(`(?i)(?:^|\D)((\d{1,4})[_ -]?(?:d|dims?))(?:\PL|$)`)
	functionLabel = regexp.MustCompile(
		`(?:^|\PL|\p{Ll})(F(\d{1,4}))|` +
			`(?i:(?:^|\PL)((?:f|fn|func?|function|problem)[_ =-]?(\d{1,4})))`)
	loneNumber = regexp.MustCompile(`(?:^|.*[_ -])((\d{1,4}))(?:[_ -]|$)`)

	// genericName matches what names no algorithm.
	genericName = regexp.MustCompile(
		`(?i)^((results?|res|data|errors?|fitness|out(put)?|matrix|raw|txt|cec[ _-]?\d*|` +
			`(d|dim)[ _-]?\d+|\d+d)[ _-]*)*$`)
)

// usualDims are the dimensions of the competitions, but for 2020.
var (
	usualDims = []int{10, 20, 30, 50, 100}
	dims2020  = []int{5, 10, 15, 20}
)

func isUsualDim(n int) bool { return slices.Contains(usualDims, n) || slices.Contains(dims2020, n) }

func (n parsedName) hasUsualDim() bool { return isUsualDim(n.first) || isUsualDim(n.second) }

// namesAreGiven reports whether flags say that files are matrices, whatever they are called.
func (im *importer) namesAreGiven() bool { return im.Names != nil || im.Function != 0 }

// promisesMatrix reports whether a file is so clearly named as a matrix that it must be one.
func (im *importer) promisesMatrix(path string) bool {
	const mostFunctions = 100
	name, isNamed := im.splitName(path)
	isPlausible := name.hasUsualDim() && max(name.first, name.second) <= mostFunctions
	return isNamed && isPlausible && !strayName.MatchString(stem(path))
}

// splitName reports whether a name, with the flags and folders, gives a function and a dimension.
func (im *importer) splitName(path string) (name parsedName, complete bool) {
	if im.Names != nil {
		name, complete = im.Names.split(path)
		if !complete {
			return name, false
		}
	} else {
		name, complete = plainName(stem(path))
		if complete && im.Function == 0 {
			return name, true
		}
		if !complete {
			name = labelledName(stem(path), cmp.Or(im.Dim, dimOfFolder(path)) != 0)
		}
	}
	name.isLabelled = true
	name.first = cmp.Or(im.Function, name.first)
	name.second = cmp.Or(name.second, im.Dim, dimOfFolder(path))
	return name, name.first != 0 && name.second != 0
}

// plainName reads a name in the competitions' own form.
func plainName(stem string) (parsedName, bool) {
	plain, isPlain := matchName(matrixName, stem)
	if isPlain && plain.hasUsualDim() {
		return plain, true
	}
	remarked, isRemarked := matchName(remarkedName, stem)
	if isRemarked && remarked.hasUsualDim() {
		return remarked, true
	}
	return plain, isPlain
}

func matchName(pattern *regexp.Regexp, stem string) (name parsedName, matches bool) {
	parts := pattern.FindStringSubmatch(stem)
	if parts == nil {
		return name, false
	}
	name.algorithm = parts[1]
	name.first, _ = strconv.Atoi(parts[2]) // both were just matched
	name.second, _ = strconv.Atoi(parts[3])
	name.remark = strings.Trim(parts[4], separators)
	return name, true
}

// labelledName reads names such as M-3-D-10 and PSO_30D_F5. A number without a label is the
// function only where the dimension is known.
func labelledName(stem string, hasDim bool) (name parsedName) {
	from := len(stem) // the stretch that has the numbers
	to := 0
	rest := stem
	take := func(patterns ...*regexp.Regexp) int {
		number, start, end := findNumber(rest, patterns...)
		if number != 0 {
			from = min(from, start)
			to = max(to, end)
			rest = rest[:start] + strings.Repeat("_", end-start) + rest[end:]
		}
		return number
	}
	name.first = take(functionLabel)
	name.second = take(dimLabel, dimUnit)
	switch {
	case name.first == 0 && (hasDim || name.second != 0):
		name.first = take(loneNumber)
	case name.first != 0 && name.second == 0 && !hasDim:
		name.second = take(loneNumber)
	}
	name.algorithm = strings.Trim(stem[:from], separators)
	name.remark = strings.Trim(stem[max(from, to):], separators)
	if name.algorithm == "" { // as in F5_D30_PSO
		name.algorithm, name.remark = name.remark, ""
	}
	return name
}

// findNumber returns the number that the first fitting pattern finds, or 0, and where it stands
// with its label.
func findNumber(text string, patterns ...*regexp.Regexp) (number, start, end int) {
	for _, pattern := range patterns {
		at := slices.DeleteFunc(pattern.FindStringSubmatchIndex(text), func(i int) bool {
			return i < 0 // the groups of an alternative that was not taken
		})
		if len(at) > 0 {
			number, _ = strconv.Atoi(text[at[4]:at[5]]) // it was just matched
			return number, at[2], at[3]
		}
	}
	return 0, 0, 0
}

func dimOfFolder(path string) int {
	dim, _, _ := findNumber(filepath.Base(filepath.Dir(path)), dimLabel, dimUnit)
	return dim
}

// foldersOf returns the names of the folders and archives that lead to a file, the nearest last.
func foldersOf(path string) []string {
	folders := strings.Split(filepath.Dir(absolute(path)), string(filepath.Separator))
	for i, folder := range folders {
		if extensionOf(folder) == archiveExtension {
			folders[i] = stem(folder)
		}
	}
	return folders
}

// algorithmOfFolder passes over a folder or two with a name such as results or D10.
func algorithmOfFolder(path string) string {
	const farthest = 3
	folders := foldersOf(path)
	for _, folder := range slices.Backward(folders[max(0, len(folders)-farthest):]) {
		if !genericName.MatchString(folder) {
			return folder
		}
	}
	return cmp.Or(folders[len(folders)-1], "unnamed")
}

// A NamePattern says where the names of matrices have their algorithm, function and dimension.
type NamePattern struct{ pattern *regexp.Regexp }

var (
	placeholder  = regexp.MustCompile(`\{[^{}]*\}|\*|[^{*]+|\{`)
	placeholders = map[string]string{
		"{algorithm}": `(?P<algorithm>[^/]+?)`,
		"{function}":  `(?P<function>\d{1,4})`,
		"{dim}":       `(?P<dim>\d{1,4})`,
		"*":           `[^/]*?`,
	}
)

// ParseNamePattern reads a pattern such as {algorithm}/M-{function}-D-{dim}*.
func ParseNamePattern(text string) (*NamePattern, error) {
	var expression strings.Builder
	for _, part := range placeholder.FindAllString(text, -1) {
		if strings.HasPrefix(part, "{") && placeholders[part] == "" {
			return nil, usage.Errorf("it knows {algorithm}, {function}, {dim} and *, and not %s",
				part)
		}
		expression.WriteString(cmp.Or(placeholders[part], regexp.QuoteMeta(part)))
	}
	pattern, err := regexp.Compile(fmt.Sprintf(`(?i)(?:^|/)%s(?:\.\w+)?$`, &expression))
	if err != nil {
		return nil, usage.Errorf("it is no pattern: %w", err)
	}
	return &NamePattern{pattern: pattern}, nil
}

func (p *NamePattern) split(path string) (name parsedName, matches bool) {
	whole := strings.Join(append(foldersOf(path), filepath.Base(path)), "/")
	parts := p.pattern.FindStringSubmatch(whole)
	if parts == nil {
		return name, false
	}
	part := func(key string) string {
		if i := p.pattern.SubexpIndex(key); i >= 0 {
			return parts[i]
		}
		return ""
	}
	name.algorithm = part("algorithm")
	name.first, _ = strconv.Atoi(part("function")) // 0 if the pattern has none
	name.second, _ = strconv.Atoi(part("dim"))
	return name, true
}
