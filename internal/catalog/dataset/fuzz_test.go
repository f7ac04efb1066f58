package dataset

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/testkit"
)

// Each input is read as an archive, and as the file of shifts in a folder. Only the official numbers may pass, and
// no fuzzer will find those.
func FuzzData(f *testing.F) {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	fmt.Fprint(testkit.Must(archive.Create("a/shift_data.txt")), "1 2 3")
	testkit.Must(archive.Create("../M_D2.txt"))
	if err := archive.Close(); err != nil {
		f.Fatal(err)
	}
	f.Add(packed.Bytes())
	f.Add([]byte(" -2.19e+001\r\n 1.15e+001 nan"))
	f.Add([]byte("\xff\xfe1\x00 \x002\x00"))
	cache := filepath.Join(f.TempDir(), "cache")
	f.Fuzz(func(t *testing.T, content []byte) {
		sources := []fs.FS{fstest.MapFS{"shift_data.txt": {Data: content}}}
		if archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content))); err == nil {
			sources = append(sources, archive)
		}
		for _, files := range sources {
			if _, err := Cache(cache).storeAny(files, "source", []*Set{CEC2013}); !usage.IsMistake(err) || !strings.HasPrefix(err.Error(), "source") {
				t.Errorf("the error is %v", err)
			}
		}
		if _, err := os.Stat(cache); err == nil {
			t.Error("something was stored")
		}
	})
}
