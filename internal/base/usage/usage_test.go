package usage

import (
	"errors"
	"fmt"
	"io"
	"testing"
)

func TestPickName(t *testing.T) {
	const choices = " (choices: SHADE, random)"
	for _, c := range []struct{ typed, want string }{
		{"shade", "SHADE"},
		{"shode", `unknown algorithm "shode"; did you mean "SHADE"?` + choices},
		{"ra", `unknown algorithm "ra"; did you mean "random"?` + choices},
		{"xyz", `unknown algorithm "xyz"` + choices},
	} {
		got, err := PickName("algorithm", c.typed, []string{"SHADE", "random"})
		if IsMistake(err) {
			got = err.Error()
		}
		if got != c.want {
			t.Errorf("%s: got %s, want %s", c.typed, got, c.want)
		}
	}
}

func TestAMistakeSurvivesWrapping(t *testing.T) {
	err := fmt.Errorf("outer: %w", Errorf("inner: %w", io.EOF))
	if !IsMistake(err) || !errors.Is(err, io.EOF) {
		t.Errorf("%v is not both a mistake and its cause", err)
	}
	if IsMistake(io.EOF) {
		t.Error("a plain error counts as a mistake")
	}
}
