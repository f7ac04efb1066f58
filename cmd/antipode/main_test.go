package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/antipode-bench/antipode/internal/testkit"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"antipode": main}) }

// TestScripts runs the sessions in testdata against the real program.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata", RequireExplicitExec: true,
		Setup: func(env *testscript.Env) error {
			for _, home := range []string{"HOME", "XDG_CACHE_HOME", "LocalAppData"} { // keeps the user's cache out of it
				env.Setenv(home, filepath.Join(env.WorkDir, ".home"))
			}
			env.Setenv("OFFICIAL", os.Getenv(testkit.CECData))
			env.Setenv("OFFICIAL2022", os.Getenv("ANTIPODE_TEST_CEC2022_DATA"))
			env.Setenv("EXAMPLES", testkit.Must(filepath.Abs("../../examples")))
			env.Setenv("CASES", testkit.Must(filepath.Abs("testdata/verdicts")))
			return nil
		},
		Condition: func(string) (bool, error) { return os.Getenv(testkit.CECData) != "", nil }, // [official]
		Cmds:      map[string]func(*testscript.TestScript, bool, []string){"status": status, "await": await, "field": field},
	})
}

// status N PROGRAM ARG... runs a program and checks its exit status.
func status(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	if exit, ok := errors.AsType[*exec.ExitError](ts.Exec(args[1], args[2:]...)); ok {
		got = exit.ExitCode()
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}

// await FILE TEXT waits until a file holds some text.
func await(ts *testscript.TestScript, _ bool, args []string) {
	for range 3000 {
		if content, err := os.ReadFile(ts.MkAbs(args[0])); err == nil && strings.Contains(string(content), args[1]) {
			return
		}
		time.Sleep(20 * time.Millisecond)
	}
	ts.Fatalf("%s never held %q", args[0], args[1])
}

// field NAME FILE LINE sets a variable to the last field of a line of a CSV file.
func field(ts *testscript.TestScript, _ bool, args []string) {
	number, err := strconv.Atoi(args[2])
	ts.Check(err)
	line := strings.Split(ts.ReadFile(args[1]), "\n")[number-1]
	ts.Setenv(args[0], line[strings.LastIndex(line, ",")+1:])
}
