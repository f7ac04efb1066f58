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

// iohFiles returns a meta file for each algorithm and function, and a data file for each of its
// dimensions.
func iohFiles(dir string, cells []recorded.Cell, names fileNames) (files []File) {
	numbers := functionNumbers(cells)
	metaKey := func(c recorded.Cell) recorded.Key {
		return recorded.Key{Algorithm: c.Algorithm, Function: c.Function}
	}
	for _, dims := range lists.GroupBy(cells, metaKey) {
		first := dims[0]
		id := numbers[first.Function]
		meta := iohMetaOf(first, id)
		home := path.Join(dir, names.of(first.Algorithm))
		function := fmt.Sprintf("f%d_%s", id, unsafe.ReplaceAllString(first.Function, "-"))
		for _, c := range dims {
			data := fmt.Sprintf("data_%s/IOHprofiler_f%d_DIM%d.dat", function, id, c.Dim)
			meta.Scenarios = append(meta.Scenarios, iohScenario{
				Dimension: c.Dim,
				Path:      data,
				Runs:      lists.Each(c.Records, func(r harness.Record) iohRun { return iohRunOf(c, r) }),
			})
			files = append(files, iohDataFile(path.Join(home, data), c.Records))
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
		FunctionName: c.Function,
		Maximization: c.Maximised(),
		ExperimentAttributes: []map[string]any{
			{problemAttribute: c.Problem},
			{settingAttribute: c.Setting},
		},
		Attributes: []string{"evaluations", "raw_y"},
	}
	meta.Algorithm.Name = c.Algorithm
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

func iohDataFile(name string, records []harness.Record) File {
	return File{Path: name, Write: func(w io.Writer) error {
		for _, r := range records {
			writeBlock(w, r)
		}
		return nil
	}}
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
