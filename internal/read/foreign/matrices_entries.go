package foreign

import (
	"cmp"
	"encoding/json"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/recorded"
)

// manifestName is the file in which our export says what each matrix is, since a name cannot say
// all.
const manifestName = "antipode.manifest"

// A manifest describes the matrices of a folder, by their files' names.
type manifest map[string]matrix

// identify says what each file holds. Those that a manifest lists come first; the others, which
// are known by their names, follow by dimension and function.
func (im *importer) identify(courses []course) ([]matrix, error) {
	var listed []matrix
	var names []parsedName
	manifests := map[string]manifest{}
	for _, c := range courses {
		dir := filepath.Dir(c.path)
		if _, looked := manifests[dir]; !looked {
			found, err := im.readManifest(dir)
			if err != nil {
				return nil, err
			}
			manifests[dir] = found
		}
		if m, isListed := manifests[dir][filepath.Base(c.path)]; isListed {
			m.course = c
			listed = append(listed, m)
			continue
		}
		name, isNamed := im.splitName(c.path)
		name.course = c
		if isNamed {
			names = append(names, name)
		} else if err := im.passOver(c.path, unnamedMatrix(c.path)); err != nil {
			return nil, err
		}
	}
	names = im.withoutCompanions(names)
	im.nameAlgorithms(names)
	var named []matrix
	for _, entry := range lists.GroupBy(names, func(n parsedName) string { return n.algorithm }) {
		named = append(named, im.resolveNames(entry)...)
	}
	slices.SortStableFunc(named, func(a, b matrix) int {
		return cmp.Or(a.Dim-b.Dim, a.function-b.function)
	})
	return append(listed, named...), nil
}

func unnamedMatrix(path string) error {
	return noFormError{usage.Errorf("%s: the name of a CEC matrix must end in its function and "+
		"dimension, as in PSO_5_30.txt; or give --function and --dim, or a pattern such as "+
		"--names '{algorithm}-{dim}-{function}'", path)}
}

// readManifest returns nil for a folder that has none which can be opened.
func (im *importer) readManifest(dir string) (found manifest, _ error) {
	path := filepath.Join(dir, manifestName)
	file, err := im.open(path)
	if err == nil && json.Unmarshal(file.content, &found) != nil {
		return nil, usage.Errorf("%s is damaged; without it the files are read by their names",
			path)
	}
	return found, nil
}

// nameAlgorithms takes the folder for the algorithm wherever its files' names tell none apart.
func (im *importer) nameAlgorithms(names []parsedName) {
	im.shiftNumberedRemarks(names)
	prefixes := map[string][]string{} // of a folder's files
	for _, name := range names {
		dir := filepath.Dir(name.path)
		prefix := cmp.Or(name.algorithm, name.remark)
		if !slices.Contains(prefixes[dir], prefix) {
			prefixes[dir] = append(prefixes[dir], prefix)
		}
	}
	for i := range names {
		name := &names[i]
		isLetter := name.isLabelled && utf8.RuneCountInString(name.algorithm) == 1
		isAlone := len(prefixes[filepath.Dir(name.path)]) == 1 && im.Names == nil
		saysNothing := isAlone && (isLetter || genericName.MatchString(name.algorithm))
		hasSuffix := name.remark != "" && !runRemark.MatchString(name.remark)
		switch {
		case im.Algorithm != "":
			name.algorithm = im.Algorithm
		case name.algorithm == "" && hasSuffix && !isAlone:
			name.algorithm = name.remark // as in F5_D30_PSO beside F5_D30_DE
		case name.algorithm == "" || saysNothing:
			name.algorithm = algorithmOfFolder(name.path)
			im.assume(name.path, "the folder names the algorithm (--algorithm, --names)")
		}
	}
}

