package fromfiles

import (
	"cmp"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// keyFinder matches names whatever their case, and takes 5 and cec2013/f5 for f5. For settings, see
// matchSetting.
func keyFinder(cells []harness.Cell, names naming) func(published.Address) recorded.Key {
	functions := map[string]string{}
	algorithms := map[string]string{}
	settings := map[string][]vocab.Setting{} // of each function, and under "" of all
	for _, c := range cells {
		id := c.Problem.ID
		printed := names.of(c.Problem)
		for _, name := range []string{printed, c.Problem.Name(), strings.TrimLeft(printed, "fFS")} {
			functions[strings.ToLower(name)] = id
		}
		algorithms[strings.ToLower(c.Algorithm.Label)] = c.Algorithm.Label
		for _, of := range []string{id, ""} {
			if setting := vocab.Setting(c.Setting); !slices.Contains(settings[of], setting) {
				settings[of] = append(settings[of], setting)
			}
		}
	}
	return func(a published.Address) recorded.Key {
		function, isRun := functions[strings.ToLower(a.Function)]
		key := recorded.Key{
			Function:  cmp.Or(function, a.Function),
			Algorithm: cmp.Or(algorithms[strings.ToLower(a.Algorithm)], a.Algorithm),
			Setting:   matchSetting(a.Setting.Normal(), settings[function]),
		}
		if !isRun && a.Function != "" && settings[a.Function] != nil {
			// Ours of this name is another function of the paper's.
			key.Function = "the paper's " + a.Function
		}
		return key
	}
}

// matchSetting finds a printed setting among ours. Its parts may come in any order, it may leave
// out the dimension if only one fits, and it may be empty if there is only one.
func matchSetting(printed vocab.Setting, ours []vocab.Setting) vocab.Setting {
	if printed == "" && len(ours) == 1 {
		return ours[0]
	}
	parts := sortedParts(printed)
	fitting := lists.Where(ours, func(our vocab.Setting) bool {
		_, withoutDim, _ := strings.Cut(string(our), ";") // ours start with the dimension
		return slices.Equal(parts, sortedParts(our)) ||
			slices.Equal(parts, sortedParts(vocab.Setting(withoutDim)))
	})
	if len(fitting) == 1 {
		return fitting[0]
	}
	return printed
}

func sortedParts(s vocab.Setting) []string {
	return slices.Sorted(strings.SplitSeq(string(s), ";"))
}

// withParametersInLabels gives a number to the algorithm "jade:archive=0", if the study has that
// label and the paper prints the number for "jade" with "archive=0" in its setting.
func withParametersInLabels(rows []published.Row, cells []harness.Cell) []published.Row {
	labels := lists.Distinct(cells, func(c harness.Cell) string { return c.Algorithm.Label })
	// Of two labels that fit, the one with more parameters is meant.
	slices.SortStableFunc(labels, func(a, b string) int {
		return cmp.Compare(strings.Count(b, "="), strings.Count(a, "="))
	})
	return lists.Each(rows, func(row published.Row) published.Row {
		for _, label := range labels {
			if rest, fits := settingBeyond(label, row.Address); fits {
				row.Algorithm = label
				row.Setting = rest
				break
			}
		}
		return row
	})
}

// settingBeyond returns a number's setting without the parameters of a label, if it has them all.
func settingBeyond(label string, a published.Address) (rest vocab.Setting, fits bool) {
	name, parameters, hasParameters := strings.Cut(label, ":")
	if !hasParameters || !strings.EqualFold(strings.TrimSpace(name), a.Algorithm) {
		return "", false
	}
	parts := strings.Split(string(a.Setting.Normal()), ";")
	for parameter := range strings.SplitSeq(string(vocab.Setting(parameters).Normal()), ",") {
		at := slices.Index(parts, parameter)
		if at < 0 {
			return "", false
		}
		parts = slices.Delete(parts, at, at+1)
	}
	return vocab.Setting(strings.Join(parts, ";")), true
}
