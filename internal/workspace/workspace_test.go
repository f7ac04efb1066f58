package workspace

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/internal/workspace/database"
)

// wantError fails unless err has the wanted text, or is nil where none is wanted.
func wantError(t *testing.T, name string, err error, want string) {
	t.Helper()
	if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
		t.Errorf("%s: error %v, want %q", name, err, want)
	}
}

func TestReplay(t *testing.T) {
	s := study.Study{
		Algorithms: []string{"random"},
		Problems:   []string{"yao13/f1"},
		Dims:       []int{2},
		Runs:       3,
		Budget:     7,
	}
	plan, _, err := s.Plan(nil)
	if err != nil {
		t.Fatal(err)
	}
	cell := plan.Cells[0]
	key := cell.Key(plan.Seed)
	// Run 1 is stored as it was made, run 2 with another error, and run 3 not at all.
	sound := testkit.Must(cell.Perform(t.Context(), plan.Seed, 1))
	altered := testkit.Must(cell.Perform(t.Context(), plan.Seed, 2))
	altered.Error++
	text := testkit.Must(json.Marshal(definition{Study: &s, Outline: recorded.Outline(plan)}))
	w := Workspace{Dir: t.TempDir()}
	err = w.withStore(func(store *database.Store) error {
		runs := []harness.Finished{
			{Key: key, Cell: &cell, Record: sound},
			{Key: key, Cell: &cell, Record: altered},
		}
		return errors.Join(store.SavePlan(studyName, string(text)), store.Save(runs))
	})
	if err != nil {
		t.Fatal(err)
	}

	for _, c := range []struct{ id, printed, refusal string }{
		{id: harness.RunID(key, 1), printed: "\nidentical\n"},
		{id: harness.RunID(key, 2), printed: "replayed: 7 evaluations", refusal: "replay differs"},
		{id: harness.RunID(key, 3), printed: "nothing to compare"},
		{id: harness.RunID(key, 4), refusal: "holds no run"},
		{id: "r000000000000-1", refusal: "holds no run"},
		{id: "first", refusal: "is not a run"},
	} {
		var printed strings.Builder
		w.Results = &printed
		wantError(t, c.id, w.Replay(t.Context(), c.id), c.refusal)
		if !strings.Contains(printed.String(), c.printed) {
			t.Errorf("%s printed %q, want %q", c.id, &printed, c.printed)
		}
	}
}

func TestStoredPlans(t *testing.T) {
	key := strings.Repeat("a", len(harness.Cell{}.Key(0)))
	plan := func(asked, key string, runs int) string {
		const form = `{%s, "outline": {"cells": [{"key": %q, "runs": %d}]}}`
		return fmt.Sprintf(form, asked, key, runs)
	}
	const aStudy, aPaper = `"study": {}`, `"options": {}`
	for _, c := range []struct{ name, text, refusal string }{
		{"study", plan(aStudy, key, 1), ""},
		{"xu2019", plan(aPaper, key, 1), ""},
		{"study", plan(aPaper, key, 1), "what was asked for"},
		{"xu2019", plan(aStudy, key, 1), "what was asked for"},
		{"study", plan(aStudy+","+aPaper, key, 1), "what was asked for"},
		{"study", plan(aStudy, key, 0), "cells make no sense"},
		{"study", plan(aStudy, "abc", 1), "cells make no sense"},
		{"study", "{" + aStudy + "}", "cells make no sense"},
		{"study", "{", "the stored plan of study is damaged"},
	} {
		_, err := decode(database.SavedPlan{Name: c.name, Definition: c.text})
		wantError(t, c.name+" "+c.text, err, c.refusal)
	}
}

func TestPickPapers(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.Mkdir("other", 0o777); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"mine.toml", "other/mine.toml", "xu2019.toml", "shards.toml"} {
		testkit.Write(t, name, `algorithms = ["de"]
problems = ["yao13/f1"]
[paper]
published = "printed.csv"
`)
		printed := filepath.Join(filepath.Dir(name), "printed.csv")
		testkit.Write(t, printed, "function,algorithm,mean,sd\nf1,de,1.5,0.5\n")
	}
	for _, c := range []struct{ names, picked, refusal string }{
		{names: "xu2019 guo2016 XU2019", picked: "xu2019 guo2016"},
		{names: "mine.toml xu2019 ./mine.toml", picked: "mine xu2019"},
		{names: "mine.toml other/mine.toml", refusal: `would share the folder "mine"`},
		{names: "xu2019.toml", refusal: "is taken"},
		{names: "shards.toml", refusal: "is taken"},
		{names: "mine", refusal: "unknown paper"},
	} {
		chosen, _, err := pickPapers(strings.Fields(c.names))
		wantError(t, c.names, err, c.refusal)
		names := lists.Each(chosen, func(p *paper.Paper) string { return p.Name })
		if got := strings.Join(names, " "); got != c.picked {
			t.Errorf("%s: picked %q, want %q", c.names, got, c.picked)
		}
	}
}

func TestInputsAreSpared(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.Mkdir("out", 0o777); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ out, input, refusal string }{
		{"out", "out/../out", "would replace"},
		{"out", "out/runs.csv", "would replace"},
		{".", "report.xlsx", "would replace"},
		{"out", "out/mine.csv", ""},
		{"out", "runs.csv", ""},
		{"new", "out/runs.csv", ""},
	} {
		err := Workspace{Dir: c.out}.spareInputs([]string{c.input})
		wantError(t, c.input+" into "+c.out, err, c.refusal)
	}
}
