package audit

import (
	"cmp"
	"math"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit"
)

// typed reads lines of "FUNCTION METRIC VALUE…", with a value for each of A, B, C and so on. An _
// is not printed, a * makes a value bold, and FUNCTION@TABLE names another table than the first.
func typed(lines string) []published.Row {
	text := "table,function,algorithm,setting,metric,value\n"
	var bold []bool
	for line := range strings.SplitSeq(lines, ";") {
		fields := strings.Fields(line)
		function, table, _ := strings.Cut(fields[0], "@")
		for i, value := range fields[2:] {
			if value == "_" {
				continue
			}
			plain := strings.TrimPrefix(value, "*")
			bold = append(bold, plain != value)
			row := []string{cmp.Or(table, "1"), function, string(rune('A' + i)), "", fields[1], plain}
			text += strings.Join(row, ",") + "\n"
		}
	}
	rows, _, err := published.Parse("typed", []byte(text), published.Options{})
	rows = testkit.Must(rows, err)
	for i := range rows {
		rows[i].Bold = bold[i]
		if rows[i].Metric == vocab.Optimum {
			rows[i].Algorithm = ""
		}
	}
	return rows
}

// outcome lists the cells that are not consistent: "f1:B!" is inconsistent, "f1:B?" undecidable.
func outcome(f Findings) string {
	var cells []string
	for _, r := range f.Rows {
		if sign := map[Answer]string{Inconsistent: "!", Undecidable: "?"}[r.Answer]; sign != "" {
			cells = append(cells, r.Function+":"+r.Algorithm+sign)
		}
	}
	if f.Rows == nil {
		return "no checks"
	}
	return strings.Join(lists.Unique(cells), " ")
}

type tableCase struct {
	lines string
	given Premises
	want  string
}

// checkCases takes A for the control, and 30 runs unless a case has others.
func checkCases(t *testing.T, cases []tableCase) {
	t.Helper()
	for _, c := range cases {
		c.given.Control = "A"
		c.given.Runs = cmp.Or(c.given.Runs, 30)
		if got := outcome(OfTable(typed(c.lines), c.given)); got != c.want {
			t.Errorf("%s, with %+v: %q, want %q", c.lines, c.given, got, c.want)
		}
	}
}

var (
	unstated = Premises{}
	control  = Premises{Plus: stated.Control}
	student  = Premises{Plus: stated.Control, Test: stated.Student}
	higher   = Premises{Better: vocab.Higher}
)

func TestMarks(t *testing.T) {
	// The two sds may sum to 2.02: a rank test is bound from a gap of 3.232, and the runs are apart
	// from one of 10.88.
	const sds = "f sd 1.00 1.00; "
	// By SciPy, t = 2.98 on three runs has p = 0.041 by Student's test and 0.094 by Welch's.
	const unequal = "f sd 0.1000 1.000; f mean 1.000 2.730; f mark _ +"
	checkCases(t, []tableCase{
		{sds + "f mean 10.00 13.24; f mark _ -", control, "f:B?"},
		{sds + "f mean 10.00 13.26; f mark _ -", control, "f:B!"},
		{sds + "f mean 10.00 13.26; f mark _ +", control, ""},
		{sds + "f mean 10.00 13.26; f mark _ +", Premises{Plus: stated.Marked}, "f:B!"},
		{sds + "f mean 10.00 13.26; f mark _ +", Premises{Plus: stated.Control, Better: vocab.Higher}, "f:B!"},
		{sds + "f mean 10.00 20.89; f mark _ ~", control, "f:B?"},
		{sds + "f mean 10.00 20.91; f mark _ ~", control, "f:B!"},
		{sds + "f mean 10.00 90.00; f mark _ ~", Premises{Runs: 9}, "f:B?"},
		{"f sd 1.0E-15 1.0E-15; f mean 1.0E-12 9.0E-09; f mark _ ~", control, "f:B?"},
		{sds + "f mean 10.00 10.10; f mark _ +", control, "f:B?"},
		{sds + "f mean 10.00 10.10; f mark _ +", student, "f:B!"},
		{sds + "f mean 10.00 10.52; f mark _ +", student, "f:B?"},
		{"f sd 0.00E+00 0.00E+00; f mean 1.0E-180 9.0E-170; f mark _ ~", student, "f:B?"},
		{"f sd 0.00E+00 0.00E+00; f mean 0.00E+00 0.00E+00; f mark _ +", student, "f:B!"},
		{unequal, Premises{Runs: 3, Plus: stated.Control, Test: stated.Student}, ""},
		{unequal, Premises{Runs: 3, Plus: stated.Control, Test: stated.Welch}, "f:B!"},
	})
}

func TestAMissingSDIsNotPrinted(t *testing.T) {
	f := OfTable(typed("f mean 1.0 2.0; f mark _ +"), Premises{Runs: 30, Control: "A"})
	if got := f.Rows[0].Remark; got != "an sd is not printed" {
		t.Error(got)
	}
}

