package main

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"text/tabwriter"
)

// compare times `antipode compare`, with every report, on made-up matrices in the shape of the CEC-2013 competition,
// and on ten times as much in each of two ways.
func compare(w *tabwriter.Writer) {
	const algorithms, functions, runs = 21, 28, 51
	fmt.Fprint(w, "input\tMB\tCPU seconds\tratio\tpeak MB\t\n")
	var first float64
	for i, size := range []struct {
		name            string
		functions, runs int
	}{{"one competition", functions, runs}, {"10 × runs", functions, 10 * runs}, {"10 × functions", 10 * functions, runs}} {
		dir, err := os.MkdirTemp("", "antipode-bench")
		check(err)
		written := writeCompetition(dir, algorithms, size.functions, size.runs)
		c := antipode(nil, "compare", dir)
		check(os.RemoveAll(dir))
		if i == 0 {
			first = c.cpu
		}
		fmt.Fprintf(w, "%s\t%.0f\t%.1f\t%.1f\t%.0f\t\n", size.name, float64(written)/(1<<20), c.cpu, c.cpu/first, c.megabytes)
	}
}

func writeCompetition(dir string, algorithms, functions, runs int) (written int) {
	const checkpoints = 11
	random := rand.New(rand.NewPCG(1, 2))
	for algorithm := range algorithms {
		for function := range functions {
			for _, dim := range []int{10, 30, 50} {
				var matrix bytes.Buffer
				decades := make([]float64, runs)
				for range checkpoints {
					for run := range decades {
						decades[run] += random.Float64() * (1 + float64(algorithm)/50)
						fmt.Fprintf(&matrix, "%.8e ", math.Pow(10, 3-decades[run]))
					}
					fmt.Fprintln(&matrix)
				}
				check(os.WriteFile(filepath.Join(dir, fmt.Sprintf("entry%c_%d_%d.txt", 'A'+algorithm, function+1, dim)), matrix.Bytes(), 0o666))
				written += matrix.Len()
			}
		}
	}
	return written
}
