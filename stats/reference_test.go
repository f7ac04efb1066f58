package stats_test

import (
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/stats"
)

func flat(test stats.Test, err error) ([]float64, error) {
	return []float64{test.Statistic, test.DF, test.P}, err
}

// ours maps a function of testdata/expected.csv to our answer, in the order that expected.R writes
// it.
var ours = map[string]func(x, y, z []float64) ([]float64, error){
	"student":     func(x, y, _ []float64) ([]float64, error) { return flat(stats.StudentT(x, y)) },
	"welch":       func(x, y, _ []float64) ([]float64, error) { return flat(stats.WelchT(x, y)) },
	"rank-sum":    func(x, y, _ []float64) ([]float64, error) { return flat(stats.RankSum(x, y)) },
	"signed-rank": func(x, y, _ []float64) ([]float64, error) { return flat(stats.SignedRank(x, y)) },
	"holm":        func(x, _, _ []float64) ([]float64, error) { return stats.Holm(x) },
	"summary": func(x, _, _ []float64) ([]float64, error) {
		s, err := stats.Summarize(x)
		got := []float64{s.Mean, s.SD}
		for _, p := range []float64{0.5, 0, 0.1, 0.75, 1} {
			q, quantileErr := stats.Quantile(x, p)
			got, err = append(got, q), errors.Join(err, quantileErr)
		}
		return got, err
	},
	"effect": func(x, y, _ []float64) ([]float64, error) {
		a, err := stats.VarghaDelaney(x, y)
		return []float64{a}, err
	},
	"mean-interval": func(x, y, _ []float64) ([]float64, error) {
		i, err := stats.MeanInterval(x, y[0])
		return []float64{i.Low, i.High}, err
	},
	"rate-interval": func(x, y, _ []float64) ([]float64, error) {
		i, err := stats.RateInterval(int(x[0]), int(x[1]), y[0])
		return []float64{i.Low, i.High}, err
	},
	"fisher": func(x, _, _ []float64) ([]float64, error) {
		p, err := stats.FisherExact(int(x[0]), int(x[1]), int(x[2]), int(x[3]))
		return []float64{p}, err
	},
	"box": func(x, _, _ []float64) ([]float64, error) {
		b, err := stats.BoxPlot(x)
		got := []float64{b.Whiskers.Low, b.Hinges.Low, b.Median, b.Hinges.High, b.Whiskers.High, b.Notch.Low, b.Notch.High}
		return append(got, b.Outliers...), err
	},
	"line": func(x, y, _ []float64) ([]float64, error) {
		l, err := stats.FitLine(x, y)
		return []float64{l.Intercept, l.Slope, l.RSquared}, err
	},
	"friedman": func(x, y, _ []float64) ([]float64, error) {
		blocks := slices.Collect(slices.Chunk(x, int(y[0])))
		got, err := flat(stats.Friedman(blocks))
		ranks, ranksErr := stats.FriedmanRanks(blocks)
		return append(got, ranks...), errors.Join(err, ranksErr)
	},
	"nemenyi": func(x, y, z []float64) ([]float64, error) {
		p, err := stats.Nemenyi(x[0], int(y[0]), int(z[0]))
		critical, criticalErr := stats.CriticalDifference(x[1], int(y[0]), int(z[0]))
		return []float64{p, critical}, errors.Join(err, criticalErr)
	},
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-7*math.Abs(b) }

func TestAgainstR(t *testing.T) {
	for _, row := range testkit.ReadCSV(t, "testdata/expected.csv") {
		t.Run(row["function"]+"/"+row["case"], func(t *testing.T) {
			list := func(column string) []float64 { return testkit.Numbers(t, row[column]) }
			got, err := ours[row["function"]](list("x"), list("y"), list("z"))
			if want := list("want"); err != nil || !slices.EqualFunc(got, want, near) {
				t.Errorf("got %v, %v; R gives %v", got, err, want)
			}
		})
	}
}

// R itself underflows out here, so the reference is its answer at ordinary scale.
func TestAgainstRAtExtremeScales(t *testing.T) {
	scaleFree := []string{"student", "welch", "rank-sum", "signed-rank", "effect"}
	for _, row := range testkit.ReadCSV(t, "testdata/expected.csv") {
		function := row["function"]
		if !slices.Contains(scaleFree, function) && function != "summary" && function != "box" {
			continue
		}
		for _, exponent := range []int{-665, 665} { // about 1e-200 and 1e200
			scaled := func(column string) []float64 {
				values := testkit.Numbers(t, row[column])
				for i := range values {
					values[i] = math.Ldexp(values[i], exponent)
				}
				return values
			}
			want := scaled("want")
			if slices.Contains(scaleFree, function) {
				want = testkit.Numbers(t, row["want"])
			}
			if got, err := ours[function](scaled("x"), scaled("y"), nil); err != nil || !slices.EqualFunc(got, want, near) {
				t.Errorf("%s/%s times 2^%d: got %v, %v; want %v", function, row["case"], exponent, got, err, want)
			}
		}
	}
}
