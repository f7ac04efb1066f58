package fromfiles

import (
	"fmt"
	"path/filepath"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/audit"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/tabular"
)

// Typed says how to read a table that somebody typed in, and what is known of it.
type Typed struct {
	published.Options
	audit.Premises
}

// Read returns a paper that can be audited, and what was assumed.
func (t Typed) Read(path string) (p *paper.Paper, assumed []string, err error) {
	content, err := tabular.ReadFile(path, limits.File)
	if err != nil {
		return nil, nil, err
	}
	rows, assumed, err := published.Parse(path, content, t.Options)
	if err != nil {
		return nil, nil, err
	}
	premises := t.Premises
	premises.Control, err = findControl(rows, t.Control)
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", path, err)
	}
	if t.Runs < 2 && slices.ContainsFunc(rows, isMark) {
		return nil, nil, usage.Errorf("%s has marks, and their tests need the number of "+
			"runs; give --runs, 2 or more", path)
	}
	// Without runs to compare with, no number needs a formula.
	meaning := func(published.Address) judge.Meaning { return judge.Meaning{Kind: otherKind} }
	return &paper.Paper{
		Design:   design.Design{Name: path, Runs: t.Runs},
		Numbers:  judge.Numbers{Rows: rows, Meaning: meaning},
		Story:    paperreport.Story{Short: filepath.Base(path), Terms: valueTerms},
		Premises: &premises,
	}, assumed, nil
}
