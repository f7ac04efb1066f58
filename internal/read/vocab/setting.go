package vocab

import (
	"fmt"
	"strings"
)

// A Setting tells apart the cells of one algorithm and function, as in "dim=10;shift=0.5". It
// enters seeds and stored keys, so its spelling is fixed. The zero value is no setting.
type Setting string

// A Part is one KEY=VALUE of a setting. Free text has no Value.
type Part struct {
	Key, Value string
	IsPair     bool
}

// Set returns the setting of one key.
func Set(key string, value any) Setting { return Setting(fmt.Sprint(key, "=", value)) }

// And returns both settings together.
func (s Setting) And(other Setting) Setting {
	if s == "" || other == "" {
		return s + other
	}
	return s + ";" + other
}

// Parts splits the setting.
func (s Setting) Parts() (parts []Part) {
	for text := range strings.SplitSeq(string(s), ";") {
		key, value, isPair := strings.Cut(text, "=")
		parts = append(parts, Part{Key: key, Value: value, IsPair: isPair})
	}
	return parts
}

// Normal returns a setting that somebody typed in the spelling of ours.
func (s Setting) Normal() Setting {
	return Setting(strings.ToLower(strings.ReplaceAll(string(s), " ", "")))
}
