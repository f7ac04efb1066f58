package foreign

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/optim"
)

// iohFormat is IOHprofiler's: meta files in JSON, which lead to files of data.
var iohFormat = &format{
	extensions: []string{".json"},
	isSideFile: func(name string) bool {
		return extensionOf(name) == ".dat" && strings.HasPrefix(name, "IOHprofiler_")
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
	problemAttribute = "antipode_problem"
	settingAttribute = "antipode_setting"
)

func (m iohMeta) attribute(key string) string {
	for _, attributes := range m.ExperimentAttributes {
		if text, ok := attributes[key].(string); ok {
			return text
		}
	}
	return ""
}

func (im *importer) readIOH(file *source) error {
	path := file.path
	text, _, err := tabular.Decode(path, file.content, im.Encoding)
	if err != nil {
		return err
	}
	var meta iohMeta
	err = json.Unmarshal([]byte(text), &meta)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		before := text[:min(int(syntax.Offset), len(text))]
		line := 1 + strings.Count(before, "\n")
		column := len(before) - strings.LastIndex(before, "\n") - 1
		return usage.Errorf("%s, line %d, column %d: %w; "+
			"IOHprofiler writes inf and nan as they are, which is not JSON",
			path, line, column, err)
	}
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
	case max(len(meta.Algorithm.Name), len(problem), len(setting)) > limits.Field:
		return usage.Errorf("%s has a name beyond the limit of %d bytes", path, limits.Field)
	}
	im.assume(path, "IOHprofiler, with each run's best.y as its error")
	sign := 1.0
	if meta.Maximization {
		sign = -1
		im.assume(path, "a maximisation, so its values are negated")
	}
	for _, scenario := range meta.Scenarios {
		traces, err := im.readBlocks(path, scenario, sign)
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
			record.Error = sign * *run.Best.Y
			record.Best = run.Best.X
			record.Series = map[string][]optim.Observation{optim.Convergence: traces[i]}
			if err := im.addRun(meta.Algorithm.Name, c, record, 0, path); err != nil {
				return err
			}
			cell, _ := im.cell(meta.Algorithm.Name, c)
			cell.Budget = max(cell.Budget, run.Evals)
		}
	}
	return nil
}

// readBlocks returns the improvements of each run. The last row of a block is seldom its best, so
// it takes the running minimum.
func (im *importer) readBlocks(
	metaPath string, scenario iohScenario, sign float64,
) (traces [][]optim.Observation, err error) {
	content, path, err := tabular.ReadWithin(filepath.Dir(metaPath), scenario.Path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", metaPath, err)
	}
	text, _, err := tabular.Decode(path, content, im.Encoding)
	if err != nil {
		return nil, err
	}
	if err := tabular.CheckLines(path, text); err != nil {
		return nil, err
	}
	var countColumn, yColumn int
	number := 0 // of the line
	for line := range strings.Lines(text) {
		number++
		row := tabular.Row{Fields: strings.Fields(line)}
		if len(row.Fields) == 0 || len(traces) > len(scenario.Runs) {
			continue
		}
		if i := slices.Index(row.Fields, "evaluations"); i >= 0 {
			// Each run starts with a header.
			countColumn = i
			yColumn = slices.Index(row.Fields, "raw_y")
			traces = append(traces, nil)
			continue
		}
		evaluations, countErr := strconv.Atoi(row.At(countColumn))
		y, valueErr := strconv.ParseFloat(row.At(yColumn), 64)
		if traces == nil || countErr != nil || valueErr != nil {
			return nil, usage.Errorf("%s, line %d: %.60q is not a row of numbers "+
				"under a header with evaluations and raw_y", path, number, strings.TrimSpace(line))
		}
		trace := &traces[len(traces)-1]
		value := sign * y
		improves := len(*trace) == 0 || value < (*trace)[len(*trace)-1].Value
		if improves && !math.IsNaN(value) {
			*trace = append(*trace, optim.Observation{Evaluations: evaluations, Value: value})
		}
	}
	if len(traces) < len(scenario.Runs) {
		return nil, usage.Errorf("%s has %d runs, and %s lists %d",
			path, len(traces), metaPath, len(scenario.Runs))
	}
	if len(traces) > len(scenario.Runs) {
		im.warn("%s has more runs than %s lists, as after a crash; those are dropped",
			path, metaPath)
	}
	return traces, nil
}
