package foreign_test

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"gonum.org/v1/gonum/stat"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/foreign"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/roles"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit"
)

const tableCases = "../../../testdata/cases"

// resavings are ways to save a CSV file that must not change its meaning.
var resavings = map[string]func(string) string{
	"as it is":   func(text string) string { return text },
	"upper case": strings.ToUpper,
	"lower case": strings.ToLower,
	"tabs":       strings.NewReplacer(",", "\t").Replace,
	"European":   strings.NewReplacer(",", ";", ".", ",", "\n", "\r\n").Replace,
	"UTF-16": func(text string) string {
		encoder := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder()
		return testkit.Must(encoder.String(text))
	},
}

// resaved copies a file or a folder, and changes each file that is no workbook.
func resaved(t *testing.T, path string, change func(string) string) string {
	t.Helper()
	files := map[string]string{}
	err := filepath.WalkDir(path, func(file string, entry os.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		text := string(testkit.Must(os.ReadFile(file)))
		if filepath.Ext(file) != ".xlsx" {
			text = change(text)
		}
		files[testkit.Must(filepath.Rel(filepath.Dir(path), file))] = text
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return filepath.Join(folderWith(t, files), filepath.Base(path))
}

func folderWith(t *testing.T, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range files {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func meanOfCell(c recorded.Cell) float64 {
	if c.Summary != nil {
		return c.Summary[vocab.Mean]
	}
	return stat.Mean(errorsOf(c), nil)
}

func TestTablesHoweverTheyAreSaved(t *testing.T) {
	var cases []struct {
		Kind  string
		Args  []string
		Means map[string]float64
		Flags []string `json:"flags_ok"`
	}
	expected := testkit.Must(os.ReadFile(tableCases + "/results/expected.json"))
	if err := json.Unmarshal(expected, &cases); err != nil {
		t.Fatal(err)
	}
	kinds := strings.Fields("02 03 04 05 06 07 08 09 10 11 12 15 17 18 19 20 24 27")
	for _, c := range cases {
		if !slices.Contains(kinds, c.Kind[:2]) {
			continue
		}
		var o foreign.Options
		if slices.Contains(c.Flags, roles.Problems) {
			o.Rows = roles.Problems
		}
		for how, change := range resavings {
			path := resaved(t, filepath.Join(tableCases, "results", c.Args[0]), change)
			got, err := foreign.Import([]string{path}, o)
			if err != nil || len(got.Cells) != len(c.Means) {
				t.Errorf("%s, %s: %d cells, error %v", c.Args[0], how, len(got.Cells), err)
				continue
			}
			if isHigher := got.Better == vocab.Higher; isHigher != (c.Kind[:2] == "07") {
				t.Errorf("%s, %s: better is %q", c.Args[0], how, got.Better)
			}
			for key, want := range c.Means {
				if !slices.ContainsFunc(got.Cells, func(cell recorded.Cell) bool {
					return hasKey(cell, key) && math.Abs(meanOfCell(cell)-want) < 1e-9
				}) {
					t.Errorf("%s, %s: no %s with mean %v", c.Args[0], how, key, want)
				}
			}
		}
	}
}

// hasKey matches "algorithm|problem", perhaps with a dimension or a setting after it.
func hasKey(c recorded.Cell, key string) bool {
	parts := strings.Split(strings.ToLower(key), "|")
	third := strings.ToLower(string(c.Setting))
	return strings.Contains(strings.ToLower(c.Algorithm), parts[0]) &&
		strings.EqualFold(c.Problem, parts[1]) &&
		(len(parts) == 2 || parts[2] == third || parts[2] == fmt.Sprint(c.Dim))
}

// describeCells writes runs in square brackets, and a mean with any sd after an equals sign.
func describeCells(cells []recorded.Cell) string {
	return strings.Join(lists.Each(cells, func(c recorded.Cell) string {
		text := c.Algorithm + " " + c.Problem
		if c.Dim > 0 {
			text += fmt.Sprint(" D", c.Dim)
		}
		if c.Setting != "" {
			text += " " + string(c.Setting)
		}
		if c.Maximised() {
			text += " up"
		}
		if c.Summary == nil {
			return fmt.Sprint(text, " ", errorsOf(c))
		}
		text += fmt.Sprint(" =", c.Summary[vocab.Mean])
		if sd, given := c.Summary[vocab.SD]; given {
			text += fmt.Sprint("±", sd)
		}
		return text
	}), "; ")
}

// importText reads files that are written as "name: row / row", with " && " between them. A single
// file without a name is called t.csv.
func importText(t *testing.T, text string, o roles.Options) (string, error) {
	t.Helper()
	files := map[string]string{}
	for file := range strings.SplitSeq(text, " && ") {
		name, rows, isNamed := strings.Cut(file, ": ")
		if !isNamed {
			name, rows = "t.csv", file
		}
		files[name] = strings.ReplaceAll(rows, " / ", "\n") + "\n"
	}
	got, err := foreign.Import([]string{folderWith(t, files)}, foreign.Options{RoleOptions: o})
	return describeCells(got.Cells), err
}

func TestFormsOfTables(t *testing.T) {
	for _, c := range [][2]string{
		// Names that look like roles or statistics, and are none.
		{"problem,A,B,C,D / p,1,2,3,4", "A p =1; B p =2; C p =3; D p =4"},
		{"problem,DE,DE-best,rank-DE / p,1.5,2,3", "DE p =1.5; DE-best p =2; rank-DE p =3"},
		{"problem,FES,SA,ES / p,1.5,2.5,3", "FES p =1.5; SA p =2.5; ES p =3"},
		{"problem,X / Sphere,1 / Sum Squares,2", "X Sphere =1; X Sum Squares =2"},
		{"problem,X_error,Y_error / p,1,2", "X_error p =1; Y_error p =2"},
		{"f,X,Y / 1,1.5,2 / 2,3,4", "X 1 =1.5; Y 1 =2; X 2 =3; Y 2 =4"},
		{"Name,X,Y / p,1,2", "X p =1; Y p =2"},
		{"No.,Name,X,Y / 1,p,1,2 / 2,q,3,4", "X p =1; Y p =2; X q =3; Y q =4"},
		{"Function,Name,X / F1,Sphere,1 / F2,Step,2", "X F1 =1; X F2 =2"},
		{"problem,X,Y / Function 1,1,2 / Function 2,3,4",
			"X Function 1 =1; Y Function 1 =2; X Function 2 =3; Y Function 2 =4"},
		{",X,Y / Function 1,1,2", "X Function 1 =1; Y Function 1 =2"},

		{"problem,Mean-Shift,Min-Max,X / p,1,2,3", "Mean-Shift p =1; Min-Max p =2; X p =3"},
		{"problem,Std-DE,Average-X,X,DE / p,1,2,3,4", "Std-DE p =1; Average-X p =2; X p =3; DE p =4"},
		{"problem,SR,X,Y / p,1,2,3", "SR p =1; X p =2; Y p =3"},
		{"algorithm,problem,error / X,Best Fit,1 / X,q,2 / Y,q,3 / Y,Best Fit,4",
			"X Best Fit [1]; Y Best Fit [4]; X q [2]; Y q [3]"},
		{"problem,A,B / p,1,1.5 / q,2,2.5", "A p =1; B p =1.5; A q =2; B q =2.5"},
		{"problem,X-Mean,X-Median,X / p,1,2,3", "X-Mean p =1; X-Median p =2; X p =3"},
		{"problem,X-Max,Y-Max,Z / p,1,2,3", "X-Max p =1; Y-Max p =2; Z p =3"},
		{"algorithm,problem,run,error / X,p,1,2 / X,Wins,1,3", "X p [2]; X Wins [3]"},
		{"cost,heuristic,instance / 1,X,p / 2,X,q", "X p [1]; X q [2]"},
		{"algorithm,problem,iteration,error / X,p,1,5 / X,p,2,7 / X,p,3,2 / X,p,4,6",
			"X p [5 7 2 6]"},
		{"algorithm,problem,iteration,error / X,p,1,9 / X,p,2,3 / X,p,3,4 / X,p,4,2", "X p [2]"},
		{"algorithm,problem,error,std / X,p,1,9 / X,p,2,9", "X p [1 2]"},

		// Columns and rows that hold no results.
		{"problem,X / F1,1 / Mean rank (F1-F2),1 / Avg. F1–F2,1 / Subtotal,1 / F3,2",
			"X F1 =1; X F3 =2"},
		{"problem,Pop Size,MaxFEs,X,Time (s) / p,50,1000,1.5,9.1", "X p =1.5"},
		{"problem,M,X / p,2,1.5 / p,3,2.5", "X p M=2 =1.5; X p M=3 =2.5"},
		{"problem,FE,X / p,100,2.5 / p,200,1.5", "X p FE=100 =2.5; X p FE=200 =1.5"},
		{"problem,K,X,Y / p,7,1 (2),3 (4)", "X p =1±2; Y p =3±4"},
		{"problem,X,Y,Winner,Best,p-value / p,1,2,X,1,0.03", "X p =1; Y p =2"},
		{"problem,X / Unimodal / p,1 / Avg. rank,1 / #Best,1 / w/t/l,1/0/0", "X p =1"},
		{"run,X,Y / 1,1,2 / 2,3,4 / Mean,2,3 / Std,1.4,1.4", "X t [1 3]; Y t [2 4]"},
		{",X,Y / 1,1,2 / 2,3,4 / mean,2,3", "X t [1 3]; Y t [2 4]"},
		{"t.csv: Unnamed: 0,X / 0,1 / 1,3", "X t [1 3]"},
		{",problem,X / 0,p,1 / 1,q,3", "X p =1; X q =3"},
		{"algorithm,problem,error / X,p,1 / X,p,2 / Total,,3", "X p [1 2]"},

		{"problem,X_error,X_time,Y_error,Y_time / p,1,9,2,9", "X_error p =1; Y_error p =2"},
		{"problem,X,, / ,mean,std,t-test / p,1,2,0.3", "X p =1±2"},

		// Statistics.
		{"problem,XMean,XStd / p,1,2", "X p =1±2"},
		{"algorithm,problem,f_best,f_avg,f_sd / X,p,1,2,3", "X p =2±3"},
		{"algorithm,problem,f_min,f_mean,f_max / X,p,1,2,3", "X p =2"},
		{"problem,mean_X,std_X / p,1,2", "X p =1±2"},
		{"problem,X,SD,Y,SD / p,1,2,3,4", "X p =1±2; Y p =3±4"},
		{"problem,X (mean),X (std dev) / p,1,2", "X p =1±2"},
		{"problem,X,X_std / p,1,2", "X p =1±2"},
		{",X,X,Y,Y / ,mean,std,mean,std / problem,,,, / p,1,2,3,4", "X p =1±2; Y p =3±4"},
		{"algorithm,problem,Avg Fitness,Min Fitness,StdDev / X,p,2,1,3", "X p =2±3"},
		{"algorithm,problem,result / X,p,1.5 ± 0.5", "X p =1.5±0.5"},
		{"algorithm,problem,statistic,value / X,p,mean,1 / X,p,std,2", "X p =1±2"},
		{"problem,,X / p,Best,0 / ,Mean,1 / ,Std,2 / ,Time,9", "X p =1±2"},
		{"problem,,X / ,Best,0 / p,Mean,1 / ,Std,2 / ,Best,0 / q,Mean,3 / ,Std,4",
			"X p =1±2; X q =3±4"},
		{"problem,X / p,1.5 / ,(0.5)", "X p =1.5±0.5"},
		{"Method,F1,F2 / X,1,2 / Y,3,4", "X F1 =1; Y F1 =3; X F2 =2; Y F2 =4"},
		{"problem,X / D=10 / p,1 / D=30 / p,2", "X p D10 =1; X p D30 =2"},
		{"problem,10D,,30D, / ,X,Y,X,Y / p,1,2,3,4",
			"X p D10 =1; Y p D10 =2; X p D30 =3; Y p D30 =4"},

		// Nothing is pooled.
		{"algorithm,problem,metric,value / X,p,IGD,1 / X,p,HV,2", "X p IGD [1]; X p HV up [2]"},
		{"algorithm,problem,F,run,error / X,p,0.5,1,1 / X,p,0.5,2,2 / X,p,0.9,1,3 / X,p,0.9,2,4",
			"X p F=0.5 [1 2]; X p F=0.9 [3 4]"},
		{"algorithm,problem,budget,loss / X,p,10,1 / X,p,20,2 / X,p,10,3",
			"X p budget=10 [1 3]; X p budget=20 [2]"},
		{"algorithm,problem,error,status,x / X,p,1,ok,[1 2] / X,p,2,stalled,[3 4]", "X p [1 2]"},
		{"algorithm,problem,evals,error / X,p,90,1 / X,p,95,2 / X,p,70,3", "X p [1 2 3]"},
		{"algorithm,problem,run,iteration,best,mean / X,p,1,1,9,9 / X,p,2,1,8,9 / " +
			"X,p,1,2,3,9 / X,p,2,2,4,9", "X p [3 4]"},
		{"generation,X,Y / 1,9,8 / 2,3,4", "X t [3]; Y t [4]"},
		{"problem,FEs,run1,run2 / p,10,9,8 / p,20,3,4", "t p [3 4]"},
		{"algorithm,problem,seed,error / X,p,7,1 / X,p,7,2", "X p [1 2]"},

		{"solver,instance_name,nb_vars,cost / X,p,2,1 / X,p,5,3", "X p D2 [1]; X p D5 [3]"},
		{"algorithm,problem,loss,error / X,p,1,", "X p [1]"},
		{"problem,X / q,1 / Number of best solutions,1 / R+,3 / p,0.5", "X q =1"},
		{"problem,X_acc,Y_acc / p,1,2", "X_acc p up =1; Y_acc p up =2"},

		// Optima.
		{"algorithm,problem,f*,best_f / X,p,-10,-9", "X p [1]"},
		{"algorithm,problem,optimum,error / X,p,1,3", "X p [3]"},
		{"algorithm,problem,optimum,fitness,final_error / X,p,1,4,3", "X p [3]"},
		{"algorithm,problem,optimum,mean_fitness,std / X,p,100,103,2", "X p =3±2"},

		// Files and folders.
		{"Sphere.csv: X,Y / 1,2 / 3,4", "X Sphere [1 3]; Y Sphere [2 4]"},
		{"X/results.csv: problem,error / p,1 && Y/results.csv: problem,error / p,2",
			"X p [1]; Y p [2]"},
		{"X_F1.csv: run,error / 1,1 && Y_F1.csv: run,error / 1,2", "X F1 [1]; Y F1 [2]"},
		{"X/F1.csv: run,error / 1,1 && Y/F1.csv: run,error / 1,2", "X F1 [1]; Y F1 [2]"},
		{"r_10D.csv: problem,X / p,1 && r_30D.csv: problem,X / p,2", "X p D10 =1; X p D30 =2"},
		{"X_mean.csv: problem,value / p,1 && X_std.csv: problem,value / p,2", "X p =1±2"},
		{"DE.csv: run,bowl / 1,1 && PSO.csv: run,bowl / 1,2", "DE bowl [1]; PSO bowl [2]"},
		{",bowl,comb / DE,1,2", "DE bowl =1; DE comb =2"},
		{"X_F1_run1.csv: iter,best / 1,9 / 2,4 && X_F1_run2.csv: iter,best / 1,9 / 2,3",
			"X F1 [4 3]"},
		{"AVG.csv: ,X / p,1 && Std.csv: ,X / p,2", "X p =1±2"},
		{"accuracy.csv: dataset,X / p,0.5", "X p up =0.5"},
		{"t.md: | Function | X | / |---|---| / | p | 1.5 |", "X p =1.5"},
	} {
		if got, err := importText(t, c[0], roles.Options{}); got != c[1] || err != nil {
			t.Errorf("%s\n got %s\nwant %s\nerror %v", c[0], got, c[1], err)
		}
	}
}

func TestARefusalNamesAFlagThatWorks(t *testing.T) {
	column := func(role vocab.Role, name string) roles.Options {
		return roles.Options{Columns: map[vocab.Role]string{role: name}}
	}
	const unknownFactor = "algorithm,problem,K,error / X,p,2,1 / X,p,2,2 / X,p,5,3 / X,p,5,4"
	for _, c := range []struct {
		text, flag string
		options    roles.Options
		want       string
	}{
		{unknownFactor, "--column setting=K", column(vocab.SettingRole, "K"),
			"X p 2 [1 2]; X p 5 [3 4]"},
		{unknownFactor, "--ignore K", roles.Options{Ignore: []string{"k"}}, "X p [1 2 3 4]"},
		{"problem,X,Y,Average / p,1,3,2", "--layout wide", roles.Options{Layout: "wide"},
			"X p =1; Y p =3"},
		{"problem,temps,moyenne,std / p,9,1,2", "--column mean=moyenne",
			column(vocab.MeanRole, "moyenne"), "t p =1±2"},
		{"algorithm,problem,best,median,worst / X,p,1,2,3", "--column mean=median",
			column(vocab.MeanRole, "median"), "X p =2"},
		{"algorithm,problem,loss,accuracy / X,p,1,2", "--column error=accuracy",
			column(vocab.ErrorRole, "accuracy"), "X p up [2]"},
		{"algorithm,bowl,comb / X,1,2", "--columns-are problems",
			roles.Options{ColumnsAre: roles.Problems}, "X bowl =1; X comb =2"},
		{"algorithm,problem,100,1000 / X,p,9,2", "--columns-are checkpoints",
			roles.Options{ColumnsAre: roles.Checkpoints}, "X p [2]"},
		{"problem,SD,X,Y / p,1,2,3", "--columns-are algorithms",
			roles.Options{ColumnsAre: roles.Algorithms}, "SD p =1; X p =2; Y p =3"},
		{"results.csv: problem,R1,R2 / p,1,2", "--columns-are algorithms",
			roles.Options{ColumnsAre: roles.Algorithms}, "R1 p =1; R2 p =2"},
		{"F1.csv: K,X / 1,5 / 2,7", "--rows runs",
			roles.Options{Rows: roles.Runs, Ignore: []string{"K"}}, "X F1 [5 7]"},
		{"problem,GD,Adam / p,1,2", "--layout wide", roles.Options{Layout: "wide"},
			"GD p =1; Adam p =2"},
		{"problem,K,X / p,3,1.5 / q,2,2.5", "--ignore K", roles.Options{Ignore: []string{"2"}},
			"X p =1.5; X q =2.5"},
		{"algorithm,problem,t,error / X,p,1,9 / X,p,5,2 / X,p,1,8 / X,p,5,3",
			"--column checkpoint=t", column(vocab.CheckpointRole, "t"), "X p [2 3]"},
		{"algorithm,problem,lr,error / X,p,0.1,1 / X,p,0.5,2 / X,q,0.1,3 / X,q,0.5,4",
			"--column setting=lr", column(vocab.SettingRole, "lr"),
			"X p 0.1 [1]; X p 0.5 [2]; X q 0.1 [3]; X q 0.5 [4]"},
		{"X,Y / 1,2 / 3,4", "--rows runs", roles.Options{Rows: roles.Runs}, "X t [1 3]; Y t [2 4]"},
		{"run1,run2 / 1,2 / 3,4", "--rows problems", roles.Options{Rows: roles.Problems},
			"t f1 [1 2]; t f2 [3 4]"},
		{"run1,run2 / 9,8 / 3,4", "--rows checkpoints", roles.Options{Rows: roles.Checkpoints},
			"t t [3 4]"},
		{"who,problem,error / X,p,1", "--column algorithm=who", column(vocab.AlgorithmRole, "who"),
			"X p [1]"},
		{"X/p.csv: run,error / 1,1 && Y/p.csv: run,error / 1,2", "--folders-are algorithms",
			roles.Options{FoldersAre: roles.Algorithms}, "X p [1]; Y p [2]"},
		{"problem,,X / p,Median,1 / ,Best,0", "--cells median", roles.Options{Cells: vocab.Median},
			"X p =1"},
	} {
		if got, err := importText(t, c.text, roles.Options{}); err == nil ||
			!strings.Contains(err.Error(), c.flag) {
			t.Errorf("%s: got %s, error %v, want a refusal with %s", c.text, got, err, c.flag)
		}
		if got, err := importText(t, c.text, c.options); got != c.want || err != nil {
			t.Errorf("%s with %s: got %s, want %s, error %v", c.text, c.flag, got, c.want, err)
		}
	}
}

func TestOnlySomeRowsAreKept(t *testing.T) {
	only := roles.Options{Only: map[string]string{"Algorithm": "y"}}
	got, err := importText(t, "algorithm,problem,error / X,p,1 / Y,p,2", only)
	if got != "Y p [2]" || err != nil {
		t.Errorf("got %s, error %v", got, err)
	}
}

func TestMergedLabelsAndPrintedForms(t *testing.T) {
	for file, want := range map[string]string{
		"more/mergedsetting.xlsx":       "A f2 shifted =1.5; B f2 shifted =2.5",
		"more/pandas.xlsx":              "A f1 [1.875 3.375 4.875]",
		"printed/24-footer-rows.csv":    "Ours F6 =0.0317$",
		"printed/25-sd-columns.csv":     "^Heron F1 =0.034899±0.0027; Lynx F1",
		"printed/26-packed-cells.csv":   "^Heron F1 =33.159±2.84; Lynx F1",
		"printed/27-optimum-column.csv": "^Heron F1 =0.0002328; Lynx F1",
		"printed/02-latex-spans.tex":    "Ours F4 =4.21e-05±4.18e-06$",
	} {
		got, err := foreign.Import([]string{filepath.Join(tableCases, file)}, foreign.Options{})
		if text := "^" + describeCells(got.Cells) + "$"; err != nil || !strings.Contains(text, want) {
			t.Errorf("%s: got %s, want %s, error %v", file, text, want, err)
		}
	}
}

func TestAProblemThatIsNamedLikeASummaryCanBeKept(t *testing.T) {
	keep := roles.Options{Rows: roles.Problems}
	got, err := importText(t, "problem,X / p,1 / Total Variation,2 / Total,3", keep)
	if got != "X p =1; X Total Variation =2" || err != nil {
		t.Errorf("got %s, error %v", got, err)
	}
}

func TestOnlyForeignColumnsOfOurRunsAreCalledLeftOut(t *testing.T) {
	text := strings.Join(recorded.RunColumns, ",") + ",better,extra\n" +
		"X,p,2,,1,7,100,0.5,0,,,higher,3\n"
	dir := folderWith(t, map[string]string{"runs.csv": text})
	got := testkit.Must(foreign.Import([]string{dir}, foreign.Options{}))
	if assumed := strings.Join(got.Assumed, "\n"); !strings.Contains(assumed, "left out: extra (") {
		t.Errorf("assumed %s", assumed)
	}
}
