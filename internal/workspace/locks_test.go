package workspace

import (
	"context"
	"database/sql"
	"io"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/testkit"
)

// A listener calls a function when a text is written to it.
type listener struct {
	text  string
	heard func()
}

func (l listener) Write(line []byte) (int, error) {
	if strings.Contains(string(line), l.text) {
		l.heard()
	}
	return len(line), nil
}

func TestAStudyWaitsForAReader(t *testing.T) {
	const count = "SELECT count(*) FROM runs"
	endings := map[string]string{"reader leaves": "", "interrupted": "gave up waiting"}
	for name, want := range endings {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			ctx, interrupt := context.WithCancel(t.Context())
			defer interrupt()
			w := Workspace{Dir: t.TempDir(), Results: io.Discard}
			reader := testkit.Must(sql.Open("sqlite", storeIn(w.Dir)))
			defer func() { _ = reader.Close() }()

			// The query opens as the runs begin, and stays until the study says that it waits.
			var query *sql.Tx
			waited := false
			open := func() {
				query = testkit.Must(reader.Begin())
				wantError(t, "query", query.QueryRow(count).Scan(new(int)), "")
			}
			react := func() {
				waited = true
				if want == "" {
					_ = query.Rollback()
				} else {
					interrupt()
				}
			}
			w.Log = io.MultiWriter(listener{"to do", open}, listener{"waiting for", react})
			err := w.Run(ctx, study.Study{
				Algorithms: []string{"random"},
				Problems:   []string{"yao13/f1"},
				Runs:       3,
				Budget:     7,
			})
			_ = query.Rollback()
			wantError(t, name, err, want)

			var stored int
			wantError(t, "count", reader.QueryRow(count).Scan(&stored), "")
			if !waited || (stored == 3) != (want == "") {
				t.Errorf("waited: %t, with %d runs stored", waited, stored)
			}
		})
	}
}
