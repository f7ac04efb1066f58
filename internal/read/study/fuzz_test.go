package study

import (
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/base/limits"
)

func FuzzStudyFile(f *testing.F) {
	f.Add(Template)
	f.Add("algorithms = ['shade:archived={a}']\n[paper]\npublished = 'p.csv'\n[[paper.readings]]\nkey = 'a'\nchoices = ['trial']\n")
	f.Add("dims = " + strings.Repeat("[", 50))
	f.Fuzz(func(t *testing.T, text string) {
		file, err := parse("study.toml", []byte(text))
		if err != nil && !strings.Contains(err.Error(), "study.toml") {
			t.Errorf("the error does not name the file: %v", err)
		}
		if err == nil && (file.Study.Runs < 1 || file.Study.Runs > limits.Runs) {
			t.Errorf("%d runs were accepted", file.Study.Runs)
		}
	})
}
