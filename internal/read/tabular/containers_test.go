package tabular

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
)

const cases = "../../../testdata/cases/"

func contentOf(path string) string { return string(testkit.Must(os.ReadFile(path))) }

// grid writes each row as "FIELD|FIELD", with a star before a bold field.
func grid(table *Table) (lines []string) {
	for _, row := range table.Rows {
		fields := slices.Clone(row.Fields)
		for column := range fields {
			if row.IsBold(column) {
				fields[column] = "*" + fields[column]
			}
		}
		lines = append(lines, strings.Join(fields, "|"))
	}
	return lines
}

func wantGrid(t *testing.T, content string, o Options, want ...string) *Table {
	t.Helper()
	tables, err := Parse("f", []byte(content), o)
	if err != nil {
		t.Fatal(err)
	}
	if got := grid(tables[0]); !slices.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
	return tables[0]
}

func wantRefusal(t *testing.T, content, want string) {
	t.Helper()
	_, err := Parse("f", []byte(content), Options{})
	wantMistake(t, err, want)
}

func wantAssumed(t *testing.T, table *Table, want string) {
	t.Helper()
	if got := strings.Join(table.Assumed, "; "); !strings.Contains(got, want) {
		t.Errorf("assumed %q, want %q", got, want)
	}
}

func TestCases(t *testing.T) {
	for _, c := range []struct {
		file, encoding string
		rows, at       int
		want           string // how that row opens
	}{
		{"printed/01-latex.tex", "", 5, 2, "F2|*4.23E-05±3.83E-06-|6.82E-03±5.54E-04+|"},
		{"printed/02-latex-spans.tex", "", 10, 2, "F1|Std|1.33E-05|"},
		{"printed/02-latex-spans.tex", "", 10, 9, "+/-/=|+/-/=|2/1/1|3/1/0|2/1/1|–"},
		{"printed/03-latex-stacked.tex", "", 5, 3, "F3|3.9548e-5 (2.36e-6)=|1.6894e-6 (1.28e-7)+|"},
		{"printed/04-markdown.md", "", 5, 1, "F1|*4.03E+00 ± 3.08E-01 −|9.46E+02 ± 1.30E+02 +|"},
		{"printed/05-pdf-text.txt", "", 9, 0, "|Heron|Lynx|Otter|Ours"},
		{"printed/05-pdf-text.txt", "", 9, 2, "F1|2.41e+01 (1.83e+00)−|6.51e+01 (3.96e+00)−|"},
		{"printed/05-pdf-text.txt", "", 9, 7, "−|3|2|2"},
		{"printed/08-blocks.txt", "", 12, 6, "|F3|F3|F4|F4"},
		{"printed/11-powers-of-ten.tsv", "", 5, 4, "F4|7.65E-01 ± 4.67E-02 +|2.01E+00 ± "},
		{"printed/12-en-dash.csv", "", 5, 1, "F1|8.43E-04 ± 5.26E-05 +|"},
		{"printed/13-gbk.csv", "gbk", 5, 1, "F1|6.01E+01±2.91E+00+|"},
		{"results/23-binary-matrices/Fern_2_10.mat", "", 14, 0, "270.4|261|290|266.6|281.3"},
		{"results/23-binary-matrices/Moss_2_10.npy", "", 14, 0, "256.3|278.6|292.5|270.5|279.1"},
		{"results/26-doubled-tabs/Fern_2_20.txt", "", 14, 0, "276.5|258.7|285.0|282.1|283.2|260.9"},
		{"results/28-invisible-name-differences.csv", "", 4, 2, "Fern DE|bowl|2|"},
		{"results/28-invisible-name-differences.csv", "", 4, 3, "Fern DE|bowl|3|"},
		{"results/29-other-code-pages.csv", "gbk", 3, 2, "山脊|16.3|14.6"},
		{"more/mergedsetting.xlsx", "", 7, 6, "plain|f6|17|27"},
		{"more/pandas.xlsx", "", 13, 6, "*A|*f2|*3|4.875"},
	} {
		got := grid(tableOf(contentOf(cases+c.file), Options{Encoding: c.encoding}))
		if len(got) != c.rows || !strings.HasPrefix(got[c.at], c.want) {
			t.Errorf("%s: got %q, want %d rows with %q", c.file, got, c.rows, c.want)
		}
	}
}

