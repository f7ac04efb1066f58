package xu2019

import (
	"slices"

	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/classic58"
)

// A group is the functions of one type.
type group struct {
	key       string // in published.csv
	title     string
	functions []string
}

func groupOf(kind suites.Type, key, title string) group {
	ids := idsWhere(func(p suites.Problem) bool { return p.Type == kind })
	return group{key: key, title: title, functions: ids}
}

// groupWith returns the type that a function belongs to.
func groupWith(function string) group {
	i := slices.IndexFunc(groups, func(g group) bool {
		return slices.Contains(g.functions, function)
	})
	return groups[i]
}

func idsWhere(condition func(suites.Problem) bool) (ids []string) {
	for _, p := range classic58.Problems() {
		if condition(p) {
			ids = append(ids, p.ID)
		}
	}
	return ids
}

var (
	typeI       = groupOf(suites.TypeI, "type-I", "I")
	typeIIWhole = groupOf(suites.TypeIIWhole, "type-II-whole", "II (whole)")
	typeIIPart  = groupOf(suites.TypeIIPart, "type-II-part", "II (part)")
	typeIII     = groupOf(suites.TypeIII, "type-III", "III")

	groups           = []group{typeI, typeIIWhole, typeIIPart, typeIII}
	translatedGroups = []group{typeI, typeIIWhole, typeIIPart}

	allFunctions        = idsWhere(func(suites.Problem) bool { return true })
	translatedFunctions = idsWhere(func(p suites.Problem) bool { return p.Type != suites.TypeIII })

	// everyType stands for the totals of a table.
	everyType = group{key: "all", title: "Total", functions: allFunctions}

	// typical has one function of each type, for Fig. 6. The paper does not name its own.
	typical = []string{"F1", "F15", "F26", "F52"}

	// beyondDE is what DE does not solve in the paper. Most runs on these spend their whole budget.
	beyondDE   = []string{"F17", "F22", "F24", "F51", "F55", "F56"}
	solvedByDE = without(allFunctions, beyondDE...)
	// solvedCentral are those of them with the optimum at the centre.
	solvedCentral = without(typeI.functions, beyondDE...)
)

func without(functions []string, dropped ...string) []string {
	return slices.DeleteFunc(slices.Clone(functions), func(f string) bool {
		return slices.Contains(dropped, f)
	})
}

// plotted returns the functions behind Figs. 3 and 4 and the means quoted with them, which leave
// out F25.
func (g group) plotted() []string { return without(g.functions, "F25") }

// dashed reports whether the paper has no success in a cell.
func dashed(function string, at trial) bool {
	switch function {
	case "F22":
		return at.algorithm == de || at.algorithm == qode
	case "F25":
		return at.setting == farthest
	case "F4":
		return at.algorithm == odeInd && at.setting.jr >= 0.2
	}
	return slices.Contains(beyondDE, function)
}