func TestTheMeaningOfPlus(t *testing.T) {
	const far = "f sd 0.1 0.1 0.1 0.1; f mean 1.0 5.0 6.0 7.0; "
	checkCases(t, []tableCase{
		{far + "f mark _ + + -", unstated, "f:D!"},
		{far + "f mark _ + - -", unstated, "f:B!"},
		{far + "f mark _ + - _", unstated, "f:B? f:C?"},
		{far + "f mark _ + - ~", unstated, "f:B? f:C? f:D!"},
		// Two marks that a rank test may give do not outvote one that it cannot.
		{"f sd 0.1 9.0 9.0 0.1; f mean 1.0 5.0 6.0 7.0; f mark _ - - +", unstated, "f:B? f:C?"},
	})
}

func TestCounts(t *testing.T) {
	const marks = "f mark _ + + +; g mark _ + + -; h mark _ ~ + +; "
	const undecided = "f:B? f:C? f:D? g:B? g:C? g:D? h:B? h:C? h:D?" // they have no means
	counts := func(plus, similar, minus string) string {
		return "n count_plus _ " + plus + "; n count_similar _ " + similar + "; n count_minus _ " + minus
	}
	checkCases(t, []tableCase{
		{marks + counts("2 3 2", "1 0 0", "0 0 1"), control, undecided},
		{marks + counts("0 0 1", "1 0 0", "2 3 2"), control, undecided},
		{marks + counts("2 3 1", "1 0 0", "0 0 2"), control, undecided + " n:D!"},
		{marks + counts("2 3 9", "1 0 0", "0 0 1"), control, undecided + " n:D!"},
		{marks + counts("7 8 7", "1 0 0", "0 0 1"), control, undecided + " n:B? n:C? n:D?"},
		{counts("7 8 7", "1 0 0", "0 0 1"), control, ""},
		{counts("7 8 7", "1 0 0", "0 0 2"), control, "n:D!"},
		{counts("7 8", "1 0", "0 1"), control, "n:B? n:C?"},
		{"f mean 1.0 5.0; f sd 0.1 0.1; all count_plus _ 0", student, "all:B!"},
	})
}

func TestRanks(t *testing.T) {
	const tie = "f mean 1.00 1.00 5.00; "
	const two = "f mean 1.0 2.0 3.0; g mean 1.0 3.0 2.0; h mean 2.0 1.0 3.0; " // 1.33, 2 and 2.67
	checkCases(t, []tableCase{
		{tie + "f rank 1 1 3", unstated, ""},
		{tie + "f rank 1 1 2", unstated, ""},
		{tie + "f rank 1.5 1.5 3", unstated, ""},
		{tie + "f rank 1 3 1", unstated, "f:B! f:C!"},
		{tie + "f rank 2 3 1", higher, ""},
		{tie + "f rank 1.20 2.90 1.90", unstated, "f:B? f:C?"},
		{"f mean 1.0 _ 5.0; f rank 2 1 3", unstated, "f:B?"},
		{two + "Average rank 1.33 2.00 2.66", unstated, ""},
		{two + "Average rank 1.30 2.00 2.66", unstated, "Average:A!"},
		{two + "Average rank 1.50 1.90 2.60", unstated, "Average:A? Average:B? Average:C?"},
		{two + "Average rank 1.33 2.00 2.67; Final rank 1 2 3", unstated, ""},
		{two + "Average rank 1.33 2.00 2.67; Final rank 2 1 3", unstated, "Final:A! Final:B!"},
		{two + "Total rank 4 6 8; Final rank 1 2 3", unstated, ""},
		{two + "Average(unimodal) rank 1.00 2.00 2.66", unstated, "Average(unimodal):A?"},
		{two + "Average(F1-F2) rank 1.00 2.00 2.66", unstated, "Average(F1-F2):A?"},
		{two + "Rank(F1) mean 9.0 1.0 1.0; Average rank 1.33 2.00 2.66", unstated, ""},
		{two + "i mean 9.0 1.0 _; Average rank 1.00 2.00 2.66", unstated, "Average:A?"},
		{two + "Final rank 1 2 3", unstated, ""},
		{two + "Final rank 3 2 1", unstated, "Final:A? Final:C?"},
		{"f rank 1 2; g rank 1 2; Average rank 1.25 1.25", unstated, "f:A? f:B? g:A? g:B? Average:A! Average:B!"},
		{"Average rank 1.52 2.22 2.28", unstated, ""},
		{"Average rank 1.52 2.22 2.30", unstated, "Average:!"},
		{"Average rank 11.5 22.2 23.0", unstated, "Average:?"},
		// Ranks that all run the other way are no fault, unless the direction is given.
		{"f mean 1.0 2.0; f rank 2 1; g mean 1.0 2.0; g rank 2 1", unstated, "f:A? f:B? g:A? g:B?"},
		{"f mean 1.0 2.0; f rank 2 1; g mean 1.0 2.0; g rank 2 1", Premises{Better: vocab.Lower}, "f:A! f:B! g:A! g:B!"},
	})
}

