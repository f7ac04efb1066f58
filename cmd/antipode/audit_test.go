package main

import (
	"encoding/csv"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/testkit"
)

// onPrintedCase runs a command on a file of testdata/cases/printed. It returns the output folder,
// and what was printed as one line.
func onPrintedCase(t *testing.T, command, fileAndFlags string) (out, said string) {
	t.Helper()
	out = t.TempDir()
	args := slices.Concat([]string{command, "--format=md", "--out", out}, strings.Fields(fileAndFlags))
	run := exec.Command("antipode", args...)
	run.Dir = "../../testdata/cases/printed"
	output, err := run.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	return out, strings.Join(strings.Fields(string(output)), " ")
}

// linesWhere returns some columns of the rows of a CSV file that have a value in another.
func linesWhere(path, column, value string, shown ...string) string {
	text := string(testkit.Must(os.ReadFile(path)))
	rows := testkit.Must(csv.NewReader(strings.NewReader(text)).ReadAll())
	var lines []string
	for _, row := range rows[1:] {
		at := func(name string) string { return row[slices.Index(rows[0], name)] }
		if at(column) == value {
			lines = append(lines, strings.TrimSpace(strings.Join(lists.Each(shown, at), " ")))
		}
	}
	return strings.Join(lists.Unique(lines), "; ")
}

func TestAuditAccusesThePlantedFaultsAlone(t *testing.T) {
	const (
		control = " --runs 30 --plus control"
		marked  = " --runs 30 --plus marked"
	)
	for _, c := range []struct{ args, inconsistent, says string }{
		{"01-latex.tex" + control, "F4 Heron", "4 algorithms: Heron, Lynx, Otter, Ours"},
		{"02-latex-spans.tex" + control, "F4 Otter", "4 functions: F1, F2, F3, F4"},
		{"03-latex-stacked.tex" + marked, "F4 Lynx", "30 runs"},
		{"04-markdown.md" + control, "F4 Lynx", "lower values are better"},
		{"05-pdf-text.txt --runs 51 --plus marked", "F3 Lynx", "21 checks: 20 consistent"},
		{"06-statistic-rows.csv" + control, "F3 Lynx", ""},
		{"07-two-row-header.csv" + control, "F3 Heron", ""},
		{"08-blocks.txt --runs 30 --minimum 0", "F4 Heron", ""},
		{"09-platemo.tsv" + marked, "MOP3 Lynx", "21 checks: 20 consistent"},
		{"10-daggers.csv" + control, "F4 Heron", ""},
		{"11-powers-of-ten.tsv" + control, "F3 Heron", ""},
		{"12-en-dash.csv" + control, "F3 Lynx", ""},
		{"13-gbk.csv --encoding gbk" + control, "F4 Lynx", ""},
		{"14-letter-case.csv" + control, "Comb Heron", "0 undecidable"},
		{"15-rank-sum-marks.csv --test rank-sum" + control, "F5 Heron", "3 undecidable"},
		{"15-rank-sum-marks.csv" + control, "F5 Heron", "a rank test may differ"},
		{"15-rank-sum-marks.csv --test student" + control, "F1 Heron; F2 Heron; F3 Heron; F5 Heron", ""},
		{"16-tie-mark.csv --test rank-sum" + control, "F3 Heron", "uncorrected"},
		{"17-plus-means-marked.csv --runs 30", "F4 Heron", "1 fit --plus control and 10 --plus marked"},
		{"18-higher-is-better.csv --better higher" + marked, "MOP3 Heron", "higher values are better"},
		{"19-tied-ranks.csv", "F3 Ours", ""},
		{"20-final-rank.csv", "", "0 undecidable"},
		{"21-cut-digits.csv", "Average Heron", "printed 2.742, recomputed 3.143"},
		{"22-ranks-of-runs.csv", "", "4 undecidable"},
		{"23-underflow.csv" + control, "", "underflowed"},
		{"24-footer-rows.csv", "", "6 functions"},
		{"26-packed-cells.csv", "", "A check needs: the least value"},
		{"27-optimum-column.csv", "", "16 consistent"},
		{"28-order.csv --runs 30", "F2 Otter; F4 Ours", ""},
		{"29-sd-and-range.csv --runs 30", "F2 Ours; F3 Otter", ""},
		{"30-sd-and-minimum.csv --runs 30 --minimum 0", "F2 Ours", ""},
		{"31-below-minimum.csv", "F2 Ours", ""},
		{"32-p-values.csv --runs 30 --cells p --test rank-sum", "F2 Otter; F3 Lynx", ""},
		{"33-bold.md", "F4 Ours", "not a statistical tie"},
		{"34-rank-total.csv", "Mean rank", "printed 11.75, recomputed 10.00"},
		{"35-counts.csv" + control, "w/t/l Lynx", ""},
		{"36-success-rate.csv --runs 30", "F1 Ours", ""},
		{"37-repeated-cells.csv --runs 30", "", "Lynx on F2 and Lynx on F3"},
		{"38-exact-zeros.csv --runs 30", "", "Ours has exact zeros only on Sphere, Rastrigin and Griewank"},
	} {
		t.Run(c.args, func(t *testing.T) {
			t.Parallel()
			out, said := onPrintedCase(t, "audit", c.args)
			path := filepath.Join(out, "audit.csv")
			got := linesWhere(path, "verdict", "inconsistent", "function", "algorithm")
			if got != c.inconsistent || !strings.Contains(said, c.says) {
				t.Errorf("inconsistent: %q, want %q and %q in: %s", got, c.inconsistent, c.says, said)
			}
		})
	}
}

func TestAuditWritesWhatItRead(t *testing.T) {
	out, _ := onPrintedCase(t, "audit", "16-tie-mark.csv --runs 30")
	got := linesWhere(filepath.Join(out, "read.csv"), "function", "F1", "algorithm", "metric", "value")
	const want = "Heron mean 4.40E+00; Heron sd 2.10E+00; Heron mark ~; Ours mean 3.10E+00; Ours sd 1.20E+00"
	if got != want {
		t.Error(got)
	}
}

func TestAStudyFileStatesItsMarksAndValues(t *testing.T) {
	for name, want := range map[string][2]string{
		"39-study-marks":  {"mark", "f1 reproduced; f2 reproduced"},
		"40-study-values": {"mean", "f8 reproduced"},
	} {
		out, _ := onPrintedCase(t, "reproduce", name+".toml --jobs 1")
		got := linesWhere(filepath.Join(out, name, "cells.csv"), "metric", want[0], "function", "verdict")
		if got != want[1] {
			t.Errorf("%s: %s", name, got)
		}
	}
}
