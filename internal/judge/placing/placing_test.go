package placing

import (
	"math"
	"path/filepath"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/read/foreign"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
)

// offered returns an entrant's means as a user's results, at some dimensions.
func offered(competition, entrant, as string, dims ...int) (r recorded.Results) {
	entrants := testkit.Must(entrantsOf(competition))
	i := slices.IndexFunc(entrants, func(e *Entry) bool { return e.Name == entrant })
	for where, mean := range entrants[i].means {
		if slices.Contains(dims, where.Dim) {
			summary := map[vocab.Metric]float64{vocab.Mean: mean}
			r.Cells = append(r.Cells, recorded.Cell{Case: where, Algorithm: as, Summary: summary})
		}
	}
	return r
}

func (p *Placing) index(t *testing.T, name string) int {
	t.Helper()
	i := slices.IndexFunc(p.Field, func(e *Entry) bool { return e.Name == name })
	if i < 0 {
		t.Fatalf("%s is not in the field", name)
	}
	return i
}

func wantScores(t *testing.T, p *Placing, scores []float64, within float64, want map[string]float64) {
	t.Helper()
	for name, score := range want {
		if got := scores[p.index(t, name)]; !(math.Abs(got-score) <= within) {
			t.Errorf("%s has %v, want %v", name, got, score)
		}
	}
}

// The expected scores were recomputed from the entrants' runs by a separate program.
func TestScoreOf2017(t *testing.T) {
	p := testkit.Must(Of("cec2017", offered("cec2017", "jSO", "jSO", 10, 30, 50, 100)))
	if len(p.Field) != 13 || len(p.Cases) != 116 || p.Departures.Any() {
		t.Errorf("%d entries on %d cases, with %+v", len(p.Field), len(p.Cases), p.Departures)
	}
	wantScores(t, p, p.Scorings[0].Scores, 0.0005, map[string]float64{
		"EBOwithCMAR": 100, "jSO": 92.436, "LSHADE-cnEpSin": 91.884, "LSHADE_SPACMA": 91.629,
		"DES": 85.272, "MM_OED": 81.376, "IDEbestNsize": 54.900, "RB-IPOP-CMA-ES": 34.667,
		"MOS-SOCO2013": 35.286, "MOS-SOCO2011": 29.175, "PPSO": 20.248, "DYYPO": 16.606,
		"TLBO-FL": 15.342,
	})
	largest := p.Stakes(p.index(t, "jSO"))[0]
	if largest.Problem != "cec2017/f30" || largest.Dim != 50 || largest.Share < 0.865 || largest.Share > 0.905 {
		t.Errorf("jSO's largest stake is %+v", largest)
	}
}

// The organisers' printed scores come out if the winner alone is ranked among all thirteen, and f2
// gives everybody a rank of 1. That is no way to place a user, but it ties our copy of the data to theirs.
func TestDataOf2017GiveThePrintedScores(t *testing.T) {
	all := testkit.Must(Of("cec2017", offered("cec2017", "jSO", "jSO", 10, 30, 50, 100)))
	errors, ranks := all.Sums()
	winner := all.index(t, "EBOwithCMAR")
	others := *all
	others.Field = slices.Delete(slices.Clone(all.Field), winner, winner+1)
	_, amongOthers := others.Sums()
	ranks = slices.Insert(amongOthers, winner, ranks[winner])
	scores := make([]float64, len(ranks))
	for i := range scores {
		scores[i] = 50*slices.Min(errors)/errors[i] + 50*(slices.Min(ranks)+1)/(ranks[i]+1)
	}
	wantScores(t, all, scores, 0.0006, map[string]float64{
		"EBOwithCMAR": 98.012, "jSO": 96.765, "LSHADE-cnEpSin": 96.558, "LSHADE_SPACMA": 96.438,
		"IDEbestNsize": 57.529, "RB-IPOP-CMA-ES": 37.404, "MOS-SOCO2013": 36.285,
		"MOS-SOCO2011": 30.390, "PPSO": 21.281, "DYYPO": 17.624, "TLBO-FL": 16.275,
	})
}