func TestFields(t *testing.T) {
	for field, want := range map[string]string{
		"1.2 × 10−3":                "1.2E-03",
		"1.20×10⁻³ ± 4×10¹²⁺":       "1.20E-03 ± 4E+12+",
		`1.2\times10^{-3}\pm0.1`:    "1.2E-03±0.1",
		"−1,5 · 10^2 (2x10-3)":      "-1,5E+02 (2E-03)",
		"3.10 × 102":                "3.10E+02",
		"1.2E − 03 −":               "1.2E-03 −",
		"1.2e + 3":                  "1.2E+03",
		"Ｆ１":                        "F1",
		"10⁻⁸":                      "1E-08",
		"1.5（0.2）＋":                 "1.5(0.2)+",
		"+/ − / =":                  "+/−/=",
		"Fern\u00a0 D\u00adE\u200e": "Fern DE",
		"Modiﬁed\u2011DE":           "Modified-DE",
	} {
		if got := cleanField(field); got != want {
			t.Errorf("%q: got %q, want %q", field, got, want)
		}
	}
	for _, kept := range []string{
		"1.2e-3", "30 × 100", "f1–f5", "grid2x10-3", "球面（大）", "5 ± 1 −", `runs\pm`, "می\u200cرود",
	} {
		if got := cleanField(kept); got != kept {
			t.Errorf("%q became %q", kept, got)
		}
	}
}

func TestCodePages(t *testing.T) {
	for encoding, c := range map[string][2]string{
		"windows-1251": {"\xd1\xf4\xe5\xf0\xe0", "Сфера"},
		"shift-jis":    {"\x8b\x85\x96\xca", "球面"},
		"euc-kr":       {"\xb1\xb8\xb8\xe9", "구면"},
		"gbk":          {"\xc7\xf2\xc3\xe6", "球面"},
	} {
		content := "f,a\n" + c[0] + ",1\n"
		wantGrid(t, content, Options{Encoding: encoding}, "f|a", c[1]+"|1")
		wantAssumed(t, tableOf(content, Options{}), "--encoding "+encoding+" gives "+c[1])
	}
	wantRefusal(t, contentOf(cases+"printed/13-gbk.csv"), "line 2: this is how gbk writes ±")
	wantRefusal(t, "f,a\nf1,1\x81\x7d2\n", "give --encoding shift-jis")
	wantRefusal(t, "f,a\nf1,1¡À2\n", "give --encoding gbk")
}

func TestLastRow(t *testing.T) {
	wantRefusal(t, contentOf(cases+"more/cut.csv"), "line 5: 4 fields, and the lines above have 6")
	wantRefusal(t, "f;a;b\nbowl;1;2\nridge;3", "line 3: 2 fields")
	wantRefusal(t, "name   a  b\nbowl   1  2\nridge  3", "line 3: 2 fields")
	wantRefusal(t, "f,a\nbowl,1e-09\nridge,3e-0", "stops inside its exponent")
	wantAssumed(t, tableOf("f,a\nbowl,1e-09\nridge,3.25", Options{}), "line 3 is not cut off")
	for _, last := range []string{
		"ridge,3,4", "ridge,3,", "ridge,3\n", "w/t/l,1/0/0", "+,1", "# end",
	} {
		if got := len(tableOf("f,a,b\nbowl,1,2\n"+last, Options{}).Rows); got != 3 {
			t.Errorf("%q: %d rows, want 3", last, got)
		}
	}
}

func TestCodeFences(t *testing.T) {
	table := wantGrid(t, "```csv\na,b\n1,2\n```\n", Options{}, "a|b", "1|2")
	if got := table.Rows[1].Line; got != 3 {
		t.Errorf("the last row is on line %d, want 3", got)
	}
}

func TestEmptyColumns(t *testing.T) {
	table := wantGrid(t, "1\t\t2\t\t3\n4\t\t\t\tx\n", Options{}, "1|2|3", "4||x")
	if got, want := table.Place(table.Rows[1], 2), "f, line 2, column 5"; got != want {
		t.Errorf("the place is %s, want %s", got, want)
	}
}

// fuzzParse checks that any content gives an error, or rows on rising lines.
func fuzzParse(f *testing.F, patterns ...string) {
	f.Helper()
	for _, pattern := range patterns {
		for _, path := range testkit.Must(filepath.Glob(pattern)) {
			f.Add([]byte(contentOf(path)))
		}
	}
	f.Fuzz(func(t *testing.T, content []byte) {
		tables, _ := Parse("f", content, Options{})
		for _, table := range tables {
			line := 0
			for _, row := range table.Rows {
				if row.Line <= line || len(row.Fields) == 0 || len(row.Bold) > len(row.Fields) {
					t.Fatalf("after line %d comes %+v", line, row)
				}
				line = row.Line
			}
		}
	})
}

func FuzzLaTeX(f *testing.F) { fuzzParse(f, cases+"printed/*.tex") }

func FuzzMarkdown(f *testing.F) { fuzzParse(f, cases+"printed/*.md") }

func FuzzPDFText(f *testing.F) { fuzzParse(f, cases+"printed/*.txt") }

func FuzzNumPy(f *testing.F) { fuzzParse(f, "testdata/*.npy") }

func FuzzMATLAB(f *testing.F) { fuzzParse(f, "testdata/*.mat") }

func FuzzWorkbook(f *testing.F) { fuzzParse(f, cases+"more/*.xlsx") }

func FuzzSeparated(f *testing.F) { fuzzParse(f, cases+"printed/1[123]*", cases+"more/*.csv") }
