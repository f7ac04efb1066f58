package atomicfile

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
)

func TestAFileIsReplacedWholeOrNotAtAll(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new", "file")
	for _, step := range []struct {
		text    string
		failure error
		want    string
	}{
		{"first", nil, "first"},
		{"half", errors.New("broken"), "first"},
		{"second", nil, "second"},
	} {
		err := Write(path, func(w io.Writer) error {
			fmt.Fprint(w, step.text)
			return step.failure
		})
		if !errors.Is(err, step.failure) {
			t.Errorf("%s: error %v, want %v", step.text, err, step.failure)
		}
		if got := string(testkit.Must(os.ReadFile(path))); got != step.want {
			t.Errorf("%s: the file holds %q, want %q", step.text, got, step.want)
		}
		if files := testkit.Must(os.ReadDir(filepath.Dir(path))); len(files) != 1 {
			t.Errorf("%s: a draft is left among %v", step.text, files)
		}
	}
}

func TestRemoveDraftsSparesOtherFiles(t *testing.T) {
	dir := t.TempDir()
	for name, stays := range map[string]bool{
		".runs.csv.7.antipode-draft":                false,
		"paper/figures/.fig-1.png.7.antipode-draft": false,
		"runs.csv":        true,
		".antipode-files": true,
	} {
		path := filepath.Join(dir, name)
		if err := Write(path, func(io.Writer) error { return nil }); err != nil {
			t.Fatal(err)
		}
		RemoveDrafts(dir)
		if _, err := os.Stat(path); (err == nil) != stays {
			t.Errorf("%s: stays is %t, want %t", name, err == nil, stays)
		}
	}
}
