package main

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/spf13/cobra"
)

// expandWildcards makes the commands below root expand * and ? in their arguments, which the
// shells of Windows leave to the program. The values of flags stay as they are.
func expandWildcards(root *cobra.Command) {
	for _, command := range root.Commands() {
		expandWildcards(command)
	}
	check := root.Args
	run := root.RunE
	if run == nil {
		return
	}
	if check != nil { // so that a command of one path refuses a pattern that matches two
		root.Args = func(command *cobra.Command, args []string) error {
			return check(command, expanded(args))
		}
	}
	root.RunE = func(command *cobra.Command, args []string) error {
		return run(command, expanded(args))
	}
}

// expanded puts the matches of each pattern in its place. A name that exists is no pattern, and one
// that matches nothing stays, for the command to complain of.
func expanded(args []string) (paths []string) {
	for _, arg := range args {
		if matches := matching(arg); len(matches) > 0 {
			paths = append(paths, matches...)
		} else {
			paths = append(paths, arg)
		}
	}
	return paths
}

// matching returns the existing paths that a pattern stands for, in alphabetical order. Unlike
// filepath.Glob it ignores letter case and takes brackets as they are, as Windows does.
func matching(pattern string) (paths []string) {
	if _, err := os.Lstat(pattern); err == nil {
		return []string{pattern}
	}
	volume := filepath.VolumeName(pattern) // which may be \\?\C:
	if !strings.ContainsAny(pattern[len(volume):], "*?") {
		return nil
	}
	pattern = filepath.Clean(pattern)
	last := filepath.Base(pattern)
	for _, folder := range matching(filepath.Dir(pattern)) {
		entries, _ := os.ReadDir(folder) // a file, or a closed folder, has no matches
		for _, name := range namesLike(last, entries) {
			paths = append(paths, filepath.Join(folder, name))
		}
	}
	return paths
}

// namesLike leaves out names that start with a dot, such as our own drafts, unless asked for them.
func namesLike(pattern string, entries []fs.DirEntry) (names []string) {
	wildcards := strings.NewReplacer(`\*`, ".*", `\?`, ".")
	like, err := regexp.Compile("(?is)^" + wildcards.Replace(regexp.QuoteMeta(pattern)) + "$")
	if err != nil {
		return nil // the pattern is not valid text
	}
	for _, entry := range entries {
		isHidden := strings.HasPrefix(entry.Name(), ".") && !strings.HasPrefix(pattern, ".")
		if !isHidden && like.MatchString(entry.Name()) {
			names = append(names, entry.Name())
		}
	}
	return names
}
