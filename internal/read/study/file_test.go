package study

import (
	"reflect"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/base/usage"
)

func TestWhatAStudyFileMaySay(t *testing.T) {
	for _, c := range []struct {
		name, text string
		want       Study
	}{
		{"defaults", "", Study{Runs: 30, Seed: 1}},
		{"any letter case", "RUNS = 5\nSeed = 0", Study{Runs: 5}},
		{"a value for a list", "dims = 10", Study{Dims: []int{10}, Runs: 30, Seed: 1}},
		{"an exponent", "budget = 1e6", Study{Budget: 1_000_000, Runs: 30, Seed: 1}},
		{"a floor of zero", "floor = 0", Study{Floor: new(0.0), Runs: 30, Seed: 1}},
		{"a byte-order mark", "\ufefftitle = ' é '\r\n", Study{Title: "é", Runs: 30, Seed: 1}},
		{"Windows-1252", "title = '\xe9'", Study{Title: "é", Runs: 30, Seed: 1}},
	} {
		got, err := parse("s.toml", []byte(c.text))
		if err != nil || !reflect.DeepEqual(got, File{Study: c.want}) {
			t.Errorf("%s: got %+v and %v, want %+v", c.name, got, err, c.want)
		}
	}
}

func TestAPaperWithOneReading(t *testing.T) {
	const text = "[paper]\npublished = 'p.csv'\nreadings = {key = 'a', choices = 'x'}"
	want := &Paper{Published: "p.csv", Readings: []Reading{{Key: "a", Choices: []string{"x"}}}}
	got, err := parse("s.toml", []byte(text))
	if err != nil || !reflect.DeepEqual(got.Paper, want) {
		t.Errorf("got %+v and %v, want %+v", got.Paper, err, want)
	}
}

func TestAMistakeNamesItsLine(t *testing.T) {
	// Each text follows a comment, and so opens on line 2.
	for _, c := range []struct{ text, want string }{
		{"rnus = 3", `line 2: unknown key "rnus"; did you mean "runs"?`},
		{"Runs = 3\nruns = 4", "line 3: runs is set twice"},
		{"runs = 2.5", "line 2: runs takes a whole number from 1 to 100000, not 2.5"},
		{"runs = '5'", `not the quoted text "5"`},
		{"shifts = [0, [1]]", "line 2: shifts takes a number from -10 to 10, not [0, a list]"},
		{"shifts = nan", "line 2: shifts takes a number"},
		{"floor = 1\n[paper]\npublished = 'p'\nfloor = -1", "line 5: floor takes a number"},
		{"[paper]\nshort = 'x'", "line 2: [paper] needs published"},
		{"[paper]\npublished = 'p'\ndecades = 1", "line 4: decades takes true or false, not 1"},
		{"target = 0,5", "write a decimal point, not a comma"},
		{"title = “x”", "quotes must be straight ones"},
	} {
		_, err := parse("s.toml", []byte("# runs = 1\n"+c.text))
		if !usage.IsMistake(err) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: error %v, want %q", c.text, err, c.want)
		}
	}
}
