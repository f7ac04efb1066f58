package study

import (
	_ "embed"
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/read/tabular"
)

// Template is the commented study file that `antipode init` writes.
//
//go:embed template.toml
var Template string

// A File is a study file. With a Paper, it can be reproduced like a built-in one.
type File struct {
	Study Study  `json:"study"`
	Paper *Paper `json:"paper,omitempty"`
}

// A Paper is the [paper] table of a study file.
type Paper struct {
	Name      string    `json:"name"` // the file's
	Short     string    `json:"short"`
	Citation  string    `json:"citation"`
	Claim     string    `json:"claim,omitempty"` // in plain words, for page one
	Published string    `json:"published"`
	Floor     *float64  `json:"floor"` // nil means the study's
	Decades   bool      `json:"decades"`
	Readings  []Reading `json:"readings"`
	// Source is the study file's path, and Numbers the content of the Published one.
	Source  string `json:"source"`
	Numbers []byte `json:"numbers"`
}

// A Reading fills the place {KEY} in the algorithms.
type Reading struct {
	Key      string   `json:"key"`
	Choices  []string `json:"choices"`
	Question string   `json:"question"`
	Basis    string   `json:"basis"`
	Fitted   bool     `json:"fitted"`
}

// ReadFile reads a study file, and the published numbers that it names.
func ReadFile(path string) (File, error) {
	content, err := tabular.ReadFile(path, limits.StudyFile)
	if err != nil {
		return File{}, err
	}
	f, err := parse(path, content)
	if err != nil {
		return File{}, err
	}
	if f.Study.Dir, err = filepath.Abs(filepath.Dir(path)); err != nil || f.Paper == nil {
		return f, err
	}
	f.Paper.Name, f.Paper.Source = strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)), filepath.Base(path)
	if f.Paper.Numbers, _, err = tabular.ReadWithin(f.Study.Dir, f.Paper.Published); err != nil {
		return File{}, fmt.Errorf("%s: published: %w", path, err)
	}
	return f, nil
}

func parse(name string, content []byte) (File, error) {
	text, _, err := tabular.Decode(name, content, "")
	if err != nil {
		return File{}, err
	}
	var values map[string]any
	if err := toml.Unmarshal([]byte(text), &values); err != nil {
		return File{}, explainSyntax(name, text, err)
	}
	f := File{Study: Study{Runs: DefaultRuns, Seed: 1}}
	r, s := &reader{name: name, text: text}, &f.Study
	var seed int
	r.table(values, map[string]func(any) error{
		"title": one(&s.Title, quotedText), "control": one(&s.Control, quotedText),
		"algorithms": list(&s.Algorithms, quotedText), "problems": list(&s.Problems, quotedText), "dims": list(&s.Dims, whole(1, limits.Dim)),
		"runs": one(&s.Runs, whole(1, limits.Runs)), "budget": one(&s.Budget, whole(1, limits.Budget)),
		"target": one(&s.Target, number(math.SmallestNonzeroFloat64, math.MaxFloat64)), "timeout": one(&s.Timeout, number(limits.ShortestTimeout, limits.LongestTimeout)),
		"shifts": list(&s.Shifts, number(-limits.Move, limits.Move)), "translations": list(&s.Translations, number(-limits.Move, limits.Move)),
		"floor": optional(&s.Floor, number(0, math.MaxFloat64)),
		"seed": func(v any) error {
			err := one(&seed, whole(0, 1<<53))(v)
			s.Seed = uint64(seed)
			return err
		},
		"paper": func(v any) error { f.Paper = r.paper(v); return nil },
	})
	return f, r.err
}

func (r *reader) paper(v any) *Paper {
	p := &Paper{}
	r.table(v, map[string]func(any) error{
		"short": one(&p.Short, quotedText), "citation": one(&p.Citation, quotedText), "published": one(&p.Published, quotedText),
		"claim": one(&p.Claim, quotedText),
		"floor": optional(&p.Floor, number(0, math.MaxFloat64)), "decades": one(&p.Decades, truth),
		"readings": list(&p.Readings, func(v any) (reading Reading, err error) {
			r.table(v, map[string]func(any) error{
				"key": one(&reading.Key, quotedText), "choices": list(&reading.Choices, quotedText), "question": one(&reading.Question, quotedText),
				"basis": one(&reading.Basis, quotedText), "fitted": one(&reading.Fitted, truth),
			})
			if reading.Key == "" || len(reading.Choices) == 0 {
				err = errors.New("tables with a key and choices")
			}
			return reading, err
		}),
	})
	if p.Published == "" {
		r.fail("paper", errors.New("[paper] needs published, the file of its printed numbers"))
	}
	return p
}
