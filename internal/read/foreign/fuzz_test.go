package foreign_test

import (
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/reports/html"

	"github.com/antipode-bench/antipode/internal/compose/studyreport"
	"github.com/antipode-bench/antipode/internal/read/foreign"
)

// Each input is read as a table, a CEC matrix, an IOHprofiler meta file, and the data behind a sound meta file.
// What is accepted must also make a report.
func FuzzImport(f *testing.F) {
	const meta = `{"function_id": 1, "algorithm": {"name": "A"}, "scenarios": [{"dimension": 2, "path": "data", "runs": [{"evals": 9, "best": {"y": 1}}]}]}`
	const data = "evaluations raw_y\n1 5\n9 1\n"
	for _, seed := range []string{clean, "f;A;B\nf1;0,5;2\n", "algorithm,problem,mean,sd\nA,f1,1,2\n", strings.Repeat("1 2 3\n", 11), meta, data} {
		f.Add(seed)
	}
	dir := f.TempDir()
	f.Fuzz(func(t *testing.T, content string) {
		for _, files := range [][3]string{{"results.csv", content, ""}, {"A_1_10.txt", content, ""}, {"meta.json", content, data}, {"meta.json", meta, content}} {
			path := filepath.Join(dir, files[0])
			if os.WriteFile(path, []byte(files[1]), 0o600) != nil || os.WriteFile(filepath.Join(dir, "data"), []byte(files[2]), 0o600) != nil {
				t.Fatal("cannot write the files")
			}
			imported, err := foreign.Import([]string{path}, foreign.Options{})
			if err == nil && len(imported.Cells) == 0 {
				t.Errorf("%s has no results and no error", files[0])
			}
			for _, c := range imported.Cells {
				if slices.ContainsFunc(errorsOf(c), math.IsNaN) || len(c.Records) > c.Runs {
					t.Errorf("%s gave %+v", files[0], c)
				}
			}
			if err == nil {
				report(t, imported)
			}
		}
	})
}

func report(t *testing.T, imported foreign.Imported) {
	t.Helper()
	r, err := studyreport.OfImport(imported.Results, studyreport.Options{}, imported.Assumed, imported.Warnings)
	if err != nil {
		return
	}
	if err := html.Render(io.Discard, r.Document()); err != nil || r.Scorecard() == "" {
		t.Errorf("no report: %v", err)
	}
}
