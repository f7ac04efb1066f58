package output_test

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/internal/workspace/output"
)

// tempDir is t.TempDir, but does not fail under Wine 8, where os.RemoveAll does.
func tempDir(t *testing.T) string {
	t.Helper()
	dir := testkit.Must(os.MkdirTemp("", "antipode")) //nolint:usetesting // see above
	t.Cleanup(func() { _ = os.RemoveAll(dir) })
	return dir
}

func TestOpenFilesStopNoOthers(t *testing.T) {
	folder := output.Folder{Path: tempDir(t), Busy: &output.Busy{}}
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	write := func(text string, names ...string) {
		check(folder.Claim(false, names...))
		for _, name := range names {
			check(folder.Write(name, func(w io.Writer) error {
				_, err := io.WriteString(w, text)
				return err
			}))
		}
	}
	state := func() (files []string) {
		for _, path := range testkit.Must(filepath.Glob(filepath.Join(folder.Path, "*"))) {
			if name := filepath.Base(path); name != ".antipode-files" {
				files = append(files, name+"="+string(testkit.Must(os.ReadFile(path))))
			}
		}
		return files
	}
	isStale := func(name string) bool { return strings.HasPrefix(name, "stale") }

	write("old", "a", "b", "stale1", "stale2")
	a := testkit.Must(os.Open(filepath.Join(folder.Path, "a")))
	stale := testkit.Must(os.Open(filepath.Join(folder.Path, "stale1")))
	write("new", "a", "b")
	check(folder.Remove(isStale))
	if got := strings.Join(state(), " "); got != "a=old b=new stale1=old" {
		t.Errorf("with two files open: %s", got)
	}
	want := a.Name() + " and " + stale.Name() + " are open"
	if err := folder.Busy.Err(); err == nil || !strings.HasPrefix(err.Error(), want) {
		t.Errorf("the error is %v", err)
	}

	check(a.Close())
	check(stale.Close())
	write("new", "a", "b")
	check(folder.Remove(isStale))
	if got := strings.Join(state(), " "); got != "a=new b=new" {
		t.Errorf("once they are closed: %s", got)
	}
}

func TestAFolderInTheWayIsNoOpenFile(t *testing.T) {
	folder := output.Folder{Path: tempDir(t), Busy: &output.Busy{}}
	if err := os.Mkdir(filepath.Join(folder.Path, "a"), 0o777); err != nil {
		t.Fatal(err)
	}
	err := folder.Write("a", func(io.Writer) error { return nil })
	if err == nil || folder.Busy.Err() != nil {
		t.Errorf("the errors are %v and %v", err, folder.Busy.Err())
	}
}
