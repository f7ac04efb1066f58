package study

import (
	"fmt"
	"slices"
	"testing"
)

func TestBoundsInAFile(t *testing.T) {
	for text, want := range map[string]string{
		`"-5:5"`: "[-5:5]", `"0:1, 2:3e2"`: "[0:1 2:300]", `["0:1", "2:3"]`: "[0:1 2:3]", `[-5, 0.5]`: "[-5:0.5]", `[[0, 1], [2, 3]]`: "[0:1 2:3]",
		`"1:1"`: "", `"0:inf"`: "", `"nan:1"`: "", `[1, 2, 3]`: "", `[]`: "", `5`: "", `"-1e308:1e308"`: "",
	} {
		f, err := parse("study.toml", []byte("bounds = "+text))
		if got := fmt.Sprint(f.Study.Bounds); (err != nil) != (want == "") || err == nil && got != want {
			t.Errorf("%s: %s, %v; want %q", text, got, err, want)
		}
	}
}

func TestTheTemplateKeepsTextAsItIs(t *testing.T) {
	algorithms := []string{`a=exec:sh "x y" \ $1 <in`, "b=python:[é].py:f:k=\"\n\""}
	f, err := parse("study.toml", []byte(TemplateWith(algorithms, []string{"bbob"})))
	if err != nil || !slices.Equal(f.Study.Algorithms, algorithms) || !slices.Equal(f.Study.Problems, []string{"bbob"}) {
		t.Errorf("%q on %q, %v", f.Study.Algorithms, f.Study.Problems, err)
	}
}
