package audit

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/stats"
)

// An author runs an honest experiment, and prints it with habits drawn at random.
type author struct {
	*rand.Rand
	Premises
	decimals     int
	verb         byte // 'E' or 'f'
	cutsDigits   bool
	sdWithN      bool
	ties         int // 0: the mean of their places; 1: the lowest; 2: the lowest, without a gap
	ranksRuns    bool
	countsTurned bool
	omitted      map[vocab.Metric]bool
	rows         []published.Row
}

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func newAuthor(seed uint64) *author {
	r := rand.New(rand.NewPCG(seed, 1))
	a := &author{
		Rand: r,
		Premises: Premises{
			Runs:    pick(r, 2, 3, 5, 10, 25, 30, 51),
			Control: "A0",
			Plus:    pick(r, stated.PlusMeanings...),
			Test:    pick(r, stated.Tests...),
			Better:  pick(r, vocab.Lower, vocab.Higher),
			Values:  pick(r, stated.ValueKinds...),
		},
		decimals:     pick(r, 1, 2, 2, 4, 14),
		verb:         pick[byte](r, 'E', 'E', 'f'),
		cutsDigits:   pick(r, false, true),
		sdWithN:      pick(r, false, true),
		ties:         r.IntN(3),
		ranksRuns:    pick(r, false, false, true),
		countsTurned: pick(r, false, true),
		omitted:      map[vocab.Metric]bool{},
	}
	optional := []vocab.Metric{vocab.Best, vocab.Worst, vocab.Median, vocab.Mark, vocab.Rank}
	for _, metric := range optional {
		a.omitted[metric] = a.IntN(4) == 0
	}
	return a
}

// errors draws the runs of one cell: narrow, heavy-tailed, tied, or with one run far out.
func (a *author) errors(scale float64) []float64 {
	level := scale * pick(a.Rand, 1, 1, 1.001, 1.1, 2, 100)
	shape := a.IntN(8)
	runs := make([]float64, a.Runs)
	for i := range runs {
		runs[i] = level * []float64{
			math.Abs(1 + 0.1*a.NormFloat64()),
			math.Exp(4 * a.NormFloat64()),
			1 / (1 - a.Float64()),
			float64(a.IntN(3)),
			float64(i % 2),
			float64(max(0, 1-i)),
			1 + 1000*float64(max(0, 1-i)),
			float64(a.Runs % 2),
		}[shape]
	}
	return runs
}

func (a *author) text(value float64, verb byte, decimals int) string {
	if !a.cutsDigits {
		return strconv.FormatFloat(value, verb, decimals, 64)
	}
	const spare = 20
	mantissa, power, has := strings.Cut(strconv.FormatFloat(value, verb, decimals+spare, 64), "E")
	if has {
		power = "E" + power
	}
	return mantissa[:len(mantissa)-spare] + power
}

func (a *author) print(function string, algorithm int, metric vocab.Metric, text string) {
	if a.omitted[metric] && function[0] == 'F' {
		return
	}
	row := published.Row{Text: text, Summary: function[0] != 'F'}
	row.Address = published.Address{Table: "1", Function: function, Metric: metric}
	if metric != vocab.Optimum {
		row.Algorithm = fmt.Sprint("A", algorithm)
	}
	row.Value, _ = strconv.ParseFloat(text, 64) // a mark has none
	a.rows = append(a.rows, row)
}

// test returns p, and 1, −1 or 0 as the control's errors are lower, higher or neither.
func (a *author) test(rival, control []float64) (p float64, mark int) {
	run := map[stated.Test]func(x, y []float64) (stats.Test, error){
		stated.Student:    stats.StudentT,
		stated.Welch:      stats.WelchT,
		stated.RankSum:    stats.RankSum,
		stated.SignedRank: stats.SignedRank,
	}[a.Test]
	result, err := run(rival, control)
	lead := result.Statistic
	switch {
	case err != nil && a.Test.IsTTest(): // both are constant
		return math.NaN(), int(min(1, max(-1, (rival[0]-control[0])*1e300)))
	case err != nil:
		return math.NaN(), 0
	case result.P >= 0.05:
		return result.P, 0
	case !a.Test.IsTTest():
		lead -= testkit.Must(run(control, rival)).Statistic
	}
	return result.P, int(math.Copysign(1, lead))
}

func (a *author) rank(costs []float64) []float64 {
	sorted := slices.Sorted(slices.Values(costs))
	if a.ties == 2 {
		sorted = slices.Compact(sorted)
	}
	return lists.Each(costs, func(cost float64) float64 {
		place := float64(slices.Index(sorted, cost) + 1)
		if a.ties == 0 {
			tied := lists.Where(costs, func(c float64) bool { return c == cost })
			place += float64(len(tied)-1) / 2
		}
		return place
	})
}

