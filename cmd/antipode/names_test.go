package main

import (
	"archive/zip"
	"bytes"
	"fmt"
	"html"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/testkit"
)

var hostile = []string{"=1+1", "<script>", `\input{x}`, "a|b", "../x", "Jäger_差分", "$(touch made)'\"`", "CON"}

func wantAll(t *testing.T, where, text string, names []string) {
	t.Helper()
	for _, name := range names {
		if !strings.Contains(text, name) {
			t.Errorf("%s lacks %q", where, name)
		}
	}
}

// The study goes through the script of --slurm, so its names pass two shells before they reach any file.
func TestHostileNamesStayText(t *testing.T) {
	t.Parallel()
	dir, tools := t.TempDir(), t.TempDir()
	testkit.Write(t, filepath.Join(tools, "sbatch"), "#!/bin/sh\nSLURM_ARRAY_TASK_ID=1 sh >&2 && echo 7\n")
	testkit.Tool(t, tools, "chmod", "+x", "sbatch")
	args := strings.Fields("antipode run --problem yao13/f1 --problem yao13/f9 --dim 2 --runs 3 --budget 100 --slurm --shards 1")
	for i, name := range hostile {
		args = append(args, "--algorithm", fmt.Sprintf("%s=de:np=%d", name, 10+i))
	}
	testkit.Tool(t, dir, "env", append([]string{"PATH=" + tools + ":" + os.Getenv("PATH")}, args...)...)
	testkit.Tool(t, dir, "antipode", "export", "out")
	out := filepath.Join(dir, "out")
	read := func(name string) string { return string(testkit.Must(os.ReadFile(filepath.Join(out, name)))) }

	plain := regexp.MustCompile(`^\.?[A-Za-z0-9][\w.-]*$`)
	if err := fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if path != "." && (!strings.HasPrefix(path, "out") || !plain.MatchString(entry.Name()) || entry.Name() == "CON") {
			t.Errorf("there is a file %q", path)
		}
		return err
	}); err != nil {
		t.Fatal(err)
	}

	algorithmsIn := func(path string) []string {
		return lists.Distinct(testkit.ReadCSV(t, filepath.Join(dir, path)), func(row map[string]string) string { return row["algorithm"] })
	}
	inCSV := slices.Concat([]string{"'=1+1"}, hostile[1:])
	if got := algorithmsIn("out/runs.csv"); !slices.Equal(got, inCSV) {
		t.Errorf("runs.csv has %q", got)
	}
	for i, source := range []string{"out/runs.csv", "out/report.xlsx", "out/export/cec", "out/export/iohprofiler"} {
		again := fmt.Sprint("again", i)
		testkit.Tool(t, dir, "antipode", "compare", source, "--format", "csv", "--out", again)
		if got := algorithmsIn(again + "/runs.csv"); !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(inCSV))) {
			t.Errorf("%s reads back as %q", source, got)
		}
	}

	book := testkit.Must(excelize.OpenReader(strings.NewReader(read("report.xlsx"))))
	wantAll(t, "the workbook", fmt.Sprint(testkit.Must(book.GetRows("Table 1b"))), hostile)
	sheets := testkit.Must(zip.NewReader(strings.NewReader(read("report.xlsx")), int64(len(read("report.xlsx")))))
	for _, sheet := range testkit.Must(fs.Glob(sheets, "xl/worksheets/*.xml")) {
		if bytes.Contains(testkit.Must(fs.ReadFile(sheets, sheet)), []byte("<f>")) {
			t.Errorf("%s has a formula", sheet)
		}
	}

	wantAll(t, "the page", html.UnescapeString(read("report.html")), hostile)
	if page, figure := read("report.html"), read("figures/fig-1a.svg"); strings.Count(page, "<script") != 1 || strings.Contains(figure, "<script") {
		t.Error("a name became a script")
	}
	prose, _, _ := strings.Cut(read("report.md"), "```") // the command at the end is fenced
	wantAll(t, "the Markdown", prose, []string{"| &lt;script&gt; |", `| \\input{x} |`, `| a\|b |`, `| Jäger\_差分 |`})
	if strings.Contains(prose, "<script") {
		t.Error("the Markdown has a script")
	}

	printed := append([]string{"(U+5DEE)(U+5206)", "$(touch made)"}, hostile[:5]...)
	wantAll(t, "the PDF", testkit.Tool(t, out, "pdftotext", "report.pdf", "-"), printed)
	testkit.Tool(t, out, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "tables.tex")
	wantAll(t, "the LaTeX", testkit.Tool(t, out, "pdftotext", "tables.pdf", "-"), printed)
}
