package foreign

import (
	"cmp"
	"encoding/json"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/tabular"
)

// matrixName is ALGORITHM_FUNCTION_D, perhaps without the algorithm or with a suffix.
var matrixName = regexp.MustCompile(`^(?:(.*?)[_ -]+)?[fF]?(\d{1,4})[_ -]+[dD]?(\d{1,4})(?:\D*)$`)

// manifestName is the file in which our export says what each matrix is, since a name cannot say
// all.
const manifestName = "antipode.manifest"

// A manifest describes the matrices of a folder, by their files' names.
type manifest map[string]matrix

// usualDims are the dimensions of the competitions.
var usualDims = []int{10, 20, 30, 50, 100}

// A parsedName is what a matrix's name says, before it is known which number is the dimension.
type parsedName struct {
	path, algorithm string
	first, second   int
}

// identify says what each file holds. Those that a manifest lists come first; the others, which
// are known by their names, follow by dimension and function.
func (im *importer) identify(paths []string) ([]matrix, error) {
	var listed []matrix
	var names []parsedName
	manifests := map[string]manifest{}
	for _, path := range paths {
		dir := filepath.Dir(path)
		if _, looked := manifests[dir]; !looked {
			found, err := readManifest(dir)
			if err != nil {
				return nil, err
			}
			manifests[dir] = found
		}
		if m, isListed := manifests[dir][filepath.Base(path)]; isListed {
			m.path = path
			listed = append(listed, m)
			continue
		}
		name, err := parseName(path)
		if err != nil {
			return nil, err
		}
		names = append(names, name)
	}
	var named []matrix
	for _, entry := range lists.GroupBy(names, func(n parsedName) string { return n.algorithm }) {
		named = append(named, im.resolveNames(entry)...)
	}
	slices.SortStableFunc(named, func(a, b matrix) int {
		return cmp.Or(a.Dim-b.Dim, a.function-b.function)
	})
	return append(listed, named...), nil
}

// readManifest returns nil for a folder that has none which can be opened.
func readManifest(dir string) (found manifest, _ error) {
	path := filepath.Join(dir, manifestName)
	content, err := tabular.ReadFile(path, limits.File)
	if err == nil && json.Unmarshal(content, &found) != nil {
		return nil, usage.Errorf("%s is damaged; without it the files are read by their names",
			path)
	}
	return found, nil
}

// parseName takes the folder's name for that of an algorithm which the file's name lacks.
func parseName(path string) (parsedName, error) {
	parts := matrixName.FindStringSubmatch(stem(path))
	if parts == nil {
		return parsedName{}, usage.Errorf("%s: the name of a CEC matrix must end in its function "+
			"and dimension, as in PSO_5_30.txt", path)
	}
	dir, _ := filepath.Abs(filepath.Dir(path)) // it was just read, so it has a path
	name := parsedName{path: path, algorithm: cmp.Or(parts[1], filepath.Base(dir))}
	name.first, _ = strconv.Atoi(parts[2]) // both were just matched
	name.second, _ = strconv.Atoi(parts[3])
	return name, nil
}

// resolveNames decides, for all files of one algorithm, which number is the dimension.
func (im *importer) resolveNames(entry []parsedName) (matrices []matrix) {
	order := cmp.Or(im.NameOrder, likelyOrder(entry))
	for _, name := range entry {
		function := name.first
		dim := name.second
		if order == "dim-function" {
			function, dim = dim, function
		}
		matrices = append(matrices, matrix{
			Case:      recorded.Case{Problem: fmt.Sprint("f", function), Dim: dim},
			Algorithm: name.algorithm,
			path:      name.path,
			function:  function,
		})
		im.assume(name.path, "a CEC matrix, named in the order "+order+" (--layout, --name-order)")
	}
	return matrices
}

// likelyOrder is the competitions' own, unless only the first numbers can all be dimensions.
func likelyOrder(entry []parsedName) string {
	firstFits := true
	secondFits := true
	for _, name := range entry {
		firstFits = firstFits && slices.Contains(usualDims, name.first)
		secondFits = secondFits && slices.Contains(usualDims, name.second)
	}
	if firstFits && !secondFits {
		return "dim-function"
	}
	return "function-dim"
}
