package main

import (
	"encoding/csv"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"text/tabwriter"

	"gonum.org/v1/gonum/stat"

	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// firstRelease is the program at commit 3c741af, which `make bench` builds.
const firstRelease = "bin/antipode-3c741af"

// release sets this build beside the first release: on a part of xu2019's runs with each set of
// kernels, and on the functions of the speed part with the fastest.
func release(w *tabwriter.Writer) {
	fmt.Fprint(w, "CPU ns per evaluation\tfirst release\tnow\tspeed-up\t\n")
	for i, path := range vec.Paths() {
		runs := max(1, 8>>(2*i)) // the later paths are slower
		// They run at the same time, so that a busy machine slows both.
		var before float64
		var runsBefore map[string]bool
		var other sync.WaitGroup
		other.Go(func() { before, runsBefore = xu2019(firstRelease, path, runs) })
		now, runsNow := xu2019(program, path, runs)
		other.Wait()
		for run := range runsBefore {
			if !runsNow[run] {
				log.Fatalf("with the %s kernels, this run of the first release has changed: %s",
					path, run)
			}
		}
		fmt.Fprintf(w, "xu2019, %s, %d equal runs\t%.1f\t%.1f\t%.2f\t\n",
			path, len(runsBefore), before, now, before/now)
	}
	for _, functions := range [][]function{classic, cec} {
		var ratios []float64
		for _, f := range functions {
			before := timeDE(firstRelease, f, vec.Path(), f.runs)
			now := timeDE(program, f, vec.Path(), f.runs)
			ratios = append(ratios, before/now)
			fmt.Fprintf(w, "%s\t%.1f\t%.1f\t%.2f\t\n", f.ours, before, now, before/now)
		}
		fmt.Fprintf(w, "geometric mean\t\t\t%.2f\t\n", stat.GeometricMean(ratios, nil))
	}
}

// xu2019 returns the CPU nanoseconds an evaluation of the whole command, and the rows of its
// runs.csv.
func xu2019(binary, path string, runs int) (nanoseconds float64, rows map[string]bool) {
	dir, err := os.MkdirTemp("", "antipode-bench")
	check(err)
	defer func() { check(os.RemoveAll(dir)) }()
	c := measure([]string{vec.PathVariable + "=" + path}, binary, "reproduce", "xu2019",
		"--runs", fmt.Sprint(runs), "--format", "csv", "--out", dir)
	content, err := os.ReadFile(filepath.Join(dir, "xu2019", "runs.csv"))
	check(err)
	table, err := csv.NewReader(strings.NewReader(string(content))).ReadAll()
	check(err)
	column := slices.Index(table[0], "evaluations")
	rows = map[string]bool{}
	evaluations := 0
	for _, row := range table[1:] {
		spent, err := strconv.Atoi(row[column])
		check(err)
		evaluations += spent
		rows[strings.Join(row, ",")] = true
	}
	return c.cpu / float64(evaluations) * 1e9, rows
}
