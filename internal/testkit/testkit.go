// Package testkit holds the helpers that the tests of several packages share.
package testkit

import (
	"bytes"
	"encoding/csv"
	"flag"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"
)

// Must returns value, and panics on an error. It is for set-up that cannot fail in a sound build.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// ReadCSV returns the rows of a file as maps from column to text. A file without rows fails the test.
func ReadCSV(t testing.TB, path string) (rows []map[string]string) {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	records, err := csv.NewReader(bytes.NewReader(content)).ReadAll()
	if err != nil || len(records) < 2 {
		t.Fatalf("%s: %d lines, error %v", path, len(records), err)
	}
	for _, record := range records[1:] {
		row := map[string]string{}
		for i, column := range records[0] {
			row[column] = record[i]
		}
		rows = append(rows, row)
	}
	return rows
}

// Numbers parses numbers separated by spaces.
func Numbers(t testing.TB, text string) (values []float64) {
	t.Helper()
	for field := range strings.FieldsSeq(text) {
		value, err := strconv.ParseFloat(field, 64)
		if err != nil {
			t.Fatal(err)
		}
		values = append(values, value)
	}
	return values
}

// Missing skips a test that lacks something from outside the module. Under ANTIPODE_NO_SKIP, which CI sets, it
// fails instead.
func Missing(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("ANTIPODE_NO_SKIP") != "" {
		t.Fatalf("needs %s", what)
	}
	t.Skipf("needs %s", what)
}

// Tool runs an outside program in dir and returns what it printed. The test is skipped if it is not installed.
func Tool(t testing.TB, dir, name string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(name); err != nil {
		Missing(t, name+" on the PATH")
	}
	command := exec.CommandContext(t.Context(), name, args...)
	command.Dir = dir
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", name, err, output)
	}
	return string(output)
}

// SeedProperties fixes the seed of rapid's property tests, unless the command line gave one.
func SeedProperties(t testing.TB) {
	t.Helper()
	if seed := flag.Lookup("rapid.seed"); seed != nil && seed.Value.String() == "0" {
		if err := seed.Value.Set("1"); err != nil {
			t.Fatal(err)
		}
	}
}
