package foreign

import (
	"fmt"
	"io"
	"math"
	"path"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/recorded"
)

func matrixFiles(folders []exportFolder, names fileNames) (files []File) {
	for _, folder := range folders {
		files = append(files, matricesIn(folder.dir, folder.cells, names)...)
	}
	return files
}

// matricesIn returns a matrix for each cell, and their manifest.
func matricesIn(dir string, cells []recorded.Cell, names fileNames) (files []File) {
	checkpoints := catalog.SuiteOf(cells[0].Problem).Checkpoints
	if checkpoints == nil {
		checkpoints = catalog.Checkpoints2014
	}
	listed := manifest{}
	for _, c := range cells {
		number, isInName := functionNumber(c.Problem)
		if !isInName {
			number += 100 // so that it is not taken for the function of that number
		}
		name := fmt.Sprintf("%s_%d_%d.txt", names.of(c.Algorithm), number, c.Dim)
		listed[name] = matrix{Case: c.Case, Algorithm: c.Algorithm, Budget: c.Budget}
		files = append(files, matrixFile(path.Join(dir, name), c, checkpoints(c.Budget, c.Dim)))
	}
	return append(files, jsonFile(path.Join(dir, manifestName), listed))
}

// matrixFile has a row for each checkpoint, and a column for each run.
func matrixFile(name string, c recorded.Cell, checkpoints []int) File {
	// CEC-2022 writes a solved run as the floor itself, and adds a row of the runs' lengths.
	is2022 := len(checkpoints)+1 == rows2022
	entry := func(e float64) string {
		switch {
		case math.IsNaN(e):
			return "Inf" // nothing finite yet
		case e < catalog.CompetitionFloor && is2022:
			return words.Exact(catalog.CompetitionFloor)
		case e < catalog.CompetitionFloor:
			return "0"
		}
		return words.Exact(e)
	}
	return File{Path: name, Write: func(w io.Writer) error {
		for _, evaluations := range checkpoints {
			errors := lists.Each(c.Records, recorded.ErrorAt(max(1, evaluations)))
			fmt.Fprintln(w, strings.Join(lists.Each(errors, entry), " "))
		}
		if is2022 {
			length := func(r harness.Record) string {
				return strconv.Itoa(recorded.EvaluationsTo(catalog.CompetitionFloor, r))
			}
			fmt.Fprintln(w, strings.Join(lists.Each(c.Records, length), " "))
		}
		return nil
	}}
}
