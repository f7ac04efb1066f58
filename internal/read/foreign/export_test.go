package foreign_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/foreign"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
)

// lateCell has one run, whose only finite value comes at the third evaluation.
func lateCell(algorithm, problem string, setting vocab.Setting) recorded.Cell {
	record := harness.Record{Run: 1}
	record.Evaluations = 9
	record.Error = 0.5
	record.Series = map[string][]optim.Observation{
		optim.Convergence: {{Evaluations: 3, Value: 0.5}},
	}
	return recorded.Cell{
		Case:      recorded.Case{Problem: problem, Dim: 2, Setting: setting},
		Algorithm: algorithm,
		Function:  path.Base(problem),
		Budget:    100,
		Records:   []harness.Record{record},
	}
}

// exported returns the text of each file.
func exported(t *testing.T, format string, cells ...recorded.Cell) map[string]string {
	t.Helper()
	isIt := func(e foreign.Exporter) bool { return e.Name == format }
	texts := map[string]string{}
	for _, file := range foreign.Exporters[slices.IndexFunc(foreign.Exporters, isIt)].Files(cells) {
		var text strings.Builder
		if err := file.Write(&text); err != nil {
			t.Fatal(err)
		}
		texts[file.Path] = text.String()
	}
	return texts
}

// A dataSet is all by which IOHanalyzer tells sets of one dimension apart.
type dataSet struct {
	ID        int `json:"function_id"`
	Algorithm struct{ Name string }
}

func dataSets(t *testing.T, cells ...recorded.Cell) (sets []dataSet) {
	t.Helper()
	for name, text := range exported(t, "iohprofiler", cells...) {
		var set dataSet
		if path.Ext(name) != ".json" {
			continue
		}
		if err := json.Unmarshal([]byte(text), &set); err != nil {
			t.Fatal(err)
		}
		if !slices.Contains(sets, set) {
			sets = append(sets, set)
		}
	}
	return sets
}

func TestIOHanalyzerPoolsNoTwoCells(t *testing.T) {
	problems := []string{"spring", "plumless", "buckeroo"} // the last two have the same CRC-32
	for _, suite := range catalog.Suites {
		for _, p := range suite.Sample() {
			problems = append(problems, p.Name())
		}
	}
	var cells []recorded.Cell
	for _, problem := range problems {
		cells = append(cells, lateCell("de", problem, "shift=0"))
		cells = append(cells, lateCell("de", problem, "shift=1"))
	}
	together := dataSets(t, cells...)
	if len(together) != len(cells) {
		t.Errorf("%d cells make %d data sets", len(cells), len(together))
	}
	for _, cell := range cells {
		if alone := dataSets(t, cell)[0]; !slices.Contains(together, alone) {
			t.Errorf("the id of %s depends on the study", cell.Problem)
		}
	}
}

func TestFunctionIDsNeverChange(t *testing.T) {
	for problem, want := range map[string]int{
		"bbob/f1": 1, "bbob/f24": 24, "classic58/F58": 158, "classic58/F6-quadratic": 159,
		"yao13/f9": 209, "yao23/f6-smooth": 324, "annealing/schwefel-2.22": 407, "harmony/S3": 503,
		"cec2013/f28": 1328, "cec2014/f1": 1401, "cec2017/f3": 1703, "cec2022/f12": 2212,
		"123456789": 10_000 + 0xCBF43926%55_536, // the check value of CRC-32
	} {
		if got := dataSets(t, lateCell("de", problem, ""))[0].ID; got != want {
			t.Errorf("%s has the id %d, want %d", problem, got, want)
		}
	}
	matrices := exported(t, "cec", lateCell("de", "annealing/schwefel-2.22", ""))
	if matrices["cec/annealing/de_107_2.txt"] == "" {
		t.Errorf("the matrices are %q", slices.Collect(maps.Keys(matrices)))
	}
}

func TestABlockStartsAtEvaluationOne(t *testing.T) {
	for better, first := range map[vocab.Direction]string{"": "1e+300", vocab.Higher: "-1e+300"} {
		cell := lateCell("de", "bbob/f1", "")
		cell.Better = better
		files := exported(t, "iohprofiler", cell)
		got := files["iohprofiler/bbob/de/data_f1_f1/IOHprofiler_f1_DIM2.dat"]
		if want := "evaluations raw_y\n1 " + first + "\n3 0.5\n9 0.5\n"; got != want {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
}

func TestAnExportIsReadBack(t *testing.T) {
	cells := []recorded.Cell{
		lateCell("ALG", "cec2013/f1", "shift=0.5"),
		lateCell("de (shift=0)", "yao13/f1", ""),
		lateCell("de", "yao13/f1", "shift=0"),
		lateCell("de", "yao13/f1", "shift=1"),
		lateCell("de", strings.Repeat("long", 100), ""),
	}
	dir := t.TempDir()
	for name, text := range exported(t, "iohprofiler", cells...) {
		if err := os.MkdirAll(filepath.Join(dir, path.Dir(name)), 0o777); err != nil {
			t.Fatal(err)
		}
		testkit.Write(t, filepath.Join(dir, name), text)
	}
	describe := func(cells []recorded.Cell) map[string]bool {
		described := map[string]bool{}
		for _, c := range cells {
			described[fmt.Sprint(c.Algorithm, c.Case, c.Records[0].Series)] = true
		}
		return described
	}
	imported := testkit.Must(foreign.Import([]string{dir}, foreign.Options{}))
	if got, want := describe(imported.Cells), describe(cells); !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// The first release wrote the plain name, and a user may rename an algorithm in the file.
func TestANameWithoutItsSettingIsTakenAsItIs(t *testing.T) {
	for name, attributes := range map[string]string{
		"de":      "",
		"renamed": `{"antipode_algorithm": "de"},`,
	} {
		dir := t.TempDir()
		testkit.Write(t, filepath.Join(dir, "f1.dat"), "evaluations raw_y\n3 0.5\n")
		testkit.Write(t, filepath.Join(dir, "IOHprofiler_f1_f1.json"), fmt.Sprintf(`{
			"function_id": 1, "algorithm": {"name": %q}, "experiment_attributes": [%s
				{"antipode_problem": "yao13/f1"}, {"antipode_setting": "shift=0.5"}],
			"scenarios": [{"dimension": 2, "path": "f1.dat",
				"runs": [{"instance": 1, "evals": 3, "best": {"evals": 3, "y": 0.5}}]}]}`,
			name, attributes))
		got := testkit.Must(foreign.Import([]string{dir}, foreign.Options{})).Cells[0]
		want := recorded.Case{Problem: "yao13/f1", Dim: 2, Setting: "shift=0.5"}
		if got.Algorithm != name || got.Case != want {
			t.Errorf("%s is read as %s on %v", name, got.Algorithm, got.Case)
		}
	}
}
