package main

import (
	"fmt"
	"log"
	"os/exec"
	"slices"
	"text/tabwriter"

	"gonum.org/v1/gonum/stat"

	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// A function has our name, the peers' name, and enough runs for us to take a second or more.
type function struct {
	ours, theirs string
	runs         int
}

var (
	classic = []function{
		{"yao13/f1", "sphere", 300},
		{"yao13/f5", "rosenbrock", 250},
		{"yao13/f9", "rastrigin", 150},
		{"yao13/f10", "ackley", 150},
		{"yao13/f11", "griewank", 150},
	}
	cec = []function{
		{"cec2013/f2", "f2", 25},
		{"cec2013/f9", "f9", 5},
		{"cec2013/f12", "f12", 10},
		{"cec2013/f15", "f15", 15},
		{"cec2013/f21", "f21", 5},
		{"cec2013/f28", "f28", 3},
	}
	// A simple function, a hybrid and a composition.
	cec2014 = []function{
		{"cec2014/f9", "2014/9", 25},
		{"cec2014/f17", "2014/17", 20},
		{"cec2014/f23", "2014/23", 8},
	}
)

// ours returns our CPU nanoseconds per evaluation, with the start of the process, the store and the
// CSV files.
func ours(f function, path string, runs int) float64 { return timeDE(program, f, path, runs) }

func timeDE(binary string, f function, path string, runs int) float64 {
	return median(func() float64 {
		c := runDEWith(binary, []string{vec.PathVariable + "=" + path}, f.ours, runs, 1)
		return c.cpu / float64(runs*budget) * 1e9
	})
}

// theirs is the same for a peer. SciPy's is without its imports.
func theirs(f function, runs, evaluations int, command ...string) float64 {
	args := []string{f.theirs, fmt.Sprint(runs), fmt.Sprint(evaluations)}
	return median(func() float64 {
		c := measure([]string{"OPENBLAS_NUM_THREADS=1"}, slices.Concat(command, args)...)
		var made, imports float64
		_, err := fmt.Sscan(c.output, &made)
		if len(command) > 1 { // a script, which also prints the seconds of its imports
			_, err = fmt.Sscan(c.output, &made, &imports)
		}
		check(err)
		return (c.cpu - imports) / made * 1e9
	})
}

func pythonWithSciPy() string {
	for _, python := range []string{"python3", "/usr/bin/python3"} {
		if exec.Command(python, "-c", "import scipy").Run() == nil {
			return python
		}
	}
	log.Fatal("no python3 with SciPy was found")
	return ""
}

func speed(w *tabwriter.Writer) {
	python := pythonWithSciPy()
	fmt.Fprintf(w, "CPU ns per evaluation\tantipode (%s)\t", vec.Path())
	fmt.Fprint(w, "pagmo\tratio\tplain C\tratio\tSciPy\tratio\t\n")
	var ratios [3][]float64
	for _, f := range classic {
		us := ours(f, vec.Path(), f.runs)
		fmt.Fprintf(w, "%s\t%.1f\t", f.theirs, us)
		peers := []float64{
			theirs(f, 8, budget, "bin/peer-pagmo"),
			theirs(f, 8, budget, "bin/peer-c"),
			theirs(f, 1, budget/5, python, "bench/peers/scipy_de.py"),
		}
		for i, peer := range peers {
			ratios[i] = append(ratios[i], peer/us)
			fmt.Fprintf(w, "%.0f\t%.1f\t", peer, peer/us)
		}
		fmt.Fprintln(w)
	}
	fmt.Fprintf(w, "geometric mean\t\t\t%.1f\t\t%.1f\t\t%.0f\t\n",
		stat.GeometricMean(ratios[0], nil),
		stat.GeometricMean(ratios[1], nil),
		stat.GeometricMean(ratios[2], nil))
}

func cecSpeed(w *tabwriter.Writer) {
	fmt.Fprintf(w, "CPU ns per evaluation\tantipode (%s)\tpagmo\tratio\t\n", vec.Path())
	besidePagmo(w, cec)
	if _, err := catalog.Problem(cec2014[0].ours, 30, catalog.LocateData("")); err != nil {
		log.Print("CEC-2014 is left out: ", err)
		return
	}
	besidePagmo(w, cec2014)
}

func besidePagmo(w *tabwriter.Writer, functions []function) {
	var ratios []float64
	for _, f := range functions {
		us := ours(f, vec.Path(), f.runs)
		peer := theirs(f, 1, budget, "bin/peer-pagmo")
		ratios = append(ratios, peer/us)
		fmt.Fprintf(w, "%s\t%.1f\t%.0f\t%.1f\t\n", f.ours, us, peer, peer/us)
	}
	fmt.Fprintf(w, "geometric mean\t\t\t%.1f\t\n", stat.GeometricMean(ratios, nil))
}

func paths(w *tabwriter.Writer) {
	fmt.Fprint(w, "CPU ns per evaluation\t")
	for _, path := range vec.Paths() {
		fmt.Fprint(w, path, "\t")
	}
	for _, f := range slices.Concat(classic, cec) {
		fmt.Fprintf(w, "\n%s\t", f.theirs)
		for i, path := range vec.Paths() {
			runs := max(1, f.runs/(1+i*i)) // the later paths are slower
			fmt.Fprintf(w, "%.1f\t", ours(f, path, runs))
		}
	}
	fmt.Fprintln(w)
}
