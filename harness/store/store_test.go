package store_test

import (
	"errors"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/harness/store"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites/yao13"
)

func TestRunsOutliveTheStoreAndAreNeverReplaced(t *testing.T) {
	path := filepath.Join(t.TempDir(), "runs.db")
	cell := &harness.Cell{Problem: yao13.Problems(2)[0]}
	save := func(key string, finalError float64) {
		record := harness.Record{Run: 1, Result: optim.Result{Evaluations: 9, Error: finalError}}
		kept := testkit.Must(store.Open(path))
		err := kept.Save([]harness.Finished{{Key: key, Cell: cell, Record: record}})
		if err := errors.Join(err, kept.Close()); err != nil {
			t.Fatal(err)
		}
	}
	save("a", 0.25)
	save("a", 7)
	save("b", math.Inf(1))

	kept := testkit.Must(store.Open(path))
	for key, want := range map[string][]float64{"a": {0.25}, "b": {math.Inf(1)}, "c": nil} {
		records := testkit.Must(kept.Load(key))
		got := lists.Each(records, func(r harness.Record) float64 { return r.Error })
		if !slices.Equal(got, want) {
			t.Errorf("%s has the errors %v, want %v", key, got, want)
		}
	}
	if err := kept.Close(); err != nil {
		t.Error(err)
	}
}

func TestAnotherKindOfFileIsRefused(t *testing.T) {
	path := filepath.Join(t.TempDir(), "notes.txt")
	testkit.Write(t, path, strings.Repeat("These are notes, and no database.\n", 9))
	if _, err := store.Open(path); err == nil {
		t.Error("a text file opens as a store")
	}
}