// shiftNumberedRemarks rereads PSO_3_10_40 and PSO_4_10_40, which are two functions of one
// algorithm rather than two algorithms on f10.
func (im *importer) shiftNumberedRemarks(names []parsedName) {
	type key struct {
		algorithm     string
		first, second int
	}
	shifted := map[int]parsedName{} // by index
	functions := map[key][]int{}
	for i, name := range names {
		earlier, matches := matchName(matrixName, fmt.Sprint(name.algorithm, "_", name.first))
		if matches && !name.isLabelled && earlier.algorithm != "" && isUsualDim(earlier.second) {
			shifted[i] = earlier
			k := key{earlier.algorithm, name.first, name.second}
			functions[k] = append(functions[k], earlier.first)
		}
	}
	for i, earlier := range shifted {
		name := names[i]
		alike := functions[key{earlier.algorithm, name.first, name.second}]
		hasOtherFunctions := slices.ContainsFunc(names, func(n parsedName) bool {
			return n.algorithm == name.algorithm && !isUsualDim(n.first)
		})
		if im.NameOrder == "" && !hasOtherFunctions && len(alike) > 1 && slices.Min(alike) < 10 {
			earlier.course = name.course
			earlier.remark = fmt.Sprint(name.second)
			names[i] = earlier
		}
	}
}

// resolveNames decides, for all files of one algorithm, which number is the dimension.
func (im *importer) resolveNames(entry []parsedName) (matrices []matrix) {
	order := cmp.Or(im.NameOrder, likelyOrder(entry))
	for _, name := range entry {
		function := name.first
		dim := name.second
		if order == "dim-function" && !name.isLabelled {
			function, dim = dim, function
		}
		matrices = append(matrices, matrix{
			Case:      recorded.Case{Problem: fmt.Sprint("f", function), Dim: dim},
			Algorithm: name.algorithm,
			course:    name.course,
			function:  function,
		})
		if name.isLabelled {
			im.assume(name.path, "a CEC matrix (--layout, --names)")
		} else {
			im.assume(name.path,
				"a CEC matrix, named in the order "+order+" (--layout, --name-order)")
		}
	}
	im.tellApart(matrices, entry)
	return matrices
}

// likelyOrder is the competitions' own, unless only the first numbers can all be dimensions.
func likelyOrder(entry []parsedName) string {
	firstFits := true
	secondFits := true
	for _, name := range lists.Where(entry, func(n parsedName) bool { return !n.isLabelled }) {
		fits := func(dim int) bool { return slices.Contains(usualDims, dim) }
		if name.rows == rows2020 {
			fits = isUsualDim
		}
		firstFits = firstFits && fits(name.first)
		secondFits = secondFits && fits(name.second)
	}
	if firstFits && !secondFits {
		return "dim-function"
	}
	return "function-dim"
}

var runRemark = regexp.MustCompile(`(?i)^(r|run|seed|trial|part)[ _-]?\d+$`)

// tellApart deals with files of one name that hold the same case: their suffixes make them further
// runs or variants, or else their folders make them different algorithms.
func (im *importer) tellApart(matrices []matrix, entry []parsedName) {
	cases := lists.Distinct(matrices, func(m matrix) recorded.Case { return m.Case })
	if len(cases) == len(matrices) {
		return
	}
	remarks := lists.Distinct(entry, func(n parsedName) string { return n.remark })
	folders := lists.Distinct(entry, func(n parsedName) string { return algorithmOfFolder(n.path) })
	for i, name := range entry {
		m := &matrices[i]
		switch {
		case runRemark.MatchString(name.remark):
			m.isPart = true
			im.assume(m.path, "the suffix numbers runs, which are pooled")
		case im.Algorithm != "":
		case len(remarks) > 1:
			m.Algorithm = strings.TrimSuffix(m.Algorithm+"_"+name.remark, "_")
			im.assume(m.path, "the suffix tells algorithms apart (--names)")
		case len(folders) > 1:
			m.Algorithm = algorithmOfFolder(m.path)
			im.assume(m.path, "several folders have this name, so each is an algorithm (--names)")
		}
	}
}
