package audit

import (
	"fmt"
	"regexp"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

var (
	// centred matches the usual functions whose optimum is the origin.
	centred = regexp.MustCompile(`(?i)sphere|rastrigin|griewan[kg]|ackley|zakharov|alpine|` +
		`salomon|weierstrass|ellip|cigar|discus|tablet|quartic|quadric|bohachevsky|matyas|` +
		`schaffer|csendes|powell|\bstep\b|sum.{0,4}squares|different.?powers|` +
		`schwefel.{0,12}(1[._]2|2[._]2[0-3])\b`)
	// moved matches the names of their forms with another optimum.
	moved = regexp.MustCompile(`(?i)shift|translat|hybrid|composit|lunacek|rosenbrock|cec|bbob`)
)

func isCentred(function string) bool {
	return centred.MatchString(function) && !moved.MatchString(function)
}

// zerosRemark names the algorithms that are exact only where the optimum is the origin.
func zerosRemark(t *table) (found []string) {
	zeros := lists.Where(t.each(vocab.Mean), func(n *number) bool {
		return n.Value == 0 && n.unit == 0
	})
	for _, own := range lists.GroupBy(zeros, algorithmOf) {
		functions := lists.Distinct(own, func(n *number) string { return n.Function })
		isElsewhere := func(function string) bool { return !isCentred(function) }
		if len(functions) < 2 || slices.ContainsFunc(functions, isElsewhere) {
			continue
		}
		found = append(found, fmt.Sprintf("%s has exact zeros only on %s, whose optimum is the "+
			"origin. `antipode bias` tests whether an algorithm is drawn to it.",
			own[0].Algorithm, words.List(functions)))
	}
	return found
}
