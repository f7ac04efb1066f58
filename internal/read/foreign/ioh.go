package foreign

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/optim"
)

// iohFormat is IOHprofiler's: meta files in JSON, which lead to files of data.
var iohFormat = &format{
	extensions: []string{".json"},
	isSideFile: func(path string) bool {
		return extensionOf(path) == ".dat" && strings.HasPrefix(filepath.Base(path), "IOHprofiler_")
	},
	detect: byExtension(".json"),
	read:   (*importer).readIOH,
	export: &Exporter{Name: "iohprofiler", files: iohFiles},
}

// An iohMeta is IOHprofiler's file on one algorithm and function.
type iohMeta struct {
	Version      string `json:"version"`
	Suite        string `json:"suite"`
	FunctionID   int    `json:"function_id"`
	FunctionName string `json:"function_name"`
	Maximization bool   `json:"maximization"`
	Algorithm    struct {
		Name string `json:"name"`
		Info string `json:"info"`
	} `json:"algorithm"`
	ExperimentAttributes []map[string]any `json:"experiment_attributes,omitempty"`
	Attributes           []string         `json:"attributes"`
	Scenarios            []iohScenario    `json:"scenarios"`
}

type iohScenario struct {
	Dimension int      `json:"dimension"`
	Path      string   `json:"path"`
	Runs      []iohRun `json:"runs"`
}

type iohRun struct {
	Instance int `json:"instance"`
	Evals    int `json:"evals"`
	Best     struct {
		Evals int       `json:"evals"`
		Y     *float64  `json:"y"`
		X     []float64 `json:"x"`
	} `json:"best"`
}

// The experiment attributes in which our export keeps what the format has no place for.
const (
	algorithmAttribute = "antipode_algorithm"
	problemAttribute   = "antipode_problem"
	settingAttribute   = "antipode_setting"
)

func (m iohMeta) attribute(key string) string {
	for _, attributes := range m.ExperimentAttributes {
		if text, ok := attributes[key].(string); ok {
			return text
		}
	}
	return ""
}

// iohName puts the setting into an algorithm's name, or IOHanalyzer would pool all its settings.
func iohName(algorithm string, setting vocab.Setting) string {
	if setting == "" {
		return algorithm
	}
	return fmt.Sprintf("%s (%s)", algorithm, setting)
}

// algorithm undoes iohName for a file that we exported, unless its name has been edited since.
func (m iohMeta) algorithm() (name string, isOurs bool) {
	label := m.attribute(algorithmAttribute)
	setting := vocab.Setting(m.attribute(settingAttribute))
	if label != "" && m.Algorithm.Name == iohName(label, setting) {
		return label, true
	}
	return m.Algorithm.Name, false
}

// IOHexperimenter writes an infinite value as None, which JSON cannot hold.
var bestIsNone = regexp.MustCompile(`("y"\s*:\s*)None`)

const standsForNone = math.MaxFloat64

func (im *importer) readIOH(file *source) error {
	path := file.path
	text, _, err := tabular.Decode(path, file.content, im.Encoding)
	if err != nil {
		return err
	}
	text = bestIsNone.ReplaceAllString(text, "${1}"+words.Exact(standsForNone))
	var meta iohMeta
	err = json.Unmarshal([]byte(text), &meta)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		isNamedAsMeta := strings.HasPrefix(stem(path), "IOHprofiler")
		if !isNamedAsMeta && !strings.Contains(text, `"function_id"`) {
			return noFormError{usage.Errorf("%s is not JSON: %w", path, err)}
		}
		before := text[:min(int(syntax.Offset), len(text))]
		line := 1 + strings.Count(before, "\n")
		column := len(before) - strings.LastIndex(before, "\n") - 1
		return usage.Errorf("%s, line %d, column %d: %w; "+
			"IOHprofiler writes inf and nan as they are, which is not JSON",
			path, line, column, err)
	}
	algorithm, isOurs := meta.algorithm()
	problem := meta.attribute(problemAttribute)
	setting := vocab.Setting(meta.attribute(settingAttribute))
	switch {
	case !strings.Contains(text, `"scenarios"`):
		im.assume(path, "not a meta file of IOHprofiler, so passed over")
		return nil
	case err != nil:
		return usage.Errorf("%s: %w", path, err)
	case meta.Algorithm.Name == "":
		return usage.Errorf("%s does not name its algorithm", path)
	case max(len(algorithm), len(problem), len(setting)) > limits.Field:
		return usage.Errorf("%s has a name beyond the limit of %d bytes", path, limits.Field)
	}
	im.assume(path, "IOHprofiler, with each run's best.y as its error")
	im.noteLog(path, meta.Suite, meta.Maximization)
	if !isOurs {
		algorithm = im.loggedAlgorithm(path, algorithm)
	}
	for _, scenario := range meta.Scenarios {
		traces, err := im.readTraces(path, scenario.Path, len(scenario.Runs), iohColumns)
		if err != nil {
			return err
		}
		c := recorded.Case{
			Problem: cmp.Or(problem, fmt.Sprint("f", meta.FunctionID)),
			Dim:     scenario.Dimension,
			Setting: setting,
		}
		for i, run := range scenario.Runs {
			if run.Best.Y == nil {
				return usage.Errorf("%s: run %d at D = %d has no best.y", path, i+1, c.Dim)
			}
			record := harness.Record{Run: nextRun}
			record.Evaluations = run.Evals
			record.Error = im.bestOf(run)
			record.Best = run.Best.X
			record.Series = map[string][]optim.Observation{optim.Convergence: traces[i]}
			if err := im.addLoggedRun(algorithm, c, record, 0, path); err != nil {
				return err
			}
		}
	}
	return nil
}

// bestOf gives a run that found nothing finite the worst of all values.
func (im *importer) bestOf(run iohRun) float64 {
	switch {
	case *run.Best.Y != standsForNone:
		return *run.Best.Y
	case im.maximising():
		return math.Inf(-1)
	}
	return math.Inf(1)
}

func iohColumns(_ string, row tabular.Row) (count, value int, isHeader bool) {
	count = slices.Index(row.Fields, "evaluations")
	return count, slices.Index(row.Fields, "raw_y"), count >= 0
}
