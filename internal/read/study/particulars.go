package study

import (
	"errors"
	"maps"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/limits"
)

// Particulars are the keys of the [paper] table that say where a paper departs from a plain study.
type Particulars struct {
	// Functions gives, by the paper's name for it, the problem that a function is.
	Functions map[string]string `json:"functions,omitempty"`
	Budgets   []Budget          `json:"budgets,omitempty"`
	Unjudged  []Unjudged        `json:"unjudged,omitempty"`
	// Caveat is background that a reader of page one needs.
	Caveat string `json:"caveat,omitempty"`
}

// A Budget takes the place of the study's on some functions. A function may have several, which
// their settings tell apart.
type Budget struct {
	Functions   []string `json:"functions"` // none means all
	Evaluations int      `json:"evaluations"`
	Setting     string   `json:"setting"` // as the printed numbers have it
}

// Unjudged picks printed numbers that get no verdict. An empty list picks all.
type Unjudged struct {
	Tables     []string `json:"tables"`
	Functions  []string `json:"functions"`
	Algorithms []string `json:"algorithms"`
	Settings   []string `json:"settings"`
	Metrics    []string `json:"metrics"`
	Reason     string   `json:"reason"`
}

// withParticulars adds their keys to the others of the [paper] table.
func (r *reader) withParticulars(p *Particulars, keys setters) setters {
	maps.Copy(keys, setters{
		"functions": one(&p.Functions, functionNames),
		"budgets":   list(&p.Budgets, r.budget),
		"unjudged":  list(&p.Unjudged, r.unjudged),
		"caveat":    one(&p.Caveat, quotedText),
	})
	return keys
}

// functionNames reads the [paper.functions] table.
func functionNames(v any) (map[string]string, error) {
	wanted := errors.New(`a table of lines such as f6 = "yao23/f6-smooth"`)
	table, isTable := v.(map[string]any)
	if !isTable {
		return nil, wanted
	}
	names := map[string]string{}
	for name, value := range table {
		problem, err := quotedText(value)
		if err != nil || !strings.Contains(problem, "/") {
			return nil, wanted
		}
		names[name] = problem
	}
	return names, nil
}

// budget reads one of the [[paper.budgets]] tables.
func (r *reader) budget(v any) (Budget, error) {
	var b Budget
	r.table(v, setters{
		"functions":   list(&b.Functions, quotedText),
		"evaluations": one(&b.Evaluations, whole(1, limits.Budget)),
		"setting":     one(&b.Setting, quotedText),
	})
	if b.Evaluations == 0 {
		return b, errors.New("tables with evaluations")
	}
	return b, nil
}

// unjudged reads one of the [[paper.unjudged]] tables.
func (r *reader) unjudged(v any) (Unjudged, error) {
	var u Unjudged
	r.table(v, setters{
		"tables":     list(&u.Tables, quotedText),
		"functions":  list(&u.Functions, quotedText),
		"algorithms": list(&u.Algorithms, quotedText),
		"settings":   list(&u.Settings, quotedText),
		"metrics":    list(&u.Metrics, quotedText),
		"reason":     one(&u.Reason, quotedText),
	})
	if u.Reason == "" {
		return u, errors.New("tables with a reason")
	}
	return u, nil
}
