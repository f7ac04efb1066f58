package fromfiles

import (
	"fmt"
	"path/filepath"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/tabular"
)

// PlusMeanings are the values of Typed.Plus.
var PlusMeanings = []string{"control", "marked"}

// Typed says how to read a table that somebody typed in.
type Typed struct {
	published.Options
	Runs    int
	Control string
	Plus    string // who is the better where the table has a +
}

// Read returns a paper that can be audited, and what was assumed.
func (t Typed) Read(path string) (p *paper.Paper, assumed []string, err error) {
	content, err := tabular.ReadFile(path, limits.File)
	if err != nil {
		return nil, nil, err
	}
	in := interpreter{plusIsRival: t.Plus == "marked", kinds: kindsFor(0, false), key: keyAsTyped}
	in.rows, assumed, err = published.Parse(path, content, t.Options)
	if err != nil {
		return nil, nil, err
	}
	in.control, err = findControl(in.rows, t.Control)
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", path, err)
	}
	isTested := func(r published.Row) bool { return in.meaning(r.Address).Tests != nil }
	if slices.ContainsFunc(in.rows, isTested) {
		if t.Runs < 2 {
			return nil, nil, usage.Errorf("%s has marks, and their tests need the number of "+
				"runs; give --runs, 2 or more", path)
		}
		better := in.control
		if in.plusIsRival {
			better = "the marked algorithm"
		}
		assumed = append(assumed,
			fmt.Sprintf("marks are of Student's two-sided test at 0.05 against %s (--control), "+
				"and + means that %s has the lower mean (--plus); a rank test may "+
				"rightly give other marks", in.control, better))
	}
	return &paper.Paper{
		Design:  design.Design{Name: path, Runs: t.Runs},
		Numbers: judge.Numbers{Rows: in.rows, Meaning: in.meaning},
		Story:   paperreport.Story{Short: filepath.Base(path)},
	}, assumed, nil
}

// keyAsTyped takes names as they stand, since there is no plan to match them with.
func keyAsTyped(a published.Address) recorded.Key {
	return recorded.Key{Function: a.Function, Algorithm: a.Algorithm, Setting: a.Setting}
}
