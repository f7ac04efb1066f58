package study

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"path/filepath"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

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
	// What the paper says of its marks, and of its values.
	Plus   stated.Plus   `json:"plus,omitempty"`
	Test   stated.Test   `json:"test,omitempty"`
	Values stated.Values `json:"values,omitempty"`
	// Source is the study file's path, and Numbers the content of the Published one.
	Source  string `json:"source"`
	Numbers []byte `json:"numbers"`
	Particulars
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
	f.Study.Dir, err = filepath.Abs(filepath.Dir(path))
	f.Study.ProblemDir = f.Study.Dir
	if err != nil || f.Paper == nil {
		return f, err
	}
	f.Paper.Source = filepath.Base(path)
	f.Paper.Name = strings.TrimSuffix(f.Paper.Source, filepath.Ext(path))
	f.Paper.Numbers, _, err = tabular.ReadWithin(f.Study.Dir, f.Paper.Published)
	if err != nil {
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
	r := &reader{name: name, text: text}
	f := r.file(values)
	return f, r.err
}

// file reads the top level of a study file.
func (r *reader) file(values map[string]any) File {
	f := File{Study: Study{Seed: 1}}
	s := &f.Study
	factor := number(-limits.Move, limits.Move)
	keys := setters{
		"title":        one(&s.Title, quotedText),
		"control":      one(&s.Control, quotedText),
		"algorithms":   list(&s.Algorithms, quotedText),
		"problems":     list(&s.Problems, quotedText),
		"dims":         list(&s.Dims, whole(1, limits.Dim)),
		"runs":         one(&s.Runs, whole(1, limits.Runs)),
		"budget":       one(&s.Budget, whole(1, limits.Budget)),
		"target":       one(&s.Target, number(math.SmallestNonzeroFloat64, math.MaxFloat64)),
		"timeout":      one(&s.Timeout, number(limits.ShortestTimeout, limits.LongestTimeout)),
		"shifts":       list(&s.Shifts, factor),
		"translations": list(&s.Translations, factor),
		"floor":        optional(&s.Floor, number(0, math.MaxFloat64)),
		"seed":         one(&s.Seed, seedNumber),
		"instances":    r.instances(&s.Instances),
		"competition":  one(&s.Competition, choice(catalog.CompetitionNames())),
		"bounds":       bounds(&s.Bounds),
		"better":       one(&s.Better, choice([]vocab.Direction{vocab.Lower, vocab.Higher})),
		"fresh":        one(&s.Fresh, truth),
		"paper":        optional(&f.Paper, r.paper),
	}
	maps.Copy(keys, s.Presentation.setters())
	r.table(values, keys)
	s.Runs = cmp.Or(s.Runs, RunsIn(s.Competition))
	return f
}

// paper reads the [paper] table. Its mistakes go to the reader, each under its own key.
func (r *reader) paper(v any) (Paper, error) {
	var p Paper
	r.firstLine, _ = r.lineOf("paper") // 0 if it is not found
	defer func() { r.firstLine = 0 }()
	r.table(v, r.withParticulars(&p.Particulars, setters{
		"short":     one(&p.Short, quotedText),
		"citation":  one(&p.Citation, quotedText),
		"published": one(&p.Published, quotedText),
		"claim":     one(&p.Claim, quotedText),
		"floor":     optional(&p.Floor, number(0, math.MaxFloat64)),
		"decades":   one(&p.Decades, truth),
		"plus":      one(&p.Plus, choice(stated.PlusMeanings)),
		"test":      one(&p.Test, choice(stated.Tests)),
		"values":    one(&p.Values, choice(stated.ValueKinds)),
		"readings":  list(&p.Readings, r.reading),
	}))
	if p.Published == "" {
		r.fail("paper", errors.New("[paper] needs published, the file of its printed numbers"))
	}
	return p, nil
}

// reading reads one of the [[paper.readings]] tables.
func (r *reader) reading(v any) (Reading, error) {
	var reading Reading
	r.table(v, setters{
		"key":      one(&reading.Key, quotedText),
		"choices":  list(&reading.Choices, quotedText),
		"question": one(&reading.Question, quotedText),
		"basis":    one(&reading.Basis, quotedText),
		"fitted":   one(&reading.Fitted, truth),
	})
	if reading.Key == "" || len(reading.Choices) == 0 {
		return reading, errors.New("tables with a key and choices")
	}
	return reading, nil
}
