package parts

import (
	"math"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
)

func sample(algorithm string, errors ...float64) recorded.Cell {
	c := recorded.Cell{Case: recorded.Case{Problem: "f", Dim: 2}, Algorithm: algorithm}
	for _, e := range errors {
		c.Records = append(c.Records, harness.Record{Result: optim.Result{Error: e}})
	}
	return c
}

// 1, 2, 3, 4 and 10 have the mean 4, the variance 12.5 and the median 3.
func TestTheCSVFilesOnFixedRuns(t *testing.T) {
	results := recorded.Results{Cells: []recorded.Cell{
		sample("a", 10, 1, 3, 2, 4),
		sample("b", 21, 22, 23, 24, 30),
		sample("c", 11, 12, 13, 14, 20),
	}}
	datasets := Datasets(results)
	testkit.WantLines(t, testkit.DatasetLines(t, datasets, "summary"),
		"algorithm,problem,dim,setting,runs,mean,sd,median,best,worst,instance",
		"a,f,2,,5,4,3.536,3,1,10,")
	// Welch's p-values are SciPy's; the rank-sum test's is 2/C(10, 5).
	testkit.WantLines(t, testkit.DatasetLines(t, datasets, "tests"),
		"problem,dim,setting,a,b,test,p,p_adjusted,effect,note",
		"f,2,,a,b,welch,1.94e-05,5.819e-05,1,",
		"f,2,,b,c,welch,0.002077,0.004155,0,",
		"f,2,,a,c,rank-sum,0.007937,0.02381,1,")
	testkit.WantLines(t, testkit.DatasetLines(t, datasets, "ranks"),
		"a,2,,1,1", "b,2,,3,1", "c,2,,2,1")
}

func TestRawErrorsAreListedWhateverCountsAsZero(t *testing.T) {
	ours := sample("a", 3e-14, -2e-13, 0.5, -7)
	ours.Digest = "0123456789ab"
	ours.Records[2].Success = true
	ours.Records[3].Success = true
	results := recorded.Results{Cells: []recorded.Cell{ours}}
	for _, floor := range []float64{0, 1e-8} {
		study := results.AsStudy(func(string) float64 { return floor })
		testkit.WantLines(t, testkit.DatasetLines(t, Datasets(study), "runs"),
			"a,f,2,,0,0,,3e-14,0,", "a,f,2,,0,0,,0.5,1,", "a,f,2,,0,0,,-7,0,")
		testkit.WantLines(t, BelowMinimumWarnings(study),
			"a ended below the known minimum in 1 run on f, by up to 7.")
	}
}

func TestErrorAxis(t *testing.T) {
	for _, c := range []struct {
		values []float64
		floor  float64 // 0 for a linear axis
	}{
		{[]float64{10, 299}, 0},
		{[]float64{10, 300}, 1},
		{[]float64{0, 20, 30}, 2},
		{[]float64{0, 0}, 0},
		{[]float64{10, 20, math.Inf(1)}, 0},
		{[]float64{-5, 10, 1e6}, 0},
	} {
		axis := ErrorAxis("", c.values)
		if axis.Log != (c.floor > 0) || axis.Floor != c.floor {
			t.Errorf("%v: %+v, want the floor %v", c.values, axis, c.floor)
		}
	}
}
