package placing

import (
	"bytes"
	"embed"
	"encoding/csv"
	"slices"
	"strconv"

	"github.com/antipode-bench/antipode/internal/read/recorded"
)

//go:embed entries/*.csv
var entries embed.FS

// An Entry is one algorithm's results in a competition.
type Entry struct {
	Name string
	// Yours says that it is the user's, and no entrant of the time.
	Yours bool
	// Given says that the user's files hold this entrant's own results.
	Given bool
	means map[recorded.Case]float64
	runs  map[recorded.Case][]run // nil where only statistics are known
}

// entrantsOf returns a competition's entrants, in the order of its file.
func entrantsOf(competition string) (entrants []*Entry, err error) {
	content, err := entries.ReadFile("entries/" + competition + "-entries.csv")
	if err != nil {
		return nil, err
	}
	rows, err := csv.NewReader(bytes.NewReader(content)).ReadAll()
	if err != nil {
		return nil, err
	}
	byName := map[string]*Entry{}
	for _, row := range rows[1:] {
		field := func(column string) string { return row[slices.Index(rows[0], column)] }
		name := field("entrant")
		if byName[name] == nil {
			byName[name] = &Entry{Name: name, means: map[recorded.Case]float64{}}
			entrants = append(entrants, byName[name])
		}
		dim, err := strconv.Atoi(field("dim"))
		if err != nil {
			return nil, err
		}
		where := recorded.Case{Problem: competition + "/" + field("function"), Dim: dim}
		byName[name].means[where], err = strconv.ParseFloat(field("mean"), 64)
		if err != nil {
			return nil, err
		}
	}
	return entrants, nil
}

// has reports whether an entry has results in every one of some cases.
func (e *Entry) has(cases ...recorded.Case) bool {
	return !slices.ContainsFunc(cases, func(c recorded.Case) bool {
		_, found := e.means[c]
		return !found
	})
}

// hasRuns is has for the runs themselves.
func (e *Entry) hasRuns(cases []recorded.Case) bool {
	return !slices.ContainsFunc(cases, func(c recorded.Case) bool { return e.runs[c] == nil })
}

// Mean returns the entry's mean error in a case.
func (e *Entry) Mean(c recorded.Case) float64 { return e.means[c] }
