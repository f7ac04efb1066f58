package foreign_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/read/foreign"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit"
)

// A tree is the contents of files, by their paths.
type tree map[string]string

// enter writes the files, and makes their folder the working one.
func (files tree) enter(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	for path, content := range files {
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func (files tree) zipped() string {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for _, path := range slices.Sorted(maps.Keys(files)) {
		fmt.Fprint(testkit.Must(w.Create(path)), files[path])
	}
	if err := w.Close(); err != nil {
		panic(err)
	}
	return archive.String()
}

// falling returns a matrix of two runs, which end at last and last+2.
func falling(rows int, last float64) (text string) {
	for above := rows - 1; above >= 0; above-- {
		value := last + 10*float64(above)
		text += fmt.Sprintln(value, value+2)
	}
	return text
}

// eachLine rewrites the lines of a text, which are counted from 1.
func eachLine(text string, rewrite func(number int, line string) string) string {
	lines := strings.Split(strings.TrimSpace(text), "\n")
	for i, line := range lines {
		lines[i] = rewrite(i+1, line)
	}
	return strings.Join(lines, "\n") + "\n"
}

// meansOf gives each cell as "algorithm problem D runs mean", in sorted order.
func meansOf(imported foreign.Imported) string {
	var cells []string
	for _, c := range imported.Cells {
		cells = append(cells, fmt.Sprintf("%s %s %d %d %.6g",
			c.Algorithm, c.Problem, c.Dim, len(c.Records), c.Statistic(vocab.Mean)))
	}
	slices.Sort(cells)
	return strings.Join(cells, "; ")
}

func TestCasesOfMatricesAndLogs(t *testing.T) {
	for path, want := range map[string]string{
		"results/01-solved-as-1e-8":       "Fern f1 10 5 0; Moss f1 10 5 0",
		"results/13-evaluations-column":   "Fern f3 10 5 22.68",
		"results/14-cec2020":              "Fern f10 5 5 17.68",
		"results/16-matrix-names/Fern":    "Fern f11 10 5 19.18; Fern f3 10 5 17.88",
		"results/16-matrix-names/suffix":  "Moss f11 10 5 27.44; Moss f3 10 5 17.86",
		"results/21-zip/entry.zip":        "Fern f1 30 5 24.58; Fern f2 30 5 13.12",
		"results/22-info-folders/coco":    "Fern f1 2 3 23.6",
		"results/22-info-folders/old-ioh": "Moss f1 2 3 30.2",
		"results/23-binary-matrices":      "Fern f2 10 5 20.36; Moss f2 10 5 21.9",
		"results/25-stray-file-in-folder": "Fern f4 10 5 20.38; Moss f4 10 5 30.1",
		"results/26-doubled-tabs":         "Fern f2 20 6 20.9",
		"more/ioh-none":                   "A f1 5 2 0.125; B f1 5 2 0.225",
		"more/ioh-default-name":           "ioh_data f1 5 2 0.125; ioh_data-1 f1 5 2 30.225",
	} {
		whole := filepath.Join("../../../testdata/cases", path)
		imported, err := foreign.Import([]string{whole}, foreign.Options{})
		if got := meansOf(imported); err != nil || got != want {
			t.Errorf("%s: %s, error %v; want %s", path, got, err, want)
		}
		if warns := imported.Warnings != nil; warns != strings.Contains(path, "stray") {
			t.Errorf("%s warns of %q", path, imported.Warnings)
		}
	}
}

// A reading is some files, and what their folder must give: cells, with perhaps a remark among
// the warnings and assumptions, or else an error.
type reading struct {
	files                 tree
	options               foreign.Options
	want, remark, refusal string
}

func checkReadings(t *testing.T, readings map[string]reading) {
	t.Helper()
	for name, r := range readings {
		t.Run(name, func(t *testing.T) {
			r.files.enter(t)
			imported, err := foreign.Import([]string{"."}, r.options)
			if (err != nil) != (r.refusal != "") || !strings.Contains(fmt.Sprint(err), r.refusal) {
				t.Fatalf("error %v, want %q", err, r.refusal)
			}
			if got := meansOf(imported); got != r.want {
				t.Errorf("got %s, want %s", got, r.want)
			}
			said := fmt.Sprint(imported.Warnings, imported.Assumed)
			if !strings.Contains(said, r.remark) {
				t.Errorf("%q is not in %s", r.remark, said)
			}
		})
	}
}

var (
	ends2 = falling(14, 1) // in the mean
	ends6 = falling(14, 5)
)

func TestNamesOfMatrices(t *testing.T) {
	readings := map[string]reading{
		"variants": {
			files: tree{"A_5_30_pop_40.txt": ends2, "A_5_30_pop_80.txt": ends6},
			want:  "A_pop_40 f5 30 2 2; A_pop_80 f5 30 2 6",
		},
		"parts": {
			files: tree{"A_5_30_run1.txt": ends2, "A_5_30_run2.txt": ends6},
			want:  "A f5 30 4 4",
		},
		"one name in two folders": {
			files: tree{"Old/DE_5_30.txt": ends2, "New/DE_5_30.txt": ends6},
			want:  "New f5 30 2 6; Old f5 30 2 2",
		},
		"the algorithm last": {
			files: tree{"F5_D30_DE.txt": ends2, "F5_D30_PSO.txt": ends6},
			want:  "DE f5 30 2 2; PSO f5 30 2 6",
		},
		"letters that differ": {
			files: tree{"A-5-D-30.txt": ends2, "B-5-D-30.txt": ends6},
			want:  "A f5 30 2 2; B f5 30 2 6",
		},
		"a number for a suffix": {
			files: tree{"A_3_10_50.txt": ends2, "A_4_10_50.txt": ends6},
			want:  "A f3 10 2 2; A f4 10 2 6",
		},
		"a number in the algorithm": {
			files: tree{"A_10_1_10.txt": ends2, "A_10_10_10.txt": ends6},
			want:  "A_10 f1 10 2 2; A_10 f10 10 2 6",
		},
		"2020, dimension first": {
			files: tree{"A_5_1.txt": falling(16, 1), "A_15_2.txt": falling(16, 5)},
			want:  "A f1 5 2 2; A f2 15 2 6",
		},
		"flags": {
			files:   tree{"curve.txt": ends2},
			options: foreign.Options{Algorithm: "A", Function: 7, Dim: 3},
			want:    "A f7 3 2 2",
		},
		"a pattern": {
			files: tree{"A/30x7y.txt": ends2},
			options: foreign.Options{
				Names: testkit.Must(foreign.ParseNamePattern("{algorithm}/{dim}x{function}*")),
			},
			want: "A f7 30 2 2",
		},
		"no name": {files: tree{"curve.txt": ends2}, refusal: "--function and --dim"},
	}
	for _, path := range []string{
		"PSO_F5_D30.txt", "PSO_30D_F5.csv", "PSO_dim30_func5.dat", "PSO_D30_5.txt",
		"PSO_5_30_v1_2.txt", "PSO/results_5_30.txt", "PSO/D30/F5.txt", "PSO/results/5_30.txt",
		"PSO/D30/5.txt", "PSO_f5_30D.TXT",
	} {
		readings[path] = reading{files: tree{path: ends2}, want: "PSO f5 30 2 2"}
	}
	checkReadings(t, readings)
}

func TestShapesOfMatrices(t *testing.T) {
	withEvaluations := func(n int, line string) string { return fmt.Sprint(500*n, " ", line) }
	turned := strings.Repeat("9 8 7 6 5 5 5 4 4 4 3 3 3 1\n8 8 7 6 5 5 5 4 4 4 3 3 3 3\n", 8)
	readings := map[string]reading{
		"16 runs as rows": {files: tree{"A_5_30.txt": turned}, want: "A f5 30 16 2"},
		"numbered runs as rows": {
			files: tree{"A_5_30.txt": eachLine(turned, func(n int, line string) string {
				return fmt.Sprint(n, " ", line)
			})},
			want: "A f5 30 16 2",
		},
		"pandas": {
			files: tree{"A_5_30.csv": ",0,1,2\n" + eachLine(ends2, func(n int, line string) string {
				return fmt.Sprint(n-1, ",", strings.ReplaceAll(line, " ", ","), ",2")
			})},
			want: "A f5 30 3 2",
		},
		"just above the floor": {
			files: tree{"A_5_30.txt": strings.Repeat("1e-8 2e-8\n", 14)},
			want:  "A f5 30 2 1e-08",
		},
	}
	for name, content := range map[string]string{
		"evaluations without a head": eachLine(ends2, withEvaluations),
		"any number of checkpoints":  "FEs r1 r2\n" + eachLine(falling(25, 1), withEvaluations),
		"17 stated checkpoints":      eachLine(falling(17, 1), withEvaluations),
		"2022 with evaluations":      eachLine(falling(16, 1)+"8000 8000", withEvaluations),
		"uneven padding": eachLine(ends2, func(n int, line string) string {
			return strings.ReplaceAll(line, " ", strings.Repeat("\t", 1+n%2))
		}),
	} {
		readings[name] = reading{files: tree{"A_5_30.txt": content}, want: "A f5 30 2 2"}
	}
	checkReadings(t, readings)
}

const (
	cocoInfo = "funcId = 3, DIM = 2, algId = 'A, tuned'\n%\ndata_f3\\a.dat, 1:9|4, 2:9|2\n"
	cocoData = "% f evaluations\n1 0 8\n9 0 4\n% f evaluations\n9 0 2\n"
)

func TestArchives(t *testing.T) {
	entry := tree{"A_5_30.txt": ends2}.zipped()
	within := func(archive string) string { return tree{"in.zip": archive}.zipped() }
	checkReadings(t, map[string]reading{
		"nested": {files: tree{"a.zip": within(within(entry))}, want: "A f5 30 2 2"},
		"too deep": {
			files:   tree{"a.zip": within(within(within(entry)))},
			refusal: "4 archives within one another",
		},
		"named after its algorithm": {
			files: tree{"B.ZIP": tree{"5_30.txt": ends2, "__MACOSX/._5_30.txt": "\x00"}.zipped()},
			want:  "B f5 30 2 2",
		},
		"also unpacked": {
			files: tree{"a.zip": entry, "a/A_5_30.txt": ends2}, want: "A f5 30 2 2", remark: "a copy",
		},
		"logs": {
			files: tree{"a.zip": tree{"x/a.info": cocoInfo, "x/data_f3/a.dat": cocoData}.zipped()},
			want:  "A, tuned f3 2 2 3",
		},
		"an entry leads out": {
			files: tree{"a.zip": tree{`..\A_5_30.txt`: ends2}.zipped()}, refusal: "leads out",
		},
		"a log leads out": {
			files: tree{
				"a.zip": tree{"a.info": strings.Replace(cocoInfo, "data_f3", "../data_f3", 1)}.zipped(),

				"data_f3/a.dat": cocoData,
			},
			refusal: "must stay inside",
		},
		"cut short": {files: tree{"a.zip": entry[:len(entry)-9]}, refusal: "damaged archive"},
	})
}

func TestStrayFiles(t *testing.T) {
	readings := map[string]reading{}
	for path, content := range (tree{
		"A_timing.txt":           "Dim T0 T1 T2\n10 0.1 0.5 2.3\n30 0.1 0.7 3.3\n",
		"cost.txt":               "T0 T1 T2\n0.1 0.5 2.3\n",
		"letter.txt":             "Dear organisers,\nhere are our \"results\", for all functions\n",
		"empty.csv":              "",
		"plot.dat":               "\x00\x01\xff\xfe\x00",
		"settings.json":          "{not json",
		"package.info":           "version 2",
		"table_10_30.txt":        "1 2\n3 1\n",
		"M_1_D2.txt":             "1 0\n0 1\n",
		"input_data/M_21_D2.txt": falling(16, 1),
		"A_5_30_time.txt":        ends6,
		"summary.csv":            "algorithm,problem,dim,mean\nA,f5,30,2.0\n",
		"A_statistics.csv":       "function,mean,std\nf5,2.0,1.4\n",
	}) {
		files := tree{"A_5_30.txt": ends2, path: content}
		readings[path] = reading{files: files, want: "A f5 30 2 2", remark: path}
	}
	for path, content := range (tree{
		"B_5_30.txt": falling(13, 1),
		"C_5_30.txt": strings.Replace(ends2, "21", "2l", 1),
		"D_5_30.txt": "",
		"runs.csv":   "algorithm,problem,run,error\nB,f1,1,2\nB,f1,2,small\n",
		"a.info":     "funcId = 3, DIM = 2, algId = 'A'\n%\nmissing.dat, 1:9|4\n",
	}) {
		files := tree{"A_5_30.txt": ends2, path: content}
		readings["damaged "+path] = reading{files: files, refusal: path}
	}
	checkReadings(t, readings)
}

func TestANamedStrayFileIsAnError(t *testing.T) {
	tree{"A_5_30.txt": ends2, "stats.txt": "1 2\n3 1\n"}.enter(t)
	_, err := foreign.Import([]string{".", "stats.txt"}, foreign.Options{})
	if err == nil || !strings.Contains(err.Error(), "stats.txt") {
		t.Errorf("error %v", err)
	}
}

func TestJoiningSuites(t *testing.T) {
	const (
		head   = "algorithm,problem,dim,run,error\n"
		ours   = head + "de,cec2013/f11,10,1,7\n"
		other  = "de,classic58/f11,10,1,7\n"
		de     = "; de cec2013/f11 10 1 7"
		joined = "A cec2013/f11 10 2 2" + de
		apart  = "A f11 10 2 2" + de
		table  = head + "A,F11,10,1,1\nA,F11,10,2,3\n"
	)
	checkReadings(t, map[string]reading{
		"the year's rows": {
			files: tree{"o.csv": ours, "A_11_10.txt": falling(11, 1)}, want: joined, remark: "is joined",
		},
		"another year's rows": {
			files: tree{"o.csv": ours, "A_11_10.txt": ends2}, want: apart, remark: "give --suite",
		},
		"the flag": {
			files:   tree{"o.csv": ours, "A_11_10.txt": ends2},
			options: foreign.Options{Suite: "cec2013"},
			want:    joined,
		},
		"a table": {files: tree{"o.csv": ours, "a.csv": table}, want: joined},
		"another year's folder": {
			files: tree{"o.csv": ours, "CEC17/a.csv": table},
			want:  "A F11 10 2 2" + de, remark: "suggest cec2017",
		},
		"two suites": {
			files: tree{"o.csv": ours + other, "a.csv": table},
			want:  "A F11 10 2 2" + de + "; de classic58/f11 10 1 7", remark: "either suite",
		},
		"a function beyond the suite": {
			files: tree{"o.csv": ours, "a.csv": table + "A,F30,10,1,1\n"},
			want:  "A F11 10 2 2; A F30 10 1 1" + de, remark: "no cec2013/f30",
		},
		"a mean below the floor, without a dimension": {
			files: tree{"o.csv": ours, "a.csv": "algorithm,problem,mean\nA,f11,1e-14\n"},
			want:  "A cec2013/f11 10 0 0" + de, remark: "--dim",
		},
	})
}

func TestMaximisedLogs(t *testing.T) {
	meta := func(name, maximization, best string) string {
		return `{"function_id": 1, "maximization": ` + maximization + `, "algorithm": {"name": "` +
			name + `"}, "scenarios": [{"dimension": 2, "path": "d", "runs": [{"best": {"y": ` +
			best + `}}]}]}`
	}
	const data = "evaluations raw_y\n1 3\n2 5\n3 4\n"
	checkReadings(t, map[string]reading{
		"the sign stays": {
			files: tree{"a.json": meta("A", "true", "5"), "d": data},
			want:  "A f1 2 1 5", remark: "higher values are better",
		},
		"the older form": {
			files: tree{
				"a.info": `funcId = 1, DIM = 2, maximization = "T", algId = "A"` + "\n%\nd, 1:3|5\n",
				"d":      `"function evaluation" "best-so-far f(x)"` + "\n1 3\n2 5\n",
			},
			want: "A f1 2 1 5",
		},
		"nothing finite": {
			files: tree{"a.json": meta("A", "false", "None"), "d": "evaluations raw_y\n1 None\n"},
			want:  "A f1 2 1 NaN",
		},
		"files that disagree": {
			files:   tree{"a.json": meta("A", "true", "5"), "b.json": meta("B", "false", "3"), "d": data},
			refusal: "--better higher or --better lower",
		},
	})
}

// Each input is read as an archive, an .info file, its data, a matrix's name and a pattern.
func FuzzFolders(f *testing.F) {
	archive := tree{"a.info": cocoInfo, "data_f3/a.dat": cocoData, "A_5_30.txt": ends2}.zipped()
	for _, seed := range []string{archive, cocoInfo, cocoData, "M-3-D-10", "{dim}_{function}*"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, content string) {
		trees := []tree{
			{"a.zip": content},
			{"a.info": content, "data_f3/a.dat": cocoData},
			{"a.info": cocoInfo, "data_f3/a.dat": content},
			{content[:min(len(content), 99)] + ".txt": ends2},
		}
		path := filepath.Join(t.TempDir(), "all.zip")
		pattern, _ := foreign.ParseNamePattern(content)
		for _, files := range trees {
			if err := os.WriteFile(path, []byte(files.zipped()), 0o600); err != nil {
				t.Fatal(err)
			}
			for _, o := range []foreign.Options{{}, {Names: pattern}} {
				imported, err := foreign.Import([]string{path}, o)
				if err == nil && len(imported.Cells) == 0 {
					t.Errorf("%q has no results and no error", files)
				}
			}
		}
	})
}
