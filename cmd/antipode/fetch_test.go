package main

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/testkit"
)

func officialArchive(t *testing.T) []byte {
	t.Helper()
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for _, name := range []string{"shift_data.txt", "M_D2.txt"} {
		content := testkit.Must(os.ReadFile(filepath.Join(testkit.Outside(t, testkit.CECData), name)))
		testkit.Must(testkit.Must(w.Create(name)).Write(content))
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return archive.Bytes()
}

func TestReproduceDownloadsOnlyAfterAYes(t *testing.T) {
	t.Parallel()
	archive := officialArchive(t)
	const needy = "antipode reproduce salehinejad2014 --functions f1 --runs 1 --format csv"
	onTerminal := func(command string) string { return "script -qec '" + command + "' /dev/null" }
	for name, c := range map[string]struct {
		command, typed, path string
		requests             int32
		want                 string
	}{
		"no terminal":   {needy, "y\n", "/", 0, "FETCH=1"},
		"in advance":    {needy + " --fetch && " + needy + " --fetch", "", "/", 1, "We checked 12 of"},
		"yes":           {onTerminal(needy), "y\n", "/", 1, "We checked 12 of"},
		"only a return": {onTerminal(needy), "\n", "/", 0, "Download them now? [y/N]"},
		"not needed":    {"antipode reproduce xu2019 --functions F16 --runs 1 --format csv --fetch", "", "/", 0, "Xu et al."},
		"it fails":      {needy + " --fetch", "", "/gone", 1, "404 Not Found"},
	} {
		t.Run(name, func(t *testing.T) {
			if _, err := exec.LookPath("script"); err != nil || runtime.GOOS != "linux" {
				testkit.Missing(t, "the script of util-linux")
			}
			var requests atomic.Int32
			server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				if requests.Add(1); r.URL.Path != "/" {
					http.NotFound(w, r)
					return
				}
				testkit.Must(w.Write(archive))
			}))
			defer server.Close()
			command := exec.CommandContext(t.Context(), "sh", "-c", c.command)
			command.Dir = t.TempDir()
			command.Stdin = strings.NewReader(c.typed)
			command.Env = append(os.Environ(), "XDG_CACHE_HOME="+command.Dir, dataset.Variable+"=",
				dataset.URLVariable+"="+server.URL+c.path, fmt.Sprintf("%s=%x", dataset.ChecksumVariable, sha256.Sum256(archive)))
			printed, err := command.CombinedOutput()
			if err != nil || requests.Load() != c.requests || !strings.Contains(string(printed), c.want) {
				t.Errorf("%v after %d requests; want %d, and %q in:\n%s", err, requests.Load(), c.requests, c.want, printed)
			}
		})
	}
}

// A later year has no stand-in, so a paper on it has no plan until its data have come.
func TestFetchOfALaterYear(t *testing.T) {
	t.Parallel()
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for _, path := range testkit.Must(filepath.Glob(filepath.Join(testkit.DataOf(t, "cec2022"), "*.txt"))) {
		file := testkit.Must(w.Create("CEC2022/C-Code/input_data/" + filepath.Base(path)))
		testkit.Must(file.Write(testkit.Must(os.ReadFile(path))))
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		testkit.Must(w.Write(archive.Bytes()))
	}))
	defer server.Close()
	for command, want := range map[string]string{
		"data fetch cec2022":                        "CEC-2022: checked and cached the official data for D = 2, 10 and 20",
		"reproduce paper.toml --format csv --fetch": "downloading the official CEC-2022 data",
		"reproduce paper.toml --format csv":         "`antipode data fetch cec2022` brings them",
	} {
		dir := t.TempDir()
		testkit.Write(t, filepath.Join(dir, "paper.toml"),
			"algorithms = 'de'\nproblems = 'cec2022/f1'\nruns = 2\nbudget = 200\n[paper]\npublished = 'table.csv'\n")
		testkit.Write(t, filepath.Join(dir, "table.csv"), "algorithm,problem,mean\nde,f1,1\n")
		process := exec.CommandContext(t.Context(), "antipode", strings.Fields(command)...)
		process.Dir = dir
		process.Env = append(os.Environ(), "XDG_CACHE_HOME="+dir, "HOME="+dir, "ANTIPODE_CEC2022_URL="+server.URL,
			fmt.Sprintf("ANTIPODE_CEC2022_SHA256=%x", sha256.Sum256(archive.Bytes())))
		printed, err := process.CombinedOutput()
		if (err == nil) != strings.Contains(command, "fetch") || !strings.Contains(string(printed), want) {
			t.Errorf("%s: %v, and no %q in:\n%s", command, err, want, printed)
		}
	}
}
