package testkit

import (
	"os"
	"slices"
	"strings"
	"testing"
)

// Released fails if a line of a file of promises is no longer among the current ones. New lines are
// no break. Under ANTIPODE_RELEASE it first adds them to the file.
func Released(tb testing.TB, path string, current []string) {
	tb.Helper()
	isBreak := func(r rune) bool { return r == '\n' || r == '\r' }
	promised := strings.FieldsFunc(string(Must(os.ReadFile(path))), isBreak)
	if os.Getenv("ANTIPODE_RELEASE") != "" {
		promised = slices.Compact(slices.Sorted(slices.Values(append(promised, current...))))
		Write(tb, path, strings.Join(promised, "\n")+"\n")
	}
	if len(promised) == 0 {
		tb.Errorf("%s is empty", path)
	}
	for _, line := range promised {
		if !slices.Contains(current, line) {
			tb.Errorf("released, and now gone or changed: %s", line)
		}
	}
}
