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

// ReadCSV returns the rows of a file as maps from column to text. A file without rows fails the
// test.
func ReadCSV(tb testing.TB, path string) (rows []map[string]string) {
	tb.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	records, err := csv.NewReader(bytes.NewReader(content)).ReadAll()
	if err != nil || len(records) < 2 {
		tb.Fatalf("%s: %d lines, error %v", path, len(records), err)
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
func Numbers(tb testing.TB, text string) (values []float64) {
	tb.Helper()
	for field := range strings.FieldsSeq(text) {
		value, err := strconv.ParseFloat(field, 64)
		if err != nil {
			tb.Fatal(err)
		}
		values = append(values, value)
	}
	return values
}

// Missing skips a test that lacks something from outside the module. Under ANTIPODE_NO_SKIP, which
// CI sets, it fails instead.
func Missing(tb testing.TB, what string) {
	tb.Helper()
	if os.Getenv("ANTIPODE_NO_SKIP") != "" {
		tb.Fatalf("needs %s", what)
	}
	tb.Skipf("needs %s", what)
}

// Tool runs an outside program in dir and returns what it printed. The test is skipped if it is not
// installed.
func Tool(tb testing.TB, dir, name string, args ...string) string {
	tb.Helper()
	if _, err := exec.LookPath(name); err != nil {
		Missing(tb, name+" on the PATH")
	}
	command := exec.CommandContext(tb.Context(), name, args...)
	command.Dir = dir
	output, err := command.CombinedOutput()
	if err != nil {
		tb.Fatalf("%s: %v\n%s", name, err, output)
	}
	return string(output)
}

// SeedProperties fixes the seed of rapid's property tests, unless the command line gave one.
func SeedProperties(tb testing.TB) {
	tb.Helper()
	if seed := flag.Lookup("rapid.seed"); seed != nil && seed.Value.String() == "0" {
		if err := seed.Value.Set("1"); err != nil {
			tb.Fatal(err)
		}
	}
}

// The environment variables that name other people's files, which the repository may not hold.
const (
	CECData   = "ANTIPODE_TEST_CEC_DATA"   // the folder of official CEC-2013 data
	CECOracle = "ANTIPODE_TEST_CEC_ORACLE" // values of its evaluator; later years' lie beside it
	Samples   = "ANTIPODE_TEST_SAMPLES"    // result files that other researchers published
)

// DataOf returns the folder of a later CEC suite's official data, which a variable such as
// ANTIPODE_TEST_CEC2017_DATA names.
func DataOf(tb testing.TB, suite string) string {
	tb.Helper()
	return Outside(tb, "ANTIPODE_TEST_"+strings.ToUpper(suite)+"_DATA")
}

// Outside returns the path in one of those variables. The test is skipped if it is not set.
func Outside(tb testing.TB, variable string) string {
	tb.Helper()
	path := os.Getenv(variable)
	if path == "" {
		Missing(tb, "a path in "+variable)
	}
	return path
}

// Write makes a file.
func Write(tb testing.TB, path, content string) {
	tb.Helper()
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		tb.Fatal(err)
	}
}