func TestTheStatisticsOfOneCell(t *testing.T) {
	zero := Premises{Minimum: new(0.0)}
	const unit = "f best 0.000; f worst 1.000; f mean 0.500; "
	checkCases(t, []tableCase{
		{"f best 1.02; f mean 1.00", unstated, ""},
		{"f best 1.03; f mean 1.00", unstated, "f:A!"},
		{"f worst 1.00; f median 1.03", unstated, "f:A!"},
		{"f best 2.0 2.0 0.5; f mean 1.0 1.0 1.0", higher, "f:C!"},
		{"f best 0.5 0.5 2.0; f mean 1.0 1.0 1.0", higher, "f:C!"}, // its heads are min and max
		{unit + "f sd 0.509", unstated, ""},                        // 0.501·√(30/29) = 0.5096
		{unit + "f sd 0.512", unstated, "f:A!"},
		{unit + "f sd 0.092", unstated, ""}, // 0.498/√29 = 0.0925
		{unit + "f sd 0.091", unstated, "f:A!"},
		{"f mean 5.00; f median 4.00; f sd 0.98", unstated, ""},
		{"f mean 5.00; f median 4.00; f sd 0.96", unstated, "f:A!"},
		{"f mean 1.000; f sd 5.48", zero, ""}, // 1.001·√30 = 5.483
		{"f mean 1.000; f sd 5.50", zero, "f:A!"},
		{"f mean 1.000; f sd 5.50", unstated, "no checks"},
		{"f mean 3.000; f best 2.000; f sd 5.52", unstated, "f:A!"},
		{"f mean 1.0E-17; f sd 9.0E-16", zero, "f:A?"},
		{"f mean 1.0E-40; f sd 9.0E-30", zero, "f:A!"},
		{"f mean -4.4E-16 -1.0E-05", zero, "f:B!"},
		{"f optimum 500; f mean 412.0", unstated, "f:A?"},
		{"f optimum 500; f mean 412.0", Premises{Values: stated.Errors}, ""},
		{"f optimum 500; f mean 412.0", Premises{Values: stated.Raw}, "f:A!"},
		{"f optimum 500; f mean 412.0; g mean -7.0", unstated, "f:A!"},
		{"f optimum 500; f mean 412.0 -7.0", unstated, "f:A? f:B!"},
		{"f optimum 1.00; f mean 0.90 1.10", higher, "f:B!"},
		{"f sr 0.833 0.950 0.066 0.67", unstated, "f:B!"},
		{"f sr 83.3 95.0 100", unstated, "f:B!"},
		{"f sr 25 29 30", unstated, ""},
		{"f mean 1.25 1.25; f@2 mean 1.2 1.4", unstated, "f:B!"},
		{"f mean 1.0 2.0 3.0; f@2 mean 5.0 6.0 7.0", unstated, "f:A? f:B? f:C?"},
	})
}

func TestBold(t *testing.T) {
	const right = "f mean *1.0 2.0; g mean *1.0 *1.1; "
	checkCases(t, []tableCase{
		{right + "h mean 1.0 *2.0", unstated, "h:B!"},
		{right + "h mean 1.0 *2.0; i mean 1.0 *2.0", unstated, "no checks"},
		{"f mean 1.0 *2.0", higher, ""},
	})
}

func TestPValues(t *testing.T) {
	const p = "f p 1.69E-17 4.40E-23 9.40E-10 1.00E+00 1.30E+00 0.00E+00"
	checkCases(t, []tableCase{
		{p, unstated, "f:E!"},
		{p, Premises{Test: stated.RankSum}, "f:B! f:E!"},
		{p, Premises{Test: stated.SignedRank}, "f:A! f:B! f:E!"},
	})
	// By SciPy: 1/comb(60, 30), and norm.sf(sqrt(3)), which is below 1/8.
	for got, want := range map[float64]float64{
		leastP(stated.RankSum, 30):   8.4556e-18,
		leastP(stated.SignedRank, 3): 0.041632,
	} {
		if math.Abs(got/want-1) > 1e-4 {
			t.Errorf("%v, want %v", got, want)
		}
	}
}

func TestRemarks(t *testing.T) {
	for lines, want := range map[string]string{
		"f mean 1.43E+03; f sd 1.42E+02; g mean 1.43E+03; g sd 1.42E+02": "stand for A on f and A on g",
		"f mean 1.4E+03; f sd 1.4E+02; g mean 1.4E+03; g sd 1.4E+02":     "",
		"f mean 2.00E+02 2.00E+02; f sd 3.10E-13 3.10E-13":               "",
		"Sphere mean 0 1E-9; Ackley mean 0 0; Levy mean 3E-1 2E-1":       "A has exact zeros only on Sphere and Ackley",
		"Sphere mean 0; Ackley mean 0; Levy mean 0; Other mean 1E-1":     "",
		"Sphere mean 0; Shifted-Ackley mean 0; Other mean 1E-1":          "",
		"f mean 1.0 *2.0": "bold seems to mean something else",
	} {
		got := strings.Join(OfTable(typed(lines), unstated).Remarks, " ")
		if !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%s: %q", lines, got)
		}
	}
}
