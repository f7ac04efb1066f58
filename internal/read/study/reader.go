package study

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
)

// A reader checks the values of a study file, and keeps the first mistake.
//
// It works on the map that go-toml makes. Decoding into structs is stricter than a study file in
// some ways: it refuses 1e6 for an int and a single value for a slice. Types that decode
// themselves mend that, but need go-toml's unstable interface, which gives their plain errors no
// line. It is also laxer: of runs and Runs in one file, the later wins in silence.
type reader struct {
	name, text string
	// firstLine is where the table being read begins, since a key above it may have the same name.
	firstLine int
	err       error
}

// setters holds, for each key of a table, the function that stores its value.
type setters map[string]setter

// table hands each value of a table to its key's setter. Keys may be in any letter case.
func (r *reader) table(v any, set setters) {
	// Anything but a table lacks the keys that are needed, which is then reported.
	values, _ := v.(map[string]any)
	known := slices.Sorted(maps.Keys(set))
	seen := map[string]bool{}
	for _, typed := range slices.Sorted(maps.Keys(values)) {
		key, err := usage.PickName("key", typed, known)
		switch {
		case err != nil:
			r.fail(typed, err)
		case seen[key]:
			r.fail(typed, fmt.Errorf("%s is set twice", key))
		default:
			if err := set[key](values[typed]); err != nil {
				r.fail(typed, fmt.Errorf("%s takes %w, not %s", key, err, describe(values[typed])))
			}
		}
		seen[key] = true
	}
}

// fail records a mistake at the line of a key, unless there is an earlier one.
func (r *reader) fail(key string, err error) {
	if r.err != nil {
		return
	}
	place := r.name
	if line, found := r.lineOf(key); found {
		place += fmt.Sprint(", line ", line)
	}
	r.err = usage.Errorf("%s: %w", place, err)
}

// lineOf finds the first line that sets a key. It searches the text, since a map has no positions.
func (r *reader) lineOf(key string) (line int, found bool) {
	const (
		indent = `(?m)^[ \t\[]*`               // with the brackets of a table's header
		parent = `(?:[\w.]*\.|[^#\n]*[{,] *)?` // a dotted path, or the start of an inline table
		quote  = `["']?`
		end    = `[ \t]*[=\].]`
	)
	pattern := regexp.MustCompile(indent + parent + quote + regexp.QuoteMeta(key) + quote + end)
	for _, at := range pattern.FindAllStringIndex(r.text, -1) {
		line = 1 + strings.Count(r.text[:at[1]], "\n")
		if line >= r.firstLine {
			return line, true
		}
	}
	return 0, false
}

// describe words a value briefly, however large it is.
func describe(v any) string {
	switch v := v.(type) {
	case string:
		return fmt.Sprintf("the quoted text %.60q", v)
	case map[string]any:
		return "a table"
	case []any:
		return fmt.Sprintf("[%.60s]", strings.Join(lists.Each(v, describeItem), ", "))
	}
	return fmt.Sprint(v)
}

func describeItem(item any) string {
	if _, nested := item.([]any); nested {
		return "a list"
	}
	return describe(item)
}

// explainSyntax words an error of go-toml's parser, with its place.
func explainSyntax(name, text string, err error) error {
	syntax, ok := errors.AsType[*toml.DecodeError](err)
	if !ok {
		return usage.Errorf("%s: %w", name, err)
	}
	number, column := syntax.Position()
	lines := strings.Split(text, "\n")
	line := lines[min(number, len(lines))-1]
	message := strings.TrimPrefix(err.Error(), "toml: ") + syntaxHint(line)
	return usage.Errorf("%s, line %d, column %d: %s", name, number, column, message)
}

var decimalComma = regexp.MustCompile(`=\s*\d+,\d`)

// syntaxHint names the likely cause of a syntax error: a word processor's quotes, a Windows path
// or a decimal comma.
func syntaxHint(line string) string {
	switch {
	case strings.ContainsAny(line, "“”‘’"):
		return "; quotes must be straight ones"
	case strings.Contains(line, `\`):
		return "; put text with backslashes in 'single quotes'"
	case decimalComma.MatchString(line):
		return "; write a decimal point, not a comma"
	}
	return ""
}