// printCell returns the mean, such that the lower is the better.
func (a *author) printCell(function string, algorithm int, costs []float64, sign float64) float64 {
	mean := testkit.Must(stats.Mean(costs))
	var squares float64
	for _, cost := range costs {
		squares += (cost - mean) * (cost - mean)
	}
	divisor := float64(a.Runs - 1)
	if a.sdWithN {
		divisor++
	}
	values := []float64{
		sign * mean, math.Sqrt(squares / divisor), sign * testkit.Must(stats.Median(costs)),
		sign * slices.Min(costs), sign * slices.Max(costs),
	}
	for i, metric := range vocab.OfErrors {
		a.print(function, algorithm, metric, a.text(values[i], a.verb, a.decimals))
	}
	rate := float64(a.IntN(a.Runs+1)) / float64(a.Runs)
	a.print(function, algorithm, vocab.SuccessRate, a.text(rate, 'f', 2))
	return mean
}

// printFunction returns each algorithm's rank and mark.
func (a *author) printFunction(function string, k int) (ranks []float64, marks []int) {
	scale := pick(a.Rand, 1e-180, 1e-30, 1e-9, 1e-3, 1, 1, 1e6)
	optimum := pick(a.Rand, 0, 0, 300, -418.9829)
	sign := map[vocab.Direction]float64{vocab.Lower: 1, vocab.Higher: -1}[a.Better]
	var offset float64
	if a.Values == stated.Raw || a.Better == vocab.Higher {
		offset = sign * optimum
	}
	a.print(function, 0, vocab.Optimum, fmt.Sprint(optimum))
	var costs [][]float64
	var means []float64
	first := len(a.rows)
	for i := range k {
		costs = append(costs, lists.Each(a.errors(scale), func(e float64) float64 { return e + offset }))
		means = append(means, a.printCell(function, i, costs[i], sign))
		p, mark := a.test(costs[i], costs[0])
		if a.Plus == stated.Marked {
			mark = -mark
		}
		marks = append(marks, mark)
		if i > 0 {
			a.print(function, i, vocab.Mark, []string{"-", "~", "+"}[mark+1])
			a.print(function, i, vocab.P, strconv.FormatFloat(p, 'E', 2, 64))
		}
	}
	winner := fmt.Sprint("A", slices.Index(means, slices.Min(means)))
	for i := first; i < len(a.rows); i++ {
		a.rows[i].Bold = a.rows[i].Algorithm == winner
	}
	ranks = a.rank(means)
	for i, rank := range ranks {
		a.print(function, i, vocab.Rank, fmt.Sprint(rank))
	}
	if a.ranksRuns {
		ranks = testkit.Must(stats.FriedmanRanks(transposed(costs)))
	}
	return ranks, marks
}

func transposed(columns [][]float64) (rows [][]float64) {
	for i := range columns[0] {
		rows = append(rows, lists.Each(columns, func(c []float64) float64 { return c[i] }))
	}
	return rows
}

func (a *author) printTable() {
	k := 2 + a.IntN(4)
	functions := 1 + a.IntN(6)
	sums := make([]float64, k)
	counts := make([][3]int, k)
	for f := range functions {
		ranks, marks := a.printFunction(fmt.Sprint("F", f), k)
		for i := range k {
			sums[i] += ranks[i]
			if a.countsTurned {
				marks[i] = -marks[i]
			}
			counts[i][marks[i]+1]++
		}
	}
	for i := range k {
		a.print("Average", i, vocab.Rank, a.text(sums[i]/float64(functions), 'f', 2))
	}
	for i, place := range a.rank(sums) {
		a.print("Overall", i, vocab.Rank, fmt.Sprint(place))
	}
	for i := 1; i < k; i++ {
		for j, metric := range []vocab.Metric{vocab.CountMinus, vocab.CountSimilar, vocab.CountPlus} {
			a.print("w/t/l", i, metric, fmt.Sprint(counts[i][j]))
		}
	}
}

// Whether the reviewer passes on all that the paper states or leaves some of it open, no honest
// table is accused.
func TestHonestTablesAreNeverAccused(t *testing.T) {
	passed := map[string]int{}
	for seed := range uint64(700) {
		a := newAuthor(seed)
		a.printTable()
		given := a.Premises
		given.Plus = pick(a.Rand, a.Plus, "")
		given.Test = pick(a.Rand, a.Test, a.Test, "")
		given.Values = pick(a.Rand, a.Values, "")
		for _, row := range OfTable(a.rows, given).Rows {
			if isAccused(row) {
				t.Fatalf("seed %d, %+v: %v %s is %s, recomputed %v: %s",
					seed, given, row.Address, row.Check, row.Text, row.Recomputed, row.Remark)
			}
			if row.Answer == Consistent {
				passed[row.Check]++
			}
		}
	}
	for _, name := range []string{
		fromCells, fromMarks, fromMeans, "summed over its row", "in order", "in bold", "from n",
		"against the optimum", "against its floor", "against its range", "against its mean",
		"within its limits",
	} {
		if passed[name] < 200 {
			t.Errorf("the check %q passed only %d numbers", name, passed[name])
		}
	}
}
