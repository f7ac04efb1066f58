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

// compare times `antipode compare`, with every report, on made-up matrices in the shape of the
// CEC-2013 competition, and on ten times as much in each of two ways.
func compare(w *tabwriter.Writer) {
	const algorithms, functions, runs = 21, 28, 51
	fmt.Fprint(w, "input\tMB\tCPU seconds\tratio\tpeak MB\t\n")
	sizes := []struct {
		name            string
		functions, runs int
	}{
		{"one competition", functions, runs},
		{"10 × runs", functions, 10 * runs},
		{"10 × functions", 10 * functions, runs},
	}
	var first float64
	for i, size := range sizes {
		dir, err := os.MkdirTemp("", "antipode-bench")
		check(err)
		written := writeCompetition(dir, algorithms, size.functions, size.runs)
		c := antipode(nil, "compare", dir)
		check(os.RemoveAll(dir))
		if i == 0 {
			first = c.cpu
		}
		megabytes := float64(written) / (1 << 20)
		fmt.Fprintf(w, "%s\t%.0f\t%.1f\t%.1f\t%.0f\t\n",
			size.name, megabytes, c.cpu, c.cpu/first, c.megabytes)
	}
}

// writeCompetition returns the number of bytes that it wrote.
func writeCompetition(dir string, algorithms, functions, runs int) (written int) {
	random := rand.New(rand.NewPCG(1, 2))
	for algorithm := range algorithms {
		for function := range functions {
			for _, dim := range []int{10, 30, 50} {
				matrix := errorMatrix(random, runs, 1+float64(algorithm)/50)
				name := fmt.Sprintf("entry%c_%d_%d.txt", 'A'+algorithm, function+1, dim)
				check(os.WriteFile(filepath.Join(dir, name), matrix, 0o666))
				written += len(matrix)
			}
		}
	}
	return written
}

// errorMatrix has a row for each checkpoint and a column for each run. From one checkpoint to the
// next, an error falls by up to pace decades.
func errorMatrix(random *rand.Rand, runs int, pace float64) []byte {
	const checkpoints = 11
	var matrix bytes.Buffer
	decades := make([]float64, runs)
	for range checkpoints {
		for run := range decades {
			decades[run] += random.Float64() * pace
			fmt.Fprintf(&matrix, "%.8e ", math.Pow(10, 3-decades[run]))
		}
		fmt.Fprintln(&matrix)
	}
	return matrix.Bytes()
}
