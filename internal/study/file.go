package study

import (
	_ "embed"
	"errors"
	"fmt"
	"maps"
	"math"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/antipode-bench/antipode/internal/tabular"
	"github.com/antipode-bench/antipode/internal/usage"
)

// Template is the commented study file that `antipode init` writes.
//
//go:embed template.toml
var Template string

// The limits of a study, from flags or from a file.
const (
	MostRuns    = 100_000
	MostDim     = 10_000
	MostBudget  = 1e12
	MostMove    = 10
	mostCells   = 200_000
	mostPlanned = 10_000_000 // runs in all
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
	Published string    `json:"published"`
	Floor     float64   `json:"floor"`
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
	content, err := tabular.ReadFile(path)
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
	if f.Paper.Numbers, err = tabular.ReadFile(filepath.Join(f.Study.Dir, filepath.FromSlash(strings.ReplaceAll(f.Paper.Published, `\`, "/")))); err != nil {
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
		"algorithms": list(&s.Algorithms, quotedText), "problems": list(&s.Problems, quotedText), "dims": list(&s.Dims, whole(1, MostDim)),
		"runs": one(&s.Runs, whole(1, MostRuns)), "budget": one(&s.Budget, whole(1, MostBudget)),
		"target": one(&s.Target, number(math.SmallestNonzeroFloat64, math.MaxFloat64)), "timeout": one(&s.Timeout, number(0.001, 1e6)),
		"shifts": list(&s.Shifts, number(-MostMove, MostMove)), "translations": list(&s.Translations, number(-MostMove, MostMove)),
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
		"floor": one(&p.Floor, number(0, math.MaxFloat64)), "decades": one(&p.Decades, truth),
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

func explainSyntax(name, text string, err error) error {
	syntax, ok := errors.AsType[*toml.DecodeError](err)
	if !ok {
		return usage.Errorf("%s: %w", name, err)
	}
	number, column := syntax.Position()
	line, hint := strings.Split(text+"\n", "\n")[min(number-1, strings.Count(text, "\n"))], ""
	switch {
	case strings.ContainsAny(line, "“”‘’"):
		hint = "; quotes must be straight ones"
	case strings.Contains(line, `\`):
		hint = "; put text with backslashes in 'single quotes'"
	case regexp.MustCompile(`=\s*\d+,\d`).MatchString(line):
		hint = "; write a decimal point, not a comma"
	}
	return usage.Errorf("%s, line %d, column %d: %s%s", name, number, column, strings.TrimPrefix(err.Error(), "toml: "), hint)
}

// A reader checks the values of a study file, and keeps the first mistake.
type reader struct {
	name, text string
	err        error
}

func (r *reader) fail(key string, err error) {
	place := r.name
	if at := regexp.MustCompile(`(?m)^[ \t\[]*(?:[\w.]*\.|[^#\n]*[{,] *)?["']?` + regexp.QuoteMeta(key) + `["']?[ \t]*[=\].]`).FindStringIndex(r.text); at != nil {
		place += fmt.Sprint(", line ", 1+strings.Count(r.text[:at[1]], "\n"))
	}
	if r.err == nil {
		r.err = usage.Errorf("%s: %w", place, err)
	}
}

// table hands each value of a table to its key's setter, whose error says what the key takes.
func (r *reader) table(v any, setters map[string]func(any) error) {
	values, _ := v.(map[string]any) // anything else lacks the keys that are needed, which is then reported
	seen := map[string]bool{}
	for _, typed := range slices.Sorted(maps.Keys(values)) {
		key, err := usage.PickName("key", typed, slices.Sorted(maps.Keys(setters)))
		switch {
		case err != nil:
			r.fail(typed, err)
		case seen[key]:
			r.fail(typed, fmt.Errorf("%s is set twice", key))
		default:
			if err := setters[key](values[typed]); err != nil {
				given := fmt.Sprintf("%.60v", values[typed])
				if _, isText := values[typed].(string); isText {
					given = fmt.Sprintf("the quoted text %q", given)
				}
				r.fail(typed, fmt.Errorf("%s takes %w, not %s", key, err, given))
			}
		}
		seen[key] = true
	}
}

func one[T any](target *T, convert func(any) (T, error)) func(any) error {
	return func(v any) (err error) {
		*target, err = convert(v)
		return err
	}
}

// list also takes a single value.
func list[T any](target *[]T, convert func(any) (T, error)) func(any) error {
	return func(v any) error {
		items, isList := v.([]any)
		if !isList {
			items = []any{v}
		}
		for _, item := range items {
			value, err := convert(item)
			if err != nil {
				return err
			}
			*target = append(*target, value)
		}
		return nil
	}
}

func quotedText(v any) (string, error) {
	if s, ok := v.(string); ok {
		return strings.TrimSpace(s), nil
	}
	return "", errors.New("text in quotes")
}

func truth(v any) (bool, error) {
	if value, ok := v.(bool); ok {
		return value, nil
	}
	return false, errors.New("true or false")
}

func number(least, most float64) func(any) (float64, error) {
	return func(v any) (float64, error) {
		value, ok := v.(float64)
		if n, isWhole := v.(int64); isWhole {
			value, ok = float64(n), true
		}
		if !ok || !(value >= least && value <= most) {
			return 0, fmt.Errorf("a number from %.3g to %.3g", least, most)
		}
		return value, nil
	}
}

func whole(least, most int) func(any) (int, error) {
	return func(v any) (int, error) {
		value, err := number(float64(least), float64(most))(v)
		if err != nil || value != math.Trunc(value) {
			return 0, fmt.Errorf("a whole number from %d to %d", least, most)
		}
		return int(value), nil
	}
}
