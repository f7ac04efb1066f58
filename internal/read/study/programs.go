package study

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/catalog/usercode"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/optim/external"
)

var shellWord = regexp.MustCompile(`'[^']*'|"[^"]*"|[^\s;&|<>]+`)

// settle tells a user's code where and how to run, and returns its version. Built-in code has none.
func (s Study) settle(code any, dir string) (version string) {
	timeout := time.Duration(s.Timeout * float64(time.Second))
	switch code := code.(type) {
	case *external.Program:
		code.Dir = dir
		code.Timeout = timeout
		return versionOf(code)
	case *usercode.Function:
		code.Dir = dir
		code.Timeout = timeout
		return code.Version()
	}
	return ""
}

// versionOf digests the files that a program's command names, so that runs of an edited script are
// not reused.
func versionOf(program *external.Program) string {
	hash := sha256.New()
	for _, word := range shellWord.FindAllString(program.Command, -1) {
		path := strings.Trim(word, `'"`)
		if !filepath.IsAbs(path) {
			path = filepath.Join(program.Dir, path)
		}
		info, err := os.Stat(path)
		if err != nil || !info.Mode().IsRegular() || isOutput(program.Command, word) {
			continue
		}
		// A file that cannot be read is none of the program's, and counts as empty.
		content, _ := tabular.ReadFile(path, limits.File)
		fmt.Fprintf(hash, "%x", sha256.Sum256(content))
	}
	return fmt.Sprintf("%x", hash.Sum(nil))
}

// isOutput reports whether a word is the target of a redirection, which changes with every run.
func isOutput(command, word string) bool {
	return strings.Contains(command, ">"+word) || strings.Contains(command, "> "+word)
}
