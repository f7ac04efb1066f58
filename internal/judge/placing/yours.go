package placing

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/stats"
)

// A run is what the rule of 2022 sees of one.
type run struct {
	error       float64
	evaluations int // 0 if they are not known
}

// entryOf makes an entry of one algorithm's cells. It counts errors as the competitions do,
// whatever floor or target the cells have.
func entryOf(cells []recorded.Cell) *Entry {
	e := &Entry{
		Name:  cells[0].Algorithm,
		Yours: true,
		means: map[recorded.Case]float64{},
		runs:  map[recorded.Case][]run{},
	}
	for _, c := range cells {
		where := plainCase(c)
		if len(c.Records) == 0 {
			e.means[where] = counted(c.Statistic(vocab.Mean))
			continue
		}
		e.runs[where] = lists.Each(c.Records, runOf)
		errors := lists.Each(e.runs[where], func(r run) float64 { return r.error })
		mean, err := stats.Mean(errors)
		if err != nil || math.IsNaN(mean) {
			mean = math.Inf(1)
		}
		e.means[where] = mean
	}
	return e
}

func plainCase(c recorded.Cell) recorded.Case {
	return recorded.Case{Problem: c.Problem, Dim: c.Dim}
}

func runOf(r harness.Record) run {
	if counted(r.Error) > 0 {
		return run{error: counted(r.Error), evaluations: r.Evaluations}
	}
	// A run may have gone on after it was solved, which its trace then shows.
	solvedAt := recorded.EvaluationsTo(catalog.CompetitionFloor, r)
	if r.Evaluations > 0 {
		solvedAt = min(solvedAt, r.Evaluations)
	}
	return run{evaluations: solvedAt}
}

// counted is 0 for an error up to the floor, and the worst of all for one that is no number.
func counted(e float64) float64 {
	switch {
	case math.IsNaN(e):
		return math.Inf(1)
	case e <= catalog.CompetitionFloor:
		return 0
	}
	return e
}

// submittedAs has the names of entrants' files, where they are not the entrants' own.
var submittedAs = map[string]string{"EA4eig": "EA4eigN100_10"}

func (e *Entry) isNamedAs(entrant *Entry) bool {
	plain := vocab.Plain(e.Name)
	return plain == vocab.Plain(entrant.Name) || e.Name == submittedAs[entrant.Name]
}

// is reports whether a user's entry has an entrant's name and, to the digits that entrants wrote,
// its means. It is then that entrant, who must not compete against itself.
func (e *Entry) is(entrant *Entry, cases []recorded.Case) bool {
	differs := func(c recorded.Case) bool {
		const digits, decimals = 1e-4, 1e-6
		return !(math.Abs(e.means[c]-entrant.means[c]) <= digits*entrant.means[c]+decimals)
	}
	return e.isNamedAs(entrant) && !slices.ContainsFunc(cases, differs)
}

// joined returns the entrants, and after them the entries that are none of these.
func joined(entrants, given []*Entry, cases []recorded.Case, areFiles bool) (field []*Entry) {
	field = entrants
	for _, e := range given {
		i := slices.IndexFunc(entrants, func(entrant *Entry) bool {
			return areFiles && !entrant.Given && e.is(entrant, cases)
		})
		if i >= 0 {
			entrants[i].Given = true
			entrants[i].runs = e.runs
			continue
		}
		isTaken := func(entrant *Entry) bool { return entrant.Name == e.Name }
		if slices.ContainsFunc(entrants, isTaken) {
			e.Name += " (yours)"
		}
		field = append(field, e)
	}
	return field
}
