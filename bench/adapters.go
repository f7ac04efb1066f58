package main

import (
	"fmt"
	"text/tabwriter"
)

// adapters times a NumPy search on the 30-dimensional sphere, one point at a time: alone, and under
// Antipode. The CPU is that of all processes, with their start.
func adapters(w *tabwriter.Writer) {
	const script = "bench/peers/search.py"
	const runs, evaluations = 4, 50_000
	python := pythonWithSciPy()
	environment := []string{"ANTIPODE_PYTHON=" + python, "OPENBLAS_NUM_THREADS=1"}
	under := func(spec string) func() float64 {
		return func() float64 {
			return antipode(environment, "run", "--algorithm", "mine="+spec,
				"--problem", "yao13/f1", "--dim", "30", "--format", "csv", "--jobs", "1",
				"--runs", fmt.Sprint(runs), "--budget", fmt.Sprint(evaluations)).cpu
		}
	}
	alone := median(func() float64 {
		return measure(environment, python, script, "alone", fmt.Sprint(runs), fmt.Sprint(evaluations)).cpu
	})
	row := func(name string, cpu float64) {
		fmt.Fprintf(w, "%s\t%.1f\t%.1f\t\n", name, 1e6*cpu/(runs*evaluations), cpu/alone)
	}
	fmt.Fprint(w, "a NumPy search\tµs of CPU an evaluation\tratio\t\n")
	row("alone", alone)
	row("python: (the aim is 5 at most)", median(under("python:"+script+":search")))
	row("exec:", median(under("exec:"+python+" "+script+" protocol")))
}
