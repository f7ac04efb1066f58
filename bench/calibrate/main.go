// Calibrate measures the false alarms and the power of the verdicts, as docs/verdicts.md describes.
// It fails if true tables differ more often than the answer allows for, or a wrong one passes.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/harness/store"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/paper/calibration"
)

func main() {
	out := flag.String("out", "out", "the folder whose store keeps the runs")
	flag.Parse()
	if err := calibrate(*out, flag.Args()); err != nil {
		log.Fatal(err)
	}
}

// calibrate measures the cases whose names hold one of some words, or else all.
func calibrate(out string, wanted []string) (err error) {
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	runs, err := store.Open(filepath.Join(out, "runs.db"))
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, runs.Close()) }()
	cases, err := allCases()
	if err != nil {
		return err
	}
	cases = slices.DeleteFunc(cases, func(c namedCase) bool {
		isNamed := slices.ContainsFunc(wanted, func(word string) bool {
			return strings.Contains(c.name, word)
		})
		return len(wanted) > 0 && !isNamed
	})
	if len(cases) == 0 {
		return fmt.Errorf("no case has any of %q in its name", wanted)
	}
	var failures []error
	for _, c := range cases {
		tally, err := c.Measure(context.Background(), harness.Options{Store: runs})
		if err != nil {
			return fmt.Errorf("%s: %w", c.name, err)
		}
		show(c, tally)
		failures = append(failures, check(c, tally))
	}
	return errors.Join(failures...)
}

func show(c namedCase, tally calibration.Tally) {
	fmt.Printf("%s, %d runs, %d tables: %v\n", c.name, c.Runs, c.Tables, tally.Answers)
	line := func(name string, score judge.Score) {
		if score.Checked() > 0 {
			fmt.Printf("  %-24s %6d of %6d differ  %6.2f%%\n", name, score[verdict.Differs],
				score.Checked(),
				100*differingShare(score))
		}
	}
	for _, kind := range tally.Kinds {
		line(kind.Name, kind.Score)
	}
	line("All", tally.Total())
}

func differingShare(score judge.Score) float64 {
	return float64(score[verdict.Differs]) / float64(score.Checked())
}

func check(c namedCase, tally calibration.Tally) error {
	passed := tally.Answers[verdict.Yes]
	share := differingShare(tally.Total())
	switch {
	case c.wrong && passed > 0:
		return fmt.Errorf("%s: %d wrong tables got a yes", c.name, passed)
	case !c.wrong && !(share <= verdict.FalseAlarms): // also if nothing was checked
		return fmt.Errorf("%s, %d runs: %.2f%% of true numbers differ", c.name, c.Runs, 100*share)
	}
	return nil
}
