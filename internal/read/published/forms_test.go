package published_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/roles"
	"github.com/antipode-bench/antipode/internal/testkit"
)

// describe writes a row's keys and text, with a ! for a summary and a * for bold.
func describe(r published.Row) string {
	text := fmt.Sprint(r.Function, " ", r.Algorithm, " ", r.Setting, " ", r.Metric, " ", r.Text)
	if r.Summary {
		text += "!"
	}
	if r.Bold {
		text += "*"
	}
	return strings.Join(strings.Fields(text), " ")
}

func TestPrintedCases(t *testing.T) {
	// Four functions and four algorithms, of which three have marks, make 44 numbers.
	for number, want := range map[string]struct {
		count int
		row   string
	}{
		"01": {44, "F1 Heron sd 7.12E-03"},
		"02": {53, "+/-/= Lynx count_plus 3!"},
		"03": {44, "F1 Heron sd 3.20e-6"},
		"04": {44, "F1 Lynx mark +"},
		"05": {53, "− Heron count_minus 3!"},
		"06": {76, "F1 Lynx best 3.21E-01"},
		"07": {44, "F1 Lynx sd 1.08E-02"},
		"08": {32, "F4 Heron sd 6.5621E+02"},
		"09": {53, "MOP2 Otter dim=8 mark ~"},
		"10": {44, "F3 Lynx mark -"},
		"11": {44, "F1 Heron sd 1.96E-07"},
		"12": {44, "F3 Heron mean 9.18E-04"},
		"13": {44, "F2 Heron mark ~"},
		"14": {33, "Bowl Lynx mark ~"},
		"20": {36, "Final Heron rank 4!"},
		"24": {32, "Mean rank Otter rank 1.67!"},
		"25": {32, "F1 Lynx sd 1.39E-04"},
		"28": {40, "F1 Ours worst 7.31E+00"},
		"31": {9, "F1 optimum -7.2468"},
		"33": {20, "F1 Otter mean 3.36E-02*"},
		"34": {4, "Mean rank Ours rank 1.71!"},
		"35": {53, "w/t/l Heron count_minus 1!"},
		"36": {8, "F1 Ours sr 0.950"},
	} {
		path := testkit.Must(filepath.Glob("../../../testdata/cases/printed/" + number + "-*"))[0]
		var o published.Options
		if number == "13" {
			o.Encoding = "gbk"
		}
		rows, _, err := published.Parse(path, testkit.Must(os.ReadFile(path)), o)
		got := lists.Each(rows, describe)
		if err != nil || len(got) != want.count || !slices.Contains(got, want.row) {
			t.Errorf("%s: %d rows %q, want %v, error %v", path, len(got), got, want, err)
		}
	}
}

