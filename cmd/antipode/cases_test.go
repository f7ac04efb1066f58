package main

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
)

// A resultCase is a file of results with what `compare` must make of it. The keys of Means are
// ALGORITHM|PROBLEM, and perhaps |SETTING or |DIM.
type resultCase struct {
	Args         []string
	Means, Ranks map[string]float64
	NoWarning    bool     `json:"no_warning"`
	LooseNames   bool     `json:"loose_names"` // a name may keep the rest of its file's
	Rows         []string `json:"flags_ok"`
}

func ranked(file string, heron, lynx, otter, ours float64) resultCase {
	ranks := map[string]float64{"Heron": heron, "Lynx": lynx, "Otter": otter, "Ours": ours}
	return resultCase{Args: []string{"../printed/" + file}, Ranks: ranks}
}

func TestCompareOnEveryCase(t *testing.T) {
	t.Parallel()
	dir := testkit.Must(filepath.Abs("../../testdata/cases/results"))
	var cases []resultCase
	if err := json.Unmarshal(testkit.Must(os.ReadFile(filepath.Join(dir, "expected.json"))), &cases); err != nil {
		t.Fatal(err)
	}
	cases = append(cases,
		ranked("24-footer-rows.csv", 13.0/6, 17.0/6, 10.0/6, 20.0/6),
		ranked("25-sd-columns.csv", 2.25, 2.75, 3.25, 1.75),
		ranked("26-packed-cells.csv", 2.5, 2.75, 3.5, 1.25),
		ranked("27-optimum-column.csv", 2.25, 3, 3.25, 1.5),
		resultCase{Args: []string{"../more/mixed.xlsx"}, Means: map[string]float64{"A|f1": 1.234, "B|f1": 0.5}},
		resultCase{Args: []string{"../more/three.xlsx", "--decimal", "comma"}, Means: map[string]float64{"A|f1": 1.234}},
	)
	for _, c := range cases {
		t.Run(c.Args[0], func(t *testing.T) {
			out := t.TempDir()
			args := slices.Concat([]string{"compare", "--format", "csv", "--out", out}, c.Args)
			if slices.Contains(c.Rows, "problems") {
				args = append(args, "--rows", "problems")
			}
			printed := testkit.Tool(t, dir, "antipode", args...)
			if c.NoWarning && strings.Contains(printed, "warning") {
				t.Errorf("a warning in:\n%s", printed)
			}
			c.check(t, filepath.Join(out, "summary.csv"), "mean", c.Means)
			c.check(t, filepath.Join(out, "ranks.csv"), "rank", c.Ranks)
		})
	}
}

func (c resultCase) check(t *testing.T, path, column string, wanted map[string]float64) {
	t.Helper()
	for key, want := range wanted {
		names := strings.Split(key, "|")
		rows := testkit.ReadCSV(t, path)
		found := slices.ContainsFunc(rows, func(row map[string]string) bool {
			return c.isRowOf(row, names) && math.Abs(testkit.Numbers(t, row[column])[0]-want) < 1e-9
		})
		if !found {
			t.Errorf("no %s with the %s %v in %v", key, column, want, rows)
		}
	}
}

func (c resultCase) isRowOf(row map[string]string, names []string) bool {
	for i, column := range []string{"algorithm", "problem"}[:min(2, len(names))] {
		isPartOf := c.LooseNames && strings.Contains(row[column], names[i])
		if row[column] != names[i] && !isPartOf {
			return false
		}
	}
	return len(names) < 3 || row["dim"] == names[2] || strings.HasSuffix(row["setting"], names[2])
}
