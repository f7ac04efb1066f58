// Package stated names what a paper says about its table in prose, and a user passes on by a flag
// or in a study file. Each zero value means that nobody has said.
package stated

// A Test is the significance test behind marks and p-values.
type Test string

// The tests.
const (
	Student    Test = "student"
	Welch      Test = "welch"
	RankSum    Test = "rank-sum"
	SignedRank Test = "signed-rank"
)

// Tests lists the tests.
var Tests = []Test{Student, Welch, RankSum, SignedRank}

// IsTTest reports whether means, sds and the number of runs decide the test.
func (t Test) IsTTest() bool { return t == Student || t == Welch }

// A Plus says who is the better where a table has a +.
type Plus string

// The meanings of +.
const (
	Control Plus = "control"
	Marked  Plus = "marked"
)

// PlusMeanings lists the meanings of +.
var PlusMeanings = []Plus{Control, Marked}

// Values says whether a table holds function values, or their distances from the optimum.
type Values string

// The kinds of values.
const (
	Raw    Values = "raw"
	Errors Values = "errors"
)

// ValueKinds lists the kinds of values.
var ValueKinds = []Values{Raw, Errors}

// Names returns some choices as they are typed.
func Names[T ~string](choices []T) (names []string) {
	for _, choice := range choices {
		names = append(names, string(choice))
	}
	return names
}
