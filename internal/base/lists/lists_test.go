package lists

import (
	"fmt"
	"testing"
)

func TestListsKeepTheirOrderAndTheirInput(t *testing.T) {
	names := []string{"bb", "a", "cc", "a", "ddd"}
	length := func(s string) int { return len(s) }
	isLong := func(s string) bool { return len(s) > 1 }
	for _, c := range []struct {
		name string
		got  any
		want string
	}{
		{"Each", Each(names, length), "[2 1 2 1 3]"},
		{"GroupBy", GroupBy(names, length), "[[bb cc] [a a] [ddd]]"},
		{"Distinct", Distinct(names, length), "[2 1 3]"},
		{"Where", Where(names, isLong), "[bb cc ddd]"},
		{"FirstOfEach", FirstOfEach(names, length), "[bb a ddd]"},
		{"Unique", Unique(names), "[bb a cc ddd]"},
		{"the input", names, "[bb a cc a ddd]"},
	} {
		if got := fmt.Sprint(c.got); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}
