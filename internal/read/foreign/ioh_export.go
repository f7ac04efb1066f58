package foreign

import (
	"fmt"
	"io"
	"path"
	"strconv"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/version"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/optim"
)

func iohFiles(folders []exportFolder, names fileNames) (files []File) {
	var cells []recorded.Cell
	for _, folder := range folders {
		cells = append(cells, folder.cells...)
	}
	ids := iohIDs(cells)
	for _, folder := range folders {
		files = append(files, iohFilesIn(folder, ids, names)...)
	}
	return files
}

// iohFilesIn returns a meta file for each algorithm and function, and a data file for each of its
// dimensions.
func iohFilesIn(folder exportFolder, ids map[string]int, names fileNames) (files []File) {
	functionNames := fileNames{}
	metaKey := func(c recorded.Cell) recorded.Key {
		return recorded.Key{Algorithm: c.Algorithm, Function: c.Function}
	}
	for _, dims := range lists.GroupBy(folder.cells, metaKey) {
		first := dims[0]
		id := ids[first.Problem]
		meta := iohMetaOf(first, id)
		home := path.Join(folder.dir, names.of(first.Algorithm))
		function := fmt.Sprintf("f%d_%s", id, functionNames.of(first.Function))
		for _, c := range dims {
			data := fmt.Sprintf("data_%s/IOHprofiler_f%d_DIM%d.dat", function, id, c.Dim)
			runOf := func(r harness.Record) iohRun { return iohRunOf(c, r) }
			meta.Scenarios = append(meta.Scenarios, iohScenario{
				Dimension: c.Dim,
				Path:      data,
				Runs:      lists.Each(c.Records, runOf),
			})
			files = append(files, iohDataFile(path.Join(home, data), c))
		}
		files = append(files, jsonFile(path.Join(home, "IOHprofiler_"+function+".json"), meta))
	}
	return files
}

// iohMetaOf returns a meta file without its scenarios.
func iohMetaOf(c recorded.Cell, functionID int) iohMeta {
	meta := iohMeta{
		Version:      "0.3.18",
		Suite:        suiteOf(c),
		FunctionID:   functionID,
		FunctionName: c.Problem,
		Maximization: c.Maximised(),
		ExperimentAttributes: []map[string]any{
			{algorithmAttribute: c.Algorithm},
			{problemAttribute: c.Problem},
			{settingAttribute: c.Setting},
		},
		Attributes: []string{"evaluations", "raw_y"},
	}
	meta.Algorithm.Name = iohName(c.Algorithm, c.Setting)
	meta.Algorithm.Info = fmt.Sprintf("%s; Antipode %s; errors, thinned to the levels 10^(k/5) "+
		"and hundredths of the budget", c.Spec, version.String())
	return meta
}

func iohRunOf(c recorded.Cell, r harness.Record) iohRun {
	trace := r.Series[optim.Convergence]
	run := iohRun{Instance: 1, Evals: r.Evaluations}
	if number, err := strconv.Atoi(c.InstanceOf(r.Run)); err == nil {
		run.Instance = number
	}
	run.Best.Evals = trace[len(trace)-1].Evaluations
	run.Best.Y = &r.Error
	run.Best.X = r.Best
	return run
}

func iohDataFile(name string, c recorded.Cell) File {
	return File{Path: name, Write: func(w io.Writer) error {
		for _, r := range c.Records {
			writeBlock(w, c, r)
		}
		return nil
	}}
}

// nothingFiniteYet is written for an infinite first value. IOHanalyzer spreads its targets between
// the least and the greatest value, so it needs them finite, with room to add some up.
const nothingFiniteYet = 1e300

// writeBlock writes one run from its first evaluation, by which readers tell runs apart, up to its
// last, where it repeats the best value.
func writeBlock(w io.Writer, c recorded.Cell, r harness.Record) {
	trace := r.Series[optim.Convergence]
	fmt.Fprintln(w, "evaluations raw_y")
	if trace[0].Evaluations > 1 { // a trace starts at the first finite value
		fmt.Fprintln(w, 1, words.Exact(c.Cost(nothingFiniteYet)))
	}
	for _, point := range trace {
		fmt.Fprintln(w, point.Evaluations, words.Exact(point.Value))
	}
	if trace[len(trace)-1].Evaluations < r.Evaluations {
		fmt.Fprintln(w, r.Evaluations, words.Exact(r.Error))
	}
}
