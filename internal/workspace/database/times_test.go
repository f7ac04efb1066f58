package database

import (
	"bytes"
	"database/sql"
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/testkit"
)

// The released store has no table of times or of sources. Reading it must write nothing.
func TestAReleasedStoreIsReadAsItIsAndGainsTimes(t *testing.T) {
	released := testkit.Must(os.ReadFile("../../../testdata/format1/runs.db"))
	path := filepath.Join(t.TempDir(), "runs.db")
	testkit.Write(t, path, string(released))
	old := testkit.Must(open(path, "ro"))
	var key, revision string
	must(t, old.db.QueryRow(`SELECT key, revision FROM cells`).Scan(&key, &revision))
	records := testkit.Must(old.AtRevision(revision).Load(key))
	if len(records) == 0 || records[0].Seconds != 0 || testkit.Must(old.Sources(key)) != nil {
		t.Fatalf("the runs are %v", records)
	}
	merged := testkit.Must(Open(filepath.Join(t.TempDir(), "runs.db")))
	must(t, merged.Merge([]*Store{old}, nil))
	countRuns := func(db *sql.DB) (runs int) {
		must(t, db.QueryRow(`SELECT count(*) FROM runs`).Scan(&runs))
		return runs
	}
	if got, want := countRuns(merged.db), countRuns(old.db); got != want {
		t.Errorf("%d of %d runs were merged", got, want)
	}
	must(t, old.Close())
	if !bytes.Equal(released, testkit.Must(os.ReadFile(path))) {
		t.Error("reading changed the file")
	}

	// A time is no part of a result, so it makes no conflict, and a known one wins.
	timed := records[0]
	timed.Seconds = 2
	further := awkward
	further.Run = 999
	cell := &harness.Cell{}
	must(t, merged.AtRevision(revision).Write(Batch{Runs: []harness.Finished{{Key: key, Cell: cell, Record: timed}}, Replace: true}))
	s := testkit.Must(Open(path)).AtRevision(revision)
	must(t, s.Save([]harness.Finished{{Key: key, Cell: cell, Record: further}}))
	must(t, s.Merge([]*Store{merged}, nil))
	want := append(append([]harness.Record{timed}, records[1:]...), further)
	if got := testkit.Must(s.Load(key)); !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	must(t, s.Close())
	must(t, merged.Close())
}
