package cec2013_test

import (
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/cec2013"
)

// The oracle holds values of the organisers' evaluator, near the optimum and far from it.
func TestOracle(t *testing.T) {
	data := os.DirFS(testkit.Outside(t, testkit.CECData))
	rows := testkit.ReadCSV(t, testkit.Outside(t, testkit.CECOracle))
	problems := map[string][]suites.Problem{}
	for i, row := range rows {
		if problems[row["dim"]] == nil {
			problems[row["dim"]] = cec2013.Problems(testkit.Must(cec2013.Load(data, testkit.Must(strconv.Atoi(row["dim"])))))
		}
		p := problems[row["dim"]][testkit.Must(strconv.Atoi(row["function"]))-1]
		got, want := p.NewObjective(nil)(testkit.Numbers(t, row["x"])), testkit.Numbers(t, row["f"]+" "+row["tol"])
		if !(math.Abs(got-want[0]) <= want[1]*math.Abs(want[0])) {
			t.Errorf("line %d, %s at D = %d: got %v, want %v within %v", i+2, p.ID, p.Dim(), got, want[0], want[1])
		}
	}
	if len(rows) != 420 {
		t.Errorf("the oracle has %d rows", len(rows))
	}
}

// The oracle has no points where f8 is chaotic. There its cosines must be noise, which seldom comes out at its
// lowest, an error of 20.
func TestAckleyHasNoPlateauFarOut(t *testing.T) {
	p := cec2013.Problems(testkit.Must(cec2013.Load(os.DirFS(testkit.Outside(t, testkit.CECData)), 2)))[7]
	f, random, x, level := p.NewObjective(nil), optim.NewRand(1), make([]float64, 2), 0
	for range 10000 {
		optim.Box{Lower: p.Lower, Upper: p.Upper}.Sample(x, random)
		if math.Abs(f(x)-p.Minimum-20) < 1e-9 {
			level++
		}
	}
	if level > 1 {
		t.Errorf("%d of 10,000 points have an error of 20", level)
	}
}

func checkInstance(t *testing.T, instance *cec2013.Instance) {
	t.Helper()
	random, x := optim.NewRand(1), make([]float64, instance.Dim())
	for _, p := range cec2013.Problems(instance) {
		f := p.NewObjective(nil)
		if got := f(p.Minimiser); !(math.Abs(got-p.Minimum) < 1e-9) {
			t.Errorf("%s at D = %d: f(x*) = %v, want %v", p.ID, p.Dim(), got, p.Minimum)
		}
		optim.Box{Lower: p.Lower, Upper: p.Upper}.Sample(x, random)
		before := slices.Clone(x)
		if first := f(x); !(first > p.Minimum) || first != f(x) || !slices.Equal(x, before) {
			t.Errorf("%s at D = %d: %v at a random point, then %v", p.ID, p.Dim(), first, f(x))
		}
	}
}

func TestEveryOfficialDimension(t *testing.T) {
	data := os.DirFS(testkit.Outside(t, testkit.CECData))
	for _, dim := range cec2013.OfficialDims() {
		checkInstance(t, testkit.Must(cec2013.Load(data, dim)))
	}
}

func TestStandIn(t *testing.T) {
	for _, dim := range []int{2, 3, 17, 30} {
		checkInstance(t, testkit.Must(cec2013.Generate(dim)))
	}
	// At D = 2 the exponents of f5 are 2 and 6, and it is not rotated.
	p := cec2013.Problems(testkit.Must(cec2013.Generate(2)))[4]
	if got := p.NewObjective(nil)([]float64{p.Minimiser[0] + 6, p.Minimiser[1] - 2}); math.Abs(got-(10-1000)) > 1e-9 {
		t.Errorf("f5 = %v, want √(6² + 2⁶) − 1000", got)
	}
	if p.Instance != cec2013.StandIn || p.Class != "unimodal" {
		t.Errorf("instance %q, class %q", p.Instance, p.Class)
	}
}

func TestOtherNumbersAreRefused(t *testing.T) {
	for content, want := range map[string]string{"1 2 3": "not those of the official", "1 two": `entry 2, "two"`, "": "its 0 numbers"} {
		_, err := cec2013.Load(fstest.MapFS{"shift_data.txt": {Data: []byte(content)}}, 2)
		if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "shift_data.txt") {
			t.Errorf("%q: error %v, want %q", content, err, want)
		}
	}
}
