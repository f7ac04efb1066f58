package catalog_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
)

func TestSweepsAndFunctionsHaveLabelsAndCanonicalSpecs(t *testing.T) {
	for typed, want := range map[string][]string{
		"de:f=0.3|0.5|0.7":                         {"de:f=0.3 is de:f=0.3", "de:f=0.5 is de", "de:f=0.7 is de:f=0.7"},
		"a=de:np=9|8,cr=0.1,f=.1|.2":               {"a np=9,f=.1 is de:cr=0.1,f=0.1,np=9", "a np=9,f=.2 is de:cr=0.1,f=0.2,np=9", "a np=8,f=.1 is de:cr=0.1,f=0.1,np=8", "a np=8,f=.2 is de:cr=0.1,f=0.2,np=8"},
		"a=exec:gen k=1|2 | filter":                {"a is exec:gen k=1|2 | filter"},
		"a=python:x|y/h.py:f:k=1|2":                {"a k=1 is python:h.py:f:k=1", "a k=2 is python:h.py:f:k=2"},
		"a=Python:C:/a b/h.py:f: z=(1,2), A='p|q'": {"a is python:h.py:f:A='p|q',z=(1,2)"},
		"a=octave:c:d/gwo.m:agents=5|6":            {"a agents=5 is octave:gwo.m:agents=5", "a agents=6 is octave:gwo.m:agents=6"},
	} {
		list, err := catalog.AlgorithmList(typed)
		got := lists.Each(list, func(a harness.Algorithm) string { return a.Label + " is " + a.Spec })
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: %q, %v; want %q", typed, got, err, want)
		}
	}
}

func TestMistakesInNamingCodeGetAdvice(t *testing.T) {
	many := strings.Repeat("1|", 40) + "1"
	for typed, want := range map[string]string{
		"heron.py":                     "write mine=python:heron.py:FUNCTION",
		"h=heron.py:go":                "write h=python:heron.py:go",
		"gwo.m":                        "write mine=octave:gwo.m",
		"python3 mine.py":              "write 'mine=exec:python3 mine.py'",
		"python:heron.py":              "name the function",
		"python:h.py:f:a=1,a=2":        "set twice",
		"octave:my-gwo.m":              "rename the file",
		"octave:gwo.m:agents=0":        "whole number",
		"de:f=0.3|":                    "empty value",
		"de:f=0.3|x":                   "takes a number",
		"de:f=0.3|0.3":                 "two algorithms are called",
		"de:f=" + many + ",cr=" + many: "beyond the limit",
	} {
		if _, err := catalog.AlgorithmList(typed); !usage.IsMistake(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30s: %v; want %q", typed, err, want)
		}
	}
}
