package foreign

import (
	"fmt"
	"io"
	"math"
	"path"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/recorded"
)

// matrixFiles returns a matrix for each cell, and their manifest.
func matrixFiles(dir string, cells []recorded.Cell, names fileNames) (files []File) {
	numbers := functionNumbers(cells)
	at := catalog.SuiteOf(cells[0].Problem).Checkpoints
	if at == nil {
		at = checkpoints[rows2014]
	}
	listed := manifest{}
	for _, c := range cells {
		name := fmt.Sprintf("%s_%d_%d.txt", names.of(c.Algorithm), numbers[c.Function], c.Dim)
		listed[name] = matrix{Case: c.Case, Algorithm: c.Algorithm, Budget: c.Budget}
		files = append(files, matrixFile(path.Join(dir, name), c, at))
	}
	return append(files, jsonFile(path.Join(dir, manifestName), listed))
}

// matrixFile has a row for each checkpoint, and a column for each run.
func matrixFile(name string, c recorded.Cell, at []int) File {
	return File{Path: name, Write: func(w io.Writer) error {
		for _, hundredths := range at {
			evaluations := max(1, c.Budget*hundredths/100)
			errors := lists.Each(c.Records, recorded.ErrorAt(evaluations))
			fmt.Fprintln(w, strings.Join(lists.Each(errors, matrixEntry), " "))
		}
		return nil
	}}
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
