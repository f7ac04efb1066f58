package foreign

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// keyRoles say whose value a row holds.
var keyRoles = []vocab.Role{
	vocab.AlgorithmRole, vocab.ProblemRole, vocab.DimRole, vocab.SettingRole, vocab.RunRole,
}

// A grid is a table whose header has been found, and whose columns have their roles.
type grid struct {
	*tabular.Table
	header tabular.Row
	body   []tabular.Row
	at     map[vocab.Role]int // the column of each of Roles, or -1
}

func (g *grid) has(role vocab.Role) bool { return g.at[role] >= 0 }

func (g *grid) field(row tabular.Row, role vocab.Role) string { return row.At(g.at[role]) }

func (g *grid) assume(assumption string) { g.Assumed = append(g.Assumed, assumption) }

func (im *importer) gridOf(t *tabular.Table) (*grid, error) {
	header, body, found := t.Header(im.namesRoles)
	if !found { // a row of algorithms' names, and nothing else
		header, body, found = t.Header(isAllNames)
	}
	if !found || len(body) == 0 {
		return nil, usage.Errorf("%s has no header with rows below it; "+
			"the plainest form has the columns algorithm,problem,run,error", t.Name)
	}
	if err := t.CheckWidth(header, body); err != nil {
		return nil, err
	}
	g := &grid{Table: t, header: header, body: body, at: map[vocab.Role]int{}}
	for _, role := range Roles {
		g.at[role] = im.column(header, role)
		if given := im.Columns[role]; given != "" && !g.has(role) {
			unknown := usage.Unknown("column", given, header.Fields)
			return nil, t.Errorf(header, -1, "--column: %w", unknown)
		}
	}
	if g.startsWithProblems() {
		g.at[vocab.ProblemRole] = 0
	}
	return g, nil
}

// startsWithProblems reports whether the first column names the problems, though its head does not
// say so.
func (g *grid) startsWithProblems() bool {
	if g.has(vocab.ProblemRole) || g.has(vocab.AlgorithmRole) {
		return false
	}
	if g.at[vocab.RunRole] == 0 || g.at[vocab.DimRole] == 0 {
		return false
	}
	head := g.header.At(0)
	first := g.body[0].At(0)
	holdsText := !tabular.LooksNumeric(first) && !tabular.Missing(first)
	return head == "" || tabular.Plain(head) == "f" || holdsText
}

// column finds a role's column by the name that the user gave, or else by its usual ones.
func (im *importer) column(header tabular.Row, role vocab.Role) int {
	if name, given := im.Columns[role]; given {
		return header.Column(tabular.Plain(name))
	}
	return header.Column(role.Names()...)
}

// namesRoles reports whether a row has one of the names that mark a header.
func (im *importer) namesRoles(row tabular.Row) bool {
	telling := []vocab.Role{vocab.AlgorithmRole, vocab.ProblemRole, vocab.RunRole}
	isNamed := func(role vocab.Role) bool { return im.column(row, role) >= 0 }
	return len(row.Fields) > 1 && slices.ContainsFunc(telling, isNamed)
}

func isAllNames(row tabular.Row) bool {
	return len(row.Fields) > 1 && !slices.ContainsFunc(row.Fields, tabular.LooksNumeric)
}

func (im *importer) hasHeader(t *tabular.Table) bool {
	const rowsSearched = 20
	top := t.Rows[:min(rowsSearched, len(t.Rows))]
	return slices.ContainsFunc(top, func(row tabular.Row) bool {
		return isAllNames(row) && im.namesRoles(row)
	})
}