func TestMeanRanksOf2014(t *testing.T) {
	whole := testkit.Must(Of("cec2014", offered("cec2014", "MVMO", "MVMO", 10, 30, 50, 100)))
	wantScores(t, whole, whole.Scorings[0].Scores, 0.0005,
		map[string]float64{"L-SHADE": 3.717, "MVMO": 4.442, "rmalschcma": 5.125})
	if !slices.Equal(whole.Absent, []string{"CMLSP", "FCDE", "GaAPADE", "UMOEAS"}) {
		t.Errorf("absent at D = 100: %v", whole.Absent)
	}
	part := testkit.Must(Of("cec2014", offered("cec2014", "MVMO", "MVMO", 10, 30, 50)))
	wantScores(t, part, part.Scorings[0].Scores, 0.0005,
		map[string]float64{"UMOEAS": 4.556, "L-SHADE": 4.911, "SOO": 11.128, "FCDE": 14.467})
	if part.Departures.MissingCases != 30 || part.Scorings[0].Places[part.index(t, "UMOEAS")] != 1 {
		t.Errorf("departures %+v, places %v", part.Departures, part.Scorings[0].Places)
	}
}

// The first scores are the organisers' printed ones, but for Co-PPSO, which their script miscounts.
func TestScoreOf2022(t *testing.T) {
	runs := filepath.Join(testkit.Outside(t, testkit.Samples), "cec2022-entries", "runs.csv")
	imported := testkit.Must(foreign.Import([]string{runs}, foreign.Options{Competition: "cec2022"}))
	p := testkit.Must(Of("cec2022", imported.Results))
	if len(p.Field) != 13 || p.Scorings[0].Rule != Score2022 || p.Departures.Any() {
		t.Fatalf("%d entries, by %s, with %+v", len(p.Field), p.Scorings[0].Rule, p.Departures)
	}
	for name, want := range map[string][3]float64{
		"EA4eig":           {186378.5, 186831.5, 145200.5},
		"NL-SHADE-LBC":     {181915.5, 177267, 159604},
		"NL-SHADE-RSP-MID": {155471.5, 149402, 134951},
		"S-LSHADE-DP":      {144043, 150501.5, 126616.5},
		"jSObinexpEig":     {142769, 141308.5, 117809},
		"MTT-SHADE":        {141119, 139249.5, 117690.5},
		"IUMOEAII":         {139529.5, 137845.5, 116476},
		"IMPML-SHADE":      {122917, 124609.5, 98367},
		"NLSOMACLP":        {113623.5, 118129.5, 100456},
		"ZOCMAES":          {107714, 105273.5, 87592},
		"OMCSOMA":          {100448.5, 105172.5, 85015.5},
		"Co-PPSO":          {93796, 94134.5, 72189},
		"SPHH-Ensemble":    {55075, 55075, 42033},
	} {
		for view, score := range want {
			wantScores(t, p, p.Scorings[view].Scores, 0, map[string]float64{name: score})
		}
	}
}

func TestANamesakeDoesNotReplaceAnEntrant(t *testing.T) {
	p := testkit.Must(Of("cec2017", offered("cec2017", "DES", "jSO", 10)))
	main := p.Scorings[0]
	mine, theirs := p.index(t, "jSO (yours)"), p.index(t, "DES")
	if len(p.Field) != 14 || main.Scores[mine] != main.Scores[theirs] || main.Places[mine] != main.Places[theirs] {
		t.Errorf("%d entries, with the scores %v and places %v", len(p.Field), main.Scores, main.Places)
	}
}

func TestDeparturesFromTheProtocol(t *testing.T) {
	cell := func(algorithm, function string, errors ...float64) recorded.Cell {
		c := recorded.Cell{Algorithm: algorithm, Budget: 5000, Target: 0.1, Digest: "ours"}
		c.Case = recorded.Case{Problem: "cec2017/" + function, Dim: 10}
		for _, e := range errors {
			c.Records = append(c.Records, harness.Record{Result: optim.Result{Error: e, Success: e < 0.1}})
		}
		return c
	}
	p := testkit.Must(Of("cec2017", recorded.Results{Cells: []recorded.Cell{
		cell("a", "f1", 1e-9, 0), cell("a", "f2", 1), cell("a", "f3", 1),
		cell("b", "f1", 0.05, 0.01), cell("c", "f1", math.Inf(1), 1),
	}}))
	d := p.Departures
	if d.MissingCases != 115 || d.PartialCases != 1 || d.Runs[0] != 2 || d.Budgets[0] != 5000 || d.Target != 0.1 {
		t.Errorf("departures: %+v", d)
	}
	// A run that met a loose target is not solved, and an infinite mean loses only the points for errors.
	main := p.Scorings[0]
	wantScores(t, p, main.Scores, 1e-9, map[string]float64{"a": 100, "c": 50.0 / 16})
	if main.Places[p.index(t, "b")] == 1 || main.Places[p.index(t, "c")] != 16 {
		t.Errorf("places: %v", main.Places)
	}
}
