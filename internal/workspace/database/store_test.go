package database

import (
	"bytes"
	"database/sql"
	"errors"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
)

var awkward = harness.Record{Run: 3, Seed: 1<<48 - 1, Seconds: 0.25, Result: optim.Result{
	Evaluations: 12, Error: math.Inf(1), Success: true, Best: []float64{5e-324, -math.MaxFloat64},
	Tallies: map[string]int{"a": -1, "差": 1 << 40},
	Series:  map[string][]optim.Observation{"s": {{Evaluations: 1, Value: math.Inf(1)}, {Evaluations: 9, Value: 0.1}}},
}}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestRecordsAndPlansSurviveReopening(t *testing.T) {
	path := filepath.Join(t.TempDir(), "it's 100% a #path?.db")
	s := testkit.Must(Open(path))
	cell := &harness.Cell{Algorithm: harness.Algorithm{Spec: "'); DROP TABLE runs; --"}}
	finished := harness.Finished{Key: "0123456789abcdef", Cell: cell, Record: awkward}
	must(t, s.Save([]harness.Finished{finished, finished}))
	for _, definition := range []string{"first", "second", "first"} {
		must(t, s.SavePlan("p", definition))
	}
	must(t, s.Close())

	s = testkit.Must(OpenExisting(path))
	if got, err := s.Load(finished.Key); err != nil || !reflect.DeepEqual(got, []harness.Record{awkward}) {
		t.Errorf("got %+v, %v", got, err)
	}
	want := []SavedPlan{{"p", "first", harness.Revision()}, {"p", "second", harness.Revision()}}
	if got, err := s.Plans(); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("plans %v, %v; want %v", got, err, want)
	}
	must(t, s.Close())
}

func TestOtherFilesAreRefusedAndLeftAlone(t *testing.T) {
	withSQL := func(statement string) func(string) {
		return func(path string) {
			db := testkit.Must(sql.Open("sqlite", path))
			testkit.Must(db.Exec(statement))
			must(t, db.Close())
		}
	}
	for want, prepare := range map[string]func(path string){
		"not a database":          func(path string) { must(t, os.WriteFile(path, bytes.Repeat([]byte("notes "), 100), 0o666)) },
		"not a store of Antipode": withSQL("CREATE TABLE runs (mine)"),
		"newer Antipode in format 99": func(path string) {
			must(t, testkit.Must(Open(path)).Close())
			withSQL("PRAGMA user_version = 99")(path)
		},
	} {
		path := filepath.Join(t.TempDir(), "runs.db")
		prepare(path)
		before := testkit.Must(os.ReadFile(path))
		if _, err := Open(path); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), path) {
			t.Errorf("error %v, want the path and %q", err, want)
		}
		if !bytes.Equal(before, testkit.Must(os.ReadFile(path))) {
			t.Errorf("%s: the file was changed", want)
		}
	}
	if _, err := OpenExisting(filepath.Join(t.TempDir(), "runs.db")); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gives %v", err)
	}
}

func TestCutDetailsAreNoticed(t *testing.T) {
	whole := encodeDetails(awkward.Result)
	for n := range whole {
		if decodeDetails(whole[:n], new(optim.Result)) == nil {
			t.Errorf("the first %d of %d bytes were accepted", n, len(whole))
		}
	}
}

func TestAConflictMergesNothing(t *testing.T) {
	storeOf := func(records ...harness.Record) *Store {
		s := testkit.Must(Open(filepath.Join(t.TempDir(), "runs.db")))
		t.Cleanup(func() { must(t, s.Close()) })
		for _, r := range records {
			must(t, s.Save([]harness.Finished{{Key: "0123456789abcdef", Cell: &harness.Cell{}, Record: r}}))
		}
		return s
	}
	moved := awkward
	moved.Best = []float64{0, 0}
	target := storeOf(awkward)
	must(t, target.Merge([]*Store{storeOf(awkward)}, nil))
	if err := target.Merge([]*Store{storeOf(harness.Record{Run: 1}), storeOf(moved)}, nil); !errors.Is(err, ErrConflict) {
		t.Errorf("the error is %v", err)
	}
	if got := testkit.Must(target.Load("0123456789abcdef")); !reflect.DeepEqual(got, []harness.Record{awkward}) {
		t.Errorf("the target holds %+v", got)
	}
}
