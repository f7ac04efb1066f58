package foreign_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"gonum.org/v1/gonum/stat"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/foreign"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/testkit"
)

func errorsOf(c recorded.Cell) []float64 {
	return lists.Each(c.Records, func(r harness.Record) float64 { return r.Error })
}

// The means were computed from the files by other programs than ours.
func TestPublishedFiles(t *testing.T) {
	samples := testkit.Outside(t, testkit.Samples)
	for folder, want := range map[string]map[string]float64{
		"cec2013": {"PVADE f1 10": 0, "PVADE f11 10": 4.97604, "PVADE f14 30": 3199.27},
		"cec2017": {
			"jSO f5 10": 1.75581, "jSO f7 10": 11.7916, "jSO f10 10": 35.8974,
			"DES f5 10": 1.54121, "DES f7 10": 11.9294, "DES f10 10": 5.66318,
			"EBOwithCMAR f5 10": 0, "EBOwithCMAR f7 10": 10.5531, "EBOwithCMAR f10 10": 37.2101,
			"IDEbestNsize f5 10": 3.27752, "MOS-SOCO2011 f5 10": 6.94451,
		},
		"iohprofiler": {"RandomSearch f1 2": 0.0508479, "RandomSearch f2 2": 43.8042, "HillClimber f1 2": 0.00265148, "HillClimber f2 2": 5.9547},
		"tables":      {"jSO f5 0": 1.75581, "DES f5 0": 1.54121, "IDEbestNsize f5 0": 3.27752},
	} {
		means := map[string]float64{}
		for _, c := range testkit.Must(foreign.Import([]string{filepath.Join(samples, folder)}, foreign.Options{})).Cells {
			mean, printed := c.Summary["mean"]
			if !printed {
				mean = stat.Mean(errorsOf(c), nil)
			}
			means[fmt.Sprint(c.Algorithm, " ", c.Problem, " ", c.Dim)] = mean
		}
		for cell, mean := range want {
			if got, found := means[cell]; !found || !(math.Abs(got-mean) <= 5e-6*mean) {
				t.Errorf("%s, %s: mean %v (found: %v), want %v", folder, cell, got, found, mean)
			}
		}
	}
}

func read(t *testing.T, content string) (cells string, err error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "results.csv")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	imported, err := foreign.Import([]string{path}, foreign.Options{})
	for _, c := range imported.Cells {
		cells += fmt.Sprintln(c.Algorithm, c.Problem, errorsOf(c))
	}
	return cells, err
}

const clean = "algorithm,problem,run,error\nDE,Lévy,1,0.5\nDE,Lévy,2,1250.25\nPSO,Lévy,1,3e-7\nPSO,Lévy,2,0\n"

func TestFilesAsPeopleSaveThem(t *testing.T) {
	for name, content := range map[string]string{
		"clean":          clean,
		"BOM":            "\ufeff" + clean,
		"UTF-16":         testkit.Must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(clean)),
		"Windows-1252":   testkit.Must(charmap.Windows1252.NewEncoder().String(clean)),
		"CRLF":           strings.ReplaceAll(clean, "\n", "\r\n"),
		"tabs":           strings.ReplaceAll(clean, ",", "\t"),
		"decimal commas": strings.NewReplacer(",", ";", ".", ",").Replace(clean),
		"title":          "Results, second try\n\n" + clean,
		"capitals":       strings.Replace(clean, "algorithm,problem,run,error", "Algorithm,PROBLEM,Run,Error", 1),
		"a name's case":  strings.Replace(clean, "DE,Lévy,2", "de,LÉVY,2.0E+00", 1),
		"blank rows":     strings.ReplaceAll(clean, "\n", "\n,,,\n"),
		"wide":           "problem,run,DE,PSO\nLévy,1,0.5,3e-7\nLévy,2,1250.25,0\n",
		"a column a run": "algorithm,problem,run1,run2\nDE,Lévy,0.5,1250.25\nPSO,Lévy,3e-7,0\n",
	} {
		if got, err := read(t, content); err != nil || got != "DE Lévy [0.5 1250.25]\nPSO Lévy [3e-07 0]\n" {
			t.Errorf("%s: %q, error %v", name, got, err)
		}
	}
}

func TestDoubtfulFilesAreRefusedWithTheirPlace(t *testing.T) {
	for name, c := range map[string]struct{ content, place string }{
		"thousands or decimals": {"algorithm;problem;run;error\nDE;f1;1;1,234\n", "line 2"},
		"a word for a number":   {clean + "PSO,Lévy,3,small\n", "line 6"},
		"a stray byte":          {clean + "PSO\xff,Lévy,3,1\n", "line 6"},
		"a missing dimension":   {"algorithm,problem,dim,run,error\nDE,f1,10,1,1\nDE,f1,,2,1\n", "line 3"},
		"a run twice":           {clean + "PSO,Lévy,2,1\n", "line 6"},
		"an unquoted comma":     {clean + "PSO,Lévy,3,1,5\n", "line 6"},
	} {
		if got, err := read(t, c.content); err == nil || !strings.Contains(err.Error(), "results.csv, "+c.place) {
			t.Errorf("%s: %q, error %v", name, got, err)
		}
	}
}
