package catalog

import (
	"regexp"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/catalog/usercode"
)

var (
	// A file may have a misspelt language before it, and a function after it.
	pythonFile = regexp.MustCompile(`(?i)^(?:py\w*:)?(\S.*\.py)(:.+)?$`)
	octaveFile = regexp.MustCompile(`^(\S.*\.m)(:.+)?$`)
	command    = regexp.MustCompile(
		`(?i)^(python[\d.]*|octave[\w-]*|rscript|julia|node|java|bash|sh|go)\s+\S|^[.~]*[/\\]|` +
			`\.(sh|r|jl|js|exe)$`)
)

// AdviseOnCode returns the mistake in naming a file or a command as if it were built in, with the
// SPEC that mends it. For any other text it returns nil.
func AdviseOnCode(typed string) error {
	label, spec, err := cutLabel(typed)
	if err != nil {
		return nil //nolint:nilerr // it names no code
	}
	if label == typed {
		label = "mine"
	}
	mended := func(spec string) string { return words.Shell(label + "=" + spec) }
	spec = strings.TrimSpace(spec)
	python := pythonFile.FindStringSubmatch(spec)
	isCommand := command.MatchString(spec)
	isFile := !isCommand || !strings.Contains(spec, " ")
	switch {
	case isFile && python != nil && python[2] != "":
		return usage.Errorf("%q lacks its language; write %s", spec,
			mended("python:"+python[1]+python[2]))
	case isFile && python != nil:
		return usage.Errorf("%q is a file; for a function in it, write %s, "+
			"or for a script that speaks the protocol, %s", spec,
			mended(usercode.PythonSpec(python[1])), mended("exec:python3 "+words.Shell(python[1])))
	case isFile && octaveFile.MatchString(spec):
		return usage.Errorf("%q is a file; write %s, or %s", spec,
			mended("octave:"+spec), mended("matlab:"+spec))
	case isCommand:
		return usage.Errorf("%q is a command; write %s", spec, mended("exec:"+spec))
	}
	return nil
}
