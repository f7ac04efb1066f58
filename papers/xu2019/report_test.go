package xu2019

import (
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/internal/testkit/papertest"
	"github.com/antipode-bench/antipode/optim"
)

func madeUp(request design.Request, evaluations measure.View) *paperreport.Report {
	return papertest.MadeUp(description, request, func(cell recorded.Key, _ int) optim.Result {
		return optim.Result{Evaluations: int(evaluations(cell, nfe)), Success: true}
	})
}

// The paper's row of F1 begins 73502, 66648 and 37001.
func TestTheTablesKeepThePapersNumbersAndOursApart(t *testing.T) {
	ours := counts(on(nil, de, 73502), on(nil, ode, 70000), on(nil, qode, 90000))
	doc := madeUp(design.Request{Runs: 5, Functions: []string{"F1"}}, ours).Document()
	testkit.WantLines(t, testkit.TableLines(t, doc, "Table 2"),
		"Function|Type|Tr = 0% DE paper|Tr = 0% DE ours|Tr = 0% ODE paper|",
		"F1|I|73502|73502•|66648|*70000*≈|*37001*|90000≠|")
	testkit.WantLines(t, testkit.TableLines(t, doc, "Table 3"), "F1|10000|8000|1.250|−0.25", "Mean|||1.025|0.00")
}

func TestACauseIsGivenOnlyIfTheVariantBearsItOut(t *testing.T) {
	printed := testkit.Must(description.Tables()).View
	for variant, want := range map[float64]string{1: "F6, Griewank", 2: "No cause known"} {
		o := madeUp(design.Request{Runs: 5, Functions: []string{"F6"}}, func(cell recorded.Key, metric vocab.Metric) float64 {
			factor := 2.0
			if cell.Function != "F6" {
				factor = variant
			}
			cell.Function = "F6"
			if count := printed(cell, metric); count > 0 {
				return factor * count
			}
			return 1000
		})
		if lead := o.Differences()[0].Lead; !strings.HasPrefix(lead, want) {
			t.Errorf("with %v times the printed counts on the variant, the cause is %q", variant, lead)
		}
	}
}

func TestFindings(t *testing.T) {
	ours := counts(on(nil, qode, 600), at(farthest, nil, qode, 900), on(nil, ode, 800),
		at(synchronousJumping, nil, de, 1076), at(synchronousJumping, nil, ode, 800))
	o := madeUp(design.Request{Runs: 5}, ours)
	want := "The gain shrinks once the optimum is moved. On the 22 solved functions with the optimum at the " +
		"centre, QODE saves 40% of DE's evaluations. With the optimum moved by 30% of the box, it saves 10%."
	if got := o.Finding(); got != want {
		t.Errorf("got %q", got)
	}
	if got := movement(o).Summary(); !strings.HasSuffix(got, "QODE over DE shrinks, from +40 to +10; that of ODE over DE stays at +20.") {
		t.Errorf("got %q", got)
	}
	// From 25% to 34.5% is half of the way to 44%.
	if got := synchronousGain(o); !strings.HasSuffix(got, "then 34.5%, which closes 50% of the remaining gap.") {
		t.Errorf("got %q", got)
	}
}
