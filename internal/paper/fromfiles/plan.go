package fromfiles

import (
	"cmp"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// plan names each setting as printed numbers do: "dim=10", or "dim=10;shift=0.5".
func plan(s study.Study, o design.Options) (cells []harness.Cell, err error) {
	s.Runs = o.Runs
	s.Algorithms = slices.Clone(s.Algorithms)
	for i := range s.Algorithms {
		for key, value := range o.Readings {
			s.Algorithms[i] = strings.ReplaceAll(s.Algorithms[i], "{"+key+"}", value)
		}
	}
	whole, _, err := s.Plan(o.Data)
	for _, cell := range whole.Cells {
		setting := vocab.Set("dim", cell.Problem.Dim()).And(vocab.Setting(cell.Setting))
		cell.Setting = string(setting)
		cell.Protocol.Watch = nil
		if o.Includes(cell.Problem.ID) {
			cells = append(cells, cell)
		}
	}
	return cells, err
}

// keyFinder matches names whatever their case, takes 5 and cec2013/f5 for f5, and needs no setting
// where a function has only one.
func keyFinder(cells []harness.Cell) func(published.Address) recorded.Key {
	functions := map[string]string{}
	algorithms := map[string]string{}
	settings := map[string][]string{} // of each function, and under "" of all
	for _, c := range cells {
		id := c.Problem.ID
		for _, name := range []string{id, c.Problem.Name(), strings.TrimLeft(id, "fFS")} {
			functions[strings.ToLower(name)] = id
		}
		algorithms[strings.ToLower(c.Algorithm.Label)] = c.Algorithm.Label
		for _, of := range []string{id, ""} {
			if !slices.Contains(settings[of], c.Setting) {
				settings[of] = append(settings[of], c.Setting)
			}
		}
	}
	return func(a published.Address) recorded.Key {
		function := functions[strings.ToLower(a.Function)]
		key := recorded.Key{
			Function:  cmp.Or(function, a.Function),
			Algorithm: cmp.Or(algorithms[strings.ToLower(a.Algorithm)], a.Algorithm),
			Setting:   a.Setting.Normal(),
		}
		if key.Setting == "" && len(settings[function]) == 1 {
			key.Setting = vocab.Setting(settings[function][0])
		}
		return key
	}
}
