package output_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/internal/workspace/output"
)

func TestCSVKeepsPrecisionAndDefusesFormulas(t *testing.T) {
	folder := output.Folder{Path: t.TempDir()}
	dataset := parts.Dataset("d", []string{"a", "b"}, [][]any{
		{"=1+1", -0.30000000000000004}, {"-", 1e6}, {"'@x", 1e-200}, {"ode:jr=0.3,np=50", nil}, {"-1.5", "'-1"}, {"-inf", "+"},
	})
	if err := folder.WriteDatasets(dataset); err != nil {
		t.Fatal(err)
	}
	want := "a,b\n'=1+1,-0.30000000000000004\n-,1000000\n''@x,1e-200\n\"ode:jr=0.3,np=50\",\n-1.5,''-1\n'-inf,+\n"
	if got := string(testkit.Must(os.ReadFile(filepath.Join(folder.Path, "d.csv")))); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestAFailedWriteLeavesTheOldFile(t *testing.T) {
	folder, failure := output.Folder{Path: t.TempDir()}, errors.New("failure")
	write := func(text string, err error) error {
		return folder.Write("f", func(w io.Writer) error { testkit.Must(io.WriteString(w, text)); return err })
	}
	if first, second := write("old", nil), write("new", failure); first != nil || !errors.Is(second, failure) {
		t.Fatalf("errors %v and %v", first, second)
	}
	if got := string(testkit.Must(os.ReadFile(filepath.Join(folder.Path, "f")))); got != "old" {
		t.Errorf("the file holds %q", got)
	}
	if files := testkit.Must(os.ReadDir(folder.Path)); len(files) != 1 {
		t.Errorf("a draft was left behind: %v", files)
	}
}
