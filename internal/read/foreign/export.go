package foreign

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"math"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/version"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/optim"
)

// An Exporter makes the files of one format, in a folder of its Name. Each suite and setting gets a folder of its own in that, since the
// formats know a function only by its number.
type Exporter struct {
	Name  string
	files func(dir string, cells []recorded.Cell, names fileNames) []File
}

// Exporters lists the formats.
var Exporters = []Exporter{{"iohprofiler", iohFiles}, {"cec", matrixFiles}}

// Exportable reports whether all of a cell's runs have a trace, from a finite first value.
func Exportable(c recorded.Cell) bool {
	return len(c.Records) > 0 && !slices.ContainsFunc(c.Records, func(r harness.Record) bool { return len(r.Series[optim.Convergence]) == 0 })
}

// A File is a path with slashes, and what to write there.
type File struct {
	Path  string
	Write func(io.Writer) error
}

// Files returns the files for some cells, which must be Exportable.
func (e Exporter) Files(cells []recorded.Cell) (files []File) {
	names, dirs := fileNames{}, fileNames{}
	for _, group := range lists.GroupBy(cells, groupOf) {
		files = append(files, e.files(path.Join(e.Name, dirs.of(groupOf(group[0]))), group, names)...)
	}
	return files
}

func suiteOf(c recorded.Cell) string { return strings.TrimSuffix(c.Problem, "/"+c.Function) }

func groupOf(c recorded.Cell) string { return strings.TrimSpace(suiteOf(c) + " " + string(c.Setting)) }

// fileNames gives each name a safe one that no other has, whatever the letter case.
type fileNames map[string]string

var unsafe = regexp.MustCompile(`[^A-Za-z0-9]+`)

// device matches the names that Windows keeps for itself.
var device = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d)$`)

func (f fileNames) of(name string) string {
	if f[name] == "" {
		safe := strings.Trim(unsafe.ReplaceAllString(name, "-"), "-")
		safe = cmp.Or(safe[:min(len(safe), 80)], "unnamed")
		taken := slices.Collect(maps.Values(f))
		for slices.ContainsFunc(taken, func(other string) bool { return strings.EqualFold(other, safe) }) || device.MatchString(safe) {
			safe += "-" + strconv.Itoa(len(f)+1) + "x"
		}
		f[name] = safe
	}
	return f[name]
}

var numbered = regexp.MustCompile(`^[A-Za-z](\d+)$`)

// functionNumbers takes the number in a function's name, and counts on from 101 for those that have none.
func functionNumbers(cells []recorded.Cell) map[string]int {
	numbers, next := map[string]int{}, 101
	for _, function := range lists.Distinct(cells, func(c recorded.Cell) string { return c.Function }) {
		if match := numbered.FindStringSubmatch(function); match != nil {
			numbers[function], _ = strconv.Atoi(match[1]) // it was just matched
		} else {
			numbers[function], next = next, next+1
		}
	}
	return numbers
}

func jsonFile(name string, value any) File {
	return File{name, func(w io.Writer) error {
		encoder := json.NewEncoder(w)
		encoder.SetIndent("", "\t")
		return encoder.Encode(value)
	}}
}

func matrixFiles(dir string, cells []recorded.Cell, names fileNames) (files []File) {
	numbers, manifest := functionNumbers(cells), map[string]matrix{}
	at := catalog.SuiteOf(cells[0].Problem).Checkpoints
	if at == nil {
		at = checkpoints[14]
	}
	for _, c := range cells {
		name := fmt.Sprintf("%s_%d_%d.txt", names.of(c.Algorithm), numbers[c.Function], c.Dim)
		manifest[name] = matrix{Case: c.Case, Algorithm: c.Algorithm, Budget: c.Budget}
		files = append(files, File{path.Join(dir, name), func(w io.Writer) error {
			for _, hundredths := range at {
				errors := lists.Each(c.Records, recorded.ErrorAt(max(1, c.Budget*hundredths/100)))
				fmt.Fprintln(w, strings.Join(lists.Each(errors, matrixEntry), " "))
			}
			return nil
		}})
	}
	return append(files, jsonFile(path.Join(dir, manifestName), manifest))
}

func matrixEntry(e float64) string {
	switch {
	case math.IsNaN(e):
		return "Inf" // nothing finite yet
	case e < catalog.CompetitionFloor:
		return "0"
	}
	return words.Exact(e)
}

func iohFiles(dir string, cells []recorded.Cell, names fileNames) (files []File) {
	numbers := functionNumbers(cells)
	for _, dims := range lists.GroupBy(cells, func(c recorded.Cell) [2]string { return [2]string{c.Algorithm, c.Function} }) {
		first := dims[0]
		meta := iohMeta{
			Version: "0.3.18", Suite: suiteOf(first), FunctionID: numbers[first.Function], FunctionName: first.Function,
			ExperimentAttributes: []map[string]any{{problemAttribute: first.Problem}, {settingAttribute: first.Setting}},
			Attributes:           []string{"evaluations", "raw_y"},
		}
		meta.Algorithm.Name = first.Algorithm
		meta.Algorithm.Info = fmt.Sprintf("%s; Antipode %s; errors, thinned to the levels 10^(k/5) and hundredths of the budget", first.Spec, version.String())
		home, function := path.Join(dir, names.of(first.Algorithm)), fmt.Sprintf("f%d_%s", meta.FunctionID, unsafe.ReplaceAllString(first.Function, "-"))
		for _, c := range dims {
			data := fmt.Sprintf("data_%s/IOHprofiler_f%d_DIM%d.dat", function, meta.FunctionID, c.Dim)
			meta.Scenarios = append(meta.Scenarios, iohScenario{Dimension: c.Dim, Path: data, Runs: lists.Each(c.Records, iohRunOf)})
			files = append(files, File{path.Join(home, data), func(w io.Writer) error {
				for _, r := range c.Records {
					writeBlock(w, r)
				}
				return nil
			}})
		}
		files = append(files, jsonFile(path.Join(home, "IOHprofiler_"+function+".json"), meta))
	}
	return files
}

func iohRunOf(r harness.Record) iohRun {
	trace, run := r.Series[optim.Convergence], iohRun{Instance: 1, Evals: r.Evaluations}
	run.Best.Evals, run.Best.Y, run.Best.X = trace[len(trace)-1].Evaluations, &r.Error, r.Best
	return run
}

// writeBlock writes one run up to its last evaluation, where it repeats the best value.
func writeBlock(w io.Writer, r harness.Record) {
	trace := r.Series[optim.Convergence]
	fmt.Fprintln(w, "evaluations raw_y")
	for _, point := range trace {
		fmt.Fprintln(w, point.Evaluations, words.Exact(point.Value))
	}
	if trace[len(trace)-1].Evaluations < r.Evaluations {
		fmt.Fprintln(w, r.Evaluations, words.Exact(r.Error))
	}
}