func TestPrintedForms(t *testing.T) {
	for _, c := range [][2]string{
		{"F,X / F1,1.5†(0.5)", "F1 X mean 1.5; F1 X sd 0.5; F1 X mark +"},
		{"F,X / F1,1.5e-3+/-2e-4 (=)", "F1 X mean 1.5e-3; F1 X sd 2e-4; F1 X mark ~"},
		{"F;X / F1;-1,5 ± 0,50-", "F1 X mean -1.5; F1 X sd 0.50; F1 X mark -"},
		{"F,X,,Y / F1,1.5,+,2 / F2,3,-,4",
			"F1 X mean 1.5; F1 X mark +; F1 Y mean 2; F2 X mean 3; F2 X mark -; F2 Y mean 4"},
		{"F,X,Y / ,Mean (Rank),Mean (Rank) / F1,1.5 (1),2.5 (2)",
			"F1 X mean 1.5; F1 X rank 1; F1 Y mean 2.5; F1 Y rank 2"},
		{"F,X,Y / ,Median (IQR),Median (IQR) / F1,1.5 (1),2.5 (2)",
			"F1 X median 1.5; F1 Y median 2.5"},
		{"function,algorithm,mean,sd / F1,X,1.5,- / ,Y,2.5,", "F1 X mean 1.5; F1 Y mean 2.5"},
		{"function,algorithm,SR (%) / F1,X,80 / F1,Y,1", "F1 X sr 0.80; F1 Y sr 0.01"},
		{"function,algorithm,mean,SR / F1,X,1.5,25", "F1 X mean 1.5"},
		{"function,algorithm,nfe,sr / F1,X,-,0", "F1 X nfe; F1 X sr 0"},
		{"F,X / F1,1 / w/l/t,1/2/3",
			"F1 X mean 1; w/l/t X count_plus 1!; w/l/t X count_minus 2!; w/l/t X count_similar 3!"},
		{"F,X / F1,1 / B/S/W,1/0/0 / ,1/0/0", "F1 X mean 1"},
		{"F,,X / F1,Mean,5 / ,Wilcoxon,+ / F2,Mean,6 / ,Wilcoxon,-",
			"F1 X mean 5; F1 X mark +; F2 X mean 6; F2 X mark -"},
		{"F,X / F1,1 / Mean rank (F1-F2),1 / F3,2", "F1 X mean 1; F3 X mean 2"},
		{"F,X / F1,1 / + (better),1", "F1 X mean 1; + (better) X count_plus 1!"},
		{"F,X / F1,1 / Rank sum,9 / Average,1", "F1 X mean 1"},
		{"F,X / F1,1 / Mean rank,1 / F2,2 / Mean rank,1", "F1 X mean 1; F2 X mean 2"},
		{"F,D,X / F1,10,1 / Rank,,1 / F1,30,2 / Rank,,2",
			"F1 X dim=10 mean 1; Rank X dim=10 rank 1!; F1 X dim=30 mean 2; Rank X dim=30 rank 2!"},
		{"F,D,X / F1,10,1 / F1,30,2 / Rank,,2",
			"F1 X dim=10 mean 1; F1 X dim=30 mean 2; Rank X rank 2!"},
		{"F,X, / ,Mean,Rank / F1,5,1 / Average,5,1.0",
			"F1 X mean 5; F1 X rank 1; Average X rank 1.0!"},
		{"F,,X / F1,Mean,5 / ,Rank,1 / ,Mean rank,1.0",
			"F1 X mean 5; F1 X rank 1; Mean rank X rank 1.0!"},
		{"Algorithm,F1,F2,Mean rank / X,5,6,1.5", "F1 X mean 5; F2 X mean 6; Mean rank X rank 1.5!"},
		{"Algorithm,,F1 / X,Ave,5 / ,Std,1", "F1 X mean 5; F1 X sd 1"},
		{"function,algorithm,mean,rank / F1,X,5,1 / Average,X,,1.0",
			"F1 X mean 5; F1 X rank 1; Average X rank 1.0!"},
		{"function,algorithm,metric,value / all,X,wins,3 / Mean,x,sd,", "all X wins 3!; Mean x sd"},
	} {
		text := strings.ReplaceAll(c[0], " / ", "\n") + "\n"
		for _, text := range []string{text, strings.ToUpper(text)} {
			rows, _, err := published.Parse("t.csv", []byte(text), published.Options{})
			got := strings.Join(lists.Each(rows, describe), "; ")
			if err != nil || !strings.EqualFold(got, c[1]) {
				t.Errorf("%q\n got %s\nwant %s\nerror %v", text, got, c[1], err)
			}
		}
	}
}

func TestCellsMayBePValues(t *testing.T) {
	var o published.Options
	o.Cells = "p"
	rows, _, err := published.Parse("t.csv", []byte("Function,X,Y\nF1,NaN,3.02E-11\n"), o)
	if err != nil || len(rows) != 1 || describe(rows[0]) != "F1 Y p 3.02E-11" {
		t.Errorf("rows %v, error %v", rows, err)
	}
}

func TestRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"Function,X\nF1,1.5¡À0.5\n":          "--encoding gbk",
		"Function,X\nF1,1.5\nF2,small\n":     "line 3, column 2",
		"Function,X,Function,Y\nF1,1,F2,2\n": "two columns",
		"Function,X,X\nF1,1,2\n":             "two columns",
		"Function,X\nF1,1\nf1,2\n":           "also on line 2",
		"function,algorithm,mark\nF1,X,1\n":  "not a mark",
	} {
		_, _, err := published.Parse("t.csv", []byte(text), published.Options{})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error %v, want %s", text, err, want)
		}
	}
	_, _, err := published.Parse("t.csv", []byte("name,city\nAda,Rome\n"), published.Options{})
	if !errors.Is(err, roles.ErrNoTable) {
		t.Errorf("a list of names: error %v", err)
	}
}
