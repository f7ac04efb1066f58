package usercode

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/usage"
)

// An argument is one KEY=VALUE of a SPEC.
type argument struct{ Key, Value string }

func (a argument) String() string { return a.Key + "=" + a.Value }

// IsLanguage reports whether a SPEC that begins with a name and a colon is a Function.
func IsLanguage(name string) bool { return languageNamed(name) != nil }

// Split parts the SPEC of a Function from its list of arguments.
func Split(spec string) (function, list string) {
	name, rest, _ := strings.Cut(spec, ":")
	_, _, list = languageNamed(name).split(rest)
	if list == "" {
		return spec, ""
	}
	return strings.TrimSuffix(spec, ":"+list), list
}

// Parse reads a SPEC such as "python:heron.py:optimise:alpha=0.5". It opens no file.
func Parse(spec string) (*Function, error) {
	languageName, rest, _ := strings.Cut(spec, ":")
	l := languageNamed(languageName)
	file, name, list := l.split(rest)
	f := &Function{language: l, file: strings.TrimSpace(file), name: strings.TrimSpace(name)}
	for _, pair := range Fields(list, ',') {
		key, value, _ := strings.Cut(pair, "=")
		a := argument{Key: strings.TrimSpace(key), Value: strings.TrimSpace(value)}
		if !identifier.MatchString(a.Key) || a.Value == "" {
			return nil, usage.Errorf("%q is not KEY=VALUE", pair)
		}
		sameKey := func(other argument) bool { return other.Key == a.Key }
		if slices.ContainsFunc(f.arguments, sameKey) {
			return nil, usage.Errorf("%s is set twice", a.Key)
		}
		f.arguments = append(f.arguments, a)
	}
	slices.SortFunc(f.arguments, func(a, b argument) int { return strings.Compare(a.Key, b.Key) })
	return f, l.check(f)
}

// Fields splits a list at each separator that is outside brackets and quotes, so that a value may
// be such as (0.5, 1).
func Fields(list string, separator rune) (fields []string) {
	if strings.TrimSpace(list) == "" {
		return nil
	}
	var quote rune
	depth := 0
	start := 0
	for i, r := range list {
		switch {
		case quote != 0:
			if r == quote {
				quote = 0
			}
		case r == '"' || r == '\'':
			quote = r
		case strings.ContainsRune("([{", r):
			depth++
		case strings.ContainsRune(")]}", r):
			depth--
		case r == separator && depth == 0:
			fields = append(fields, list[start:i])
			start = i + 1
		}
	}
	return append(fields, list[start:])
}

// Spec is the canonical SPEC. It leaves out the file's folder, so that no seed depends on where the
// file lies, or on how its path is written.
func (f *Function) Spec() string { return f.specWith(filepath.Base(f.file)) }

// String is the SPEC with the file as it was given.
func (f *Function) String() string { return f.specWith(f.file) }

func (f *Function) specWith(file string) string {
	spec := f.language.name + ":" + file
	if f.language == python {
		spec += ":" + f.name
	}
	if f.arguments != nil {
		spec += ":" + strings.Join(f.pairs(), ",")
	}
	return spec
}

func (f *Function) pairs() (pairs []string) {
	for _, a := range f.arguments {
		pairs = append(pairs, a.String())
	}
	return pairs
}
