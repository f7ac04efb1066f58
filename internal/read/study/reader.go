package study

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
)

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
				r.fail(typed, fmt.Errorf("%s takes %w, not %s", key, err, describe(values[typed])))
			}
		}
		seen[key] = true
	}
}

// describe words a value briefly, however large it is.
func describe(v any) string {
	switch v := v.(type) {
	case string:
		return fmt.Sprintf("the quoted text %.60q", v)
	case map[string]any:
		return "a table"
	case []any:
		return fmt.Sprintf("[%.60s]", strings.Join(lists.Each(v, func(item any) string {
			if _, nested := item.([]any); nested {
				return "a list"
			}
			return describe(item)
		}), ", "))
	}
	return fmt.Sprint(v)
}

func one[T any](target *T, convert func(any) (T, error)) func(any) error {
	return func(v any) (err error) {
		*target, err = convert(v)
		return err
	}
}

// optional is one for a key whose absence means something.
func optional[T any](target **T, convert func(any) (T, error)) func(any) error {
	return func(v any) error {
		*target = new(T)
		return one(*target, convert)(v)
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
