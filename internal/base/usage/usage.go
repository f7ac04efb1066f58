// Package usage marks the errors that a user can mend by changing a command or its input.
package usage

import (
	"errors"
	"fmt"
	"strings"

	"github.com/agnivade/levenshtein"
)

type mistake struct{ error }

func (m mistake) Unwrap() error { return m.error }

// Errorf is fmt.Errorf for a user's mistake.
func Errorf(format string, args ...any) error {
	return mistake{fmt.Errorf(format, args...)}
}

// IsMistake reports whether err is, or wraps, a user's mistake.
func IsMistake(err error) bool {
	return errors.As(err, new(mistake))
}

// Pick finds the item with the given name, ignoring case. If there is none, the error suggests the
// nearest; kind says what was looked for, such as "paper".
func Pick[T any](kind, name string, items []T, nameOf func(T) string) (T, error) {
	names := make([]string, len(items))
	for i, item := range items {
		names[i] = nameOf(item)
		if strings.EqualFold(names[i], name) {
			return item, nil
		}
	}
	var none T
	return none, Unknown(kind, name, names)
}

// PickName is Pick among bare names. It returns the name in its own spelling.
func PickName(kind, name string, names []string) (string, error) {
	return Pick(kind, name, names, func(name string) string { return name })
}

// Unknown reports that name is none of the known ones.
func Unknown(kind, name string, known []string) error {
	const mostListed = 16
	message := fmt.Sprintf("unknown %s %q", kind, name)
	if near := Nearest(name, known); near != "" {
		message += fmt.Sprintf("; did you mean %q?", near)
	}
	switch {
	case len(known) > mostListed:
		message += " (`antipode list` shows the choices)"
	case len(known) > 0:
		message += " (choices: " + strings.Join(known, ", ") + ")"
	}
	return mistake{errors.New(message)}
}

// Nearest returns the known name that name most likely misspells or shortens, or "" if none is
// near.
func Nearest(name string, known []string) string {
	name = strings.ToLower(name)
	nearest := ""
	least := max(2, len(name)/2) + 1 // the first distance that is too far for a misspelling
	for _, candidate := range known {
		lower := strings.ToLower(candidate)
		distance := levenshtein.ComputeDistance(name, lower)
		if len(name) > 1 && strings.HasPrefix(lower, name) {
			distance = 1
		}
		if distance < least {
			nearest = candidate
			least = distance
		}
	}
	return nearest
}
