package catalog_test

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/testkit"
)

// archive packs two official files as the organisers' archive does, after a change to their text.
func archive(t *testing.T, change *strings.Replacer) []byte {
	t.Helper()
	var buffer bytes.Buffer
	w := zip.NewWriter(&buffer)
	for _, name := range []string{"shift_data.txt", "M_D2.txt"} {
		text := testkit.Must(os.ReadFile(filepath.Join(testkit.Outside(t, testkit.CECData), name)))
		testkit.Must(change.WriteString(testkit.Must(w.Create("cec13ccode/input_data/"+name)), string(text)))
	}
	testkit.Must(w.Create("../escaped.txt"))
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return buffer.Bytes()
}

// check wants either the data of D = 2 in the cache, or an error and nothing stored.
func check(t *testing.T, cache string, err error, wantError string) {
	t.Helper()
	dims := testkit.Must((&catalog.Data{Cache: dataset.Cache(cache)}).OfficialDims(catalog.SuiteOf("cec2013/f1")))
	switch stored := len(testkit.Must(filepath.Glob(filepath.Join(cache, "..", "*")))); {
	case wantError == "" && (err != nil || !slices.Equal(dims, []int{2}) || stored != 1):
		t.Errorf("error %v, dimensions %v, %d entries beside the cache", err, dims, stored-1)
	case wantError != "" && (err == nil || !strings.Contains(err.Error(), wantError) || stored != 0):
		t.Errorf("error %v, want %q and nothing stored", err, wantError)
	}
}

func TestImport(t *testing.T) {
	for name, c := range map[string]struct {
		change    *strings.Replacer
		wantError string
	}{
		"as released": {strings.NewReplacer(), ""},
		"LF":          {strings.NewReplacer("\r\n", "\n"), ""},
		"CR":          {strings.NewReplacer("\r\n", "\r"), ""},
		"one digit":   {strings.NewReplacer("-6.4985", "-6.4986"), "M_D2.txt: its 40 numbers are not those"},
	} {
		t.Run(name, func(t *testing.T) {
			path, cache := filepath.Join(t.TempDir(), "data.zip"), filepath.Join(t.TempDir(), "cache")
			if err := os.WriteFile(path, archive(t, c.change), 0o666); err != nil {
				t.Fatal(err)
			}
			_, err := dataset.Cache(cache).Import(path, []*dataset.Set{dataset.CEC2013})
			check(t, cache, err, c.wantError)
		})
	}
}

func TestFetch(t *testing.T) {
	content := archive(t, strings.NewReplacer())
	mux := http.NewServeMux()
	mux.HandleFunc("/whole", func(w http.ResponseWriter, _ *http.Request) { testkit.Must(w.Write(content)) })
	mux.HandleFunc("/other", func(w http.ResponseWriter, _ *http.Request) { testkit.Must(w.Write(content[1:])) })
	mux.Handle("/moved", http.RedirectHandler("/whole", http.StatusFound))
	mux.HandleFunc("/cut", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Length", strconv.Itoa(len(content)))
		testkit.Must(w.Write(content[:100]))
	})
	server := httptest.NewServer(mux)
	defer server.Close()

	for path, wantError := range map[string]string{"whole": "", "moved": "", "cut": "cut off after 100 bytes", "gone": "404", "other": "checksum"} {
		t.Run(path, func(t *testing.T) {
			cache := filepath.Join(t.TempDir(), "cache")
			_, err := dataset.Cache(cache).Fetch(t.Context(), dataset.CEC2013, dataset.Archive{URL: server.URL + "/" + path, SHA256: fmt.Sprintf("%x", sha256.Sum256(content))})
			check(t, cache, err, wantError)
		})
	}
}

func TestOnlyAnEmptyCacheFallsBackOnTheStandIn(t *testing.T) {
	cache := dataset.Cache(t.TempDir())
	dir := cache.Dir(dataset.CEC2013)
	if err := os.Mkdir(dir, 0o777); err != nil {
		t.Fatal(err)
	}
	if _, err := catalog.Problems("cec2013", 2, &catalog.Data{Cache: cache}); err != nil {
		t.Errorf("an empty cache: %v", err)
	}
	if _, err := catalog.Problems("cec2013", 2, catalog.LocateData(dir)); err == nil || !strings.Contains(err.Error(), "--cec-data") {
		t.Errorf("an empty folder that was asked for: %v", err)
	}
	if err := os.WriteFile(filepath.Join(dir, "shift_data.txt"), []byte("1"), 0o666); err != nil {
		t.Fatal(err)
	}
	if _, err := catalog.Problems("cec2013", 2, &catalog.Data{Cache: cache}); err == nil || !strings.Contains(err.Error(), "damaged") {
		t.Errorf("a damaged cache: %v", err)
	}
}
