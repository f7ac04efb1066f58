package main

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/testkit"
)

func makeFiles(t *testing.T, names ...string) {
	t.Helper()
	for _, name := range names {
		if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
			t.Fatal(err)
		}
		testkit.Write(t, name, "")
	}
}

func TestWildcardsAreThoseOfWindows(t *testing.T) {
	t.Chdir(t.TempDir())
	makeFiles(t, "a.txt", "B.TXT", "a[1].csv", "a1.csv", ".draft.txt", "atxt",
		"shard1/runs.db", "shard2/runs.db", "shard10/notes")
	cases := map[string]string{
		"*.txt":          "B.TXT a.txt",
		"shard?":         "shard1 shard2",
		"shard*/":        "shard1 shard10 shard2",
		"shard*/runs.db": "shard1/runs.db shard2/runs.db",
		"shard1/*":       "shard1/runs.db",
		"a[1].csv":       "a[1].csv",
		"a[1]*":          "a[1].csv",
		".d*":            ".draft.txt",
		"*.xlsx":         "*.xlsx",
		"nowhere/*":      "nowhere/*",
		"xu2019":         "xu2019",
	}
	if runtime.GOOS != "windows" { // which allows no such name
		makeFiles(t, "odd/?", "odd/x")
		cases["odd/?"] = "odd/?"
	}
	for pattern, want := range cases {
		got := filepath.ToSlash(strings.Join(expanded([]string{pattern}), " "))
		if got != want {
			t.Errorf("%s gives %q, want %q", pattern, got, want)
		}
	}
}

func TestWildcardsAreExpandedInArgumentsAlone(t *testing.T) {
	t.Chdir(t.TempDir())
	makeFiles(t, "a.txt", "b.txt")
	var names, path string
	one := &cobra.Command{
		Use:  "one",
		Args: cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			path = args[0]
			return nil
		},
	}
	one.Flags().StringVar(&names, "names", "", "")
	root := &cobra.Command{SilenceErrors: true, SilenceUsage: true}
	root.AddCommand(one)
	expandWildcards(root)

	root.SetArgs([]string{"one", "--names", "*.txt", "a*"})
	if err := root.Execute(); err != nil || names != "*.txt" || path != "a.txt" {
		t.Errorf("flag %q, argument %q, error %v", names, path, err)
	}
	root.SetArgs([]string{"one", "*.txt"})
	if root.Execute() == nil {
		t.Error("two matches were taken for one argument")
	}
}
