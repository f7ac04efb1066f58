package cec_test

import (
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/cec2014"
	"github.com/antipode-bench/antipode/suites/cec2017"
	"github.com/antipode-bench/antipode/suites/cec2022"
)

var years = map[string]struct {
	load     func(fs.FS, int) ([]suites.Problem, error)
	describe func(int) []suites.Problem
	rows     int
}{
	cec2014.Suite: {cec2014.Load, cec2014.Describe, 734},
	cec2017.Suite: {cec2017.Load, cec2017.Describe, 800},
	cec2022.Suite: {cec2022.Load, cec2022.Describe, 242},
}

func load(t *testing.T, suite string, dim int) map[string]suites.Problem {
	t.Helper()
	byID := map[string]suites.Problem{}
	for _, p := range testkit.Must(years[suite].load(os.DirFS(testkit.DataOf(t, suite)), dim)) {
		byID[p.ID] = p
	}
	return byID
}

// An oracle holds values of the organisers' evaluator. Each function's first row is its minimiser.
func TestOracles(t *testing.T) {
	for suite, year := range years {
		folder := filepath.Dir(testkit.Outside(t, testkit.CECOracle))
		rows := testkit.ReadCSV(t, filepath.Join(folder, suite+".csv"))
		if len(rows) != year.rows {
			t.Errorf("the oracle of %s has %d rows", suite, len(rows))
		}
		problems := map[string]map[string]suites.Problem{}
		seen := map[string]bool{}
		for i, row := range rows {
			if problems[row["dim"]] == nil {
				problems[row["dim"]] = load(t, suite, testkit.Must(strconv.Atoi(row["dim"])))
			}
			p := problems[row["dim"]]["f"+row["function"]]
			x := testkit.Numbers(t, row["x"])
			want := testkit.Numbers(t, row["f"]+" "+row["tol"])
			if got := p.NewObjective(nil)(x); !(math.Abs(got-want[0]) <= want[1]*math.Abs(want[0])) {
				t.Errorf("line %d, %s at D = %d: got %v, want %v", i+2, p.Name(), p.Dim(), got, want[0])
			}
			near := func(a, b float64) bool { return math.Abs(a-b) < 1e-9 }
			if key := p.ID + " " + row["dim"]; !seen[key] {
				seen[key] = true
				if !slices.EqualFunc(x, p.Minimiser, near) || !near(want[0], p.Minimum) || p.Type == "" {
					t.Errorf("%s at D = %d has another optimum than line %d", p.Name(), p.Dim(), i+2)
				}
			}
		}
		built := 0
		for _, ofDim := range problems {
			built += len(ofDim)
		}
		if built != len(seen) {
			t.Errorf("%s has %d pairs of function and dimension, and its oracle %d", suite, built, len(seen))
		}
	}
}

func TestClassesAndTitles(t *testing.T) {
	for _, c := range []struct {
		suite        string
		k            int
		class, title string
	}{
		{"cec2014", 3, "unimodal", "Rotated discus"},
		{"cec2014", 8, "simple multimodal", "Rastrigin"},
		{"cec2014", 22, "hybrid", "Hybrid 6"},
		{"cec2014", 23, "composition", "Composition 1"},
		{"cec2017", 10, "simple multimodal", "Rotated Schwefel"},
		{"cec2017", 11, "hybrid", "Hybrid 1"},
		{"cec2017", 30, "composition", "Composition 10"},
		{"cec2022", 2, "basic multimodal", "Rotated Rosenbrock"},
	} {
		if p := years[c.suite].describe(10)[c.k-1]; p.Class != c.class || p.Title != c.title {
			t.Errorf("%s is %q, %q", p.Name(), p.Class, p.Title)
		}
	}
}

func TestOneYearsFilesAreNotAnothers(t *testing.T) {
	if _, err := cec2014.Load(os.DirFS(testkit.DataOf(t, "cec2017")), 10); err == nil {
		t.Error("CEC-2014 was built from the data of 2017")
	}
	if _, err := cec2022.Load(os.DirFS(testkit.DataOf(t, "cec2022")), 30); err == nil {
		t.Error("CEC-2022 was built at D = 30")
	}
}

// The catalog's warnings rest on these facts.
func TestFlaws(t *testing.T) {
	for id, p := range load(t, "cec2014", 30) {
		centre := p.NewObjective(nil)(make([]float64, 30)) - p.Minimum
		if (math.Abs(centre-200) < 1e-9) != (p.Class == "composition") {
			t.Errorf("cec2014/%s has the error %v at the centre", id, centre)
		}
	}
	idle := map[string]int{"cec2017/f14": 2, "cec2017/f20": 2, "cec2022/f7": 2}
	for suite := range years {
		for _, p := range load(t, suite, 10) {
			if got := idleVariables(p); got != idle[p.Name()] {
				t.Errorf("%s ignores %d variables", p.Name(), got)
			}
		}
	}
}

func idleVariables(p suites.Problem) (idle int) {
	f := p.NewObjective(nil)
	x := make([]float64, p.Dim())
	optim.Box{Lower: p.Lower, Upper: p.Upper}.Sample(x, optim.NewRand(1))
	for j := range x {
		moved := slices.Clone(x)
		moved[j] = -x[j]
		if f(moved) == f(x) {
			idle++
		}
	}
	return idle
}
