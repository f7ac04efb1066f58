package usercode

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
)

var functionFile = regexp.MustCompile(`^(.+)\.(m|p|oct|mex\w*)$`)

// octaveFiles finds the files behind the names that Octave or MATLAB has loaded, in the folders on
// its path. Without a list of names, every function in them counts.
func octaveFiles(home string, folders, listed []string) (files []string) {
	loaded := map[string]bool{}
	for name := range strings.FieldsSeq(strings.Join(listed, " ")) {
		root, _, _ := strings.Cut(name, ".") // of a package
		loaded[root] = true
	}
	isLoaded := func(name string) bool { return listed == nil || loaded[name] }
	for _, folder := range lists.Unique(folders) {
		if !filepath.IsAbs(folder) {
			folder = filepath.Join(home, folder)
		}
		files = append(files, functionsIn(folder, isLoaded)...)
	}
	files = lists.Unique(files)
	for _, file := range lists.Where(files, func(f string) bool { return filepath.Ext(f) == ".m" }) {
		files = append(files, dataOf(file, home)...)
	}
	return files
}

// functionsIn takes a package or a class whole.
func functionsIn(folder string, isLoaded func(name string) bool) (files []string) {
	entries, _ := os.ReadDir(folder) // what cannot be read was not loaded
	for _, entry := range entries {
		name := entry.Name()
		path := filepath.Join(folder, name)
		match := functionFile.FindStringSubmatch(name)
		switch {
		case match != nil && isLoaded(match[1]):
			files = append(files, path)
		case name == "private":
			files = append(files, functionsIn(path, isLoaded)...)
		case name[0] == '+' || name[0] == '@':
			files = append(files, functionsIn(path, func(string) bool { return true })...)
		}
	}
	return files
}

var (
	// readingLine matches the rest of a line that reads a file, or runs one.
	readingLine = regexp.MustCompile(`(?m)^[^%#\n]*?\b(?:load|run|source|fileread|importdata|` +
		`(?:csv|dlm|text|xls)read|read(?:matrix|table))\b(.*)$`)
	fileWord = regexp.MustCompile(`'([^']+)'|"([^"]+)"|([\w./-]+)`)
)

// dataOf finds the files that a function reads by their plain names. The interpreters keep no record
// of these.
func dataOf(function, home string) (files []string) {
	code, _ := os.ReadFile(function) // likewise
	for _, line := range readingLine.FindAllStringSubmatch(string(code), -1) {
		for _, word := range fileWord.FindAllStringSubmatch(line[1], -1) {
			path := strings.Join(word[1:], "")
			if !filepath.IsAbs(path) {
				path = filepath.Join(home, path)
			}
			files = append(files, path, path+".mat", path+".m")
		}
	}
	return slices.DeleteFunc(files, func(path string) bool {
		info, err := os.Stat(path)
		return err != nil || !info.Mode().IsRegular()
	})
}
