package vocab

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Plain reduces a name to lower-case letters and digits, for comparing.
func Plain(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// Words returns a name's runs of letters and digits, in lower case.
func Words(name string) []string {
	return strings.FieldsFunc(strings.ToLower(name), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r)
	})
}

// spells reports whether a plain name is made of keys and companions alone, with at least one key.
// It needs no breaks between words, so that letter case cannot matter.
func spells(name string, keys, companions []string) bool {
	const longest = 60
	if len(name) > longest {
		return false
	}
	var reached, keyed [longest + 1]bool
	reached[0] = true
	for at := range len(name) {
		if !reached[at] {
			continue
		}
		for _, word := range companions {
			if strings.HasPrefix(name[at:], word) {
				reached[at+len(word)] = true
				keyed[at+len(word)] = keyed[at+len(word)] || keyed[at]
			}
		}
		for _, word := range keys {
			// Single letters would spell too many names of algorithms.
			if len(word) > 1 && strings.HasPrefix(name[at:], word) {
				reached[at+len(word)] = true
				keyed[at+len(word)] = true
			}
		}
	}
	return keyed[len(name)]
}

// measureWords say what was measured, and may stand beside the name of a statistic.
var measureWords = slices.Concat(higherWords, []string{
	"error", "errors", "err", "fitness", "fit", "value", "values", "val", "objective", "obj",
	"result", "results", "loss", "cost", "score", "final", "best", "min", "function", "func", "of",
	"indicator", "metric", "test", "validation", "abs", "absolute", "found", "sofar", "raw", "igd",
})

var (
	starred = regexp.MustCompile(`(?i)^f ?(\^?\*|∗|\(x ?\^?[*∗]\))$`)

	numberedProblem = regexp.MustCompile(`^(f|fn|fun|func|function|problem|bbobf?|` +
		`cec\d*f?|zdt|dtlz|wfg|uf|mop|maf|lsmop)\d+$`)
	classicProblems = []string{
		"sphere", "rastrigin", "rosenbrock", "ackley", "griewank", "schwefel", "levy", "zakharov",
		"michalewicz", "weierstrass", "branin", "ellipsoid", "quartic",
	}

	dimension = regexp.MustCompile(`^(?:(?:d|dim|dims|dimension)(\d{1,5})|(\d{1,5})(?:d|dim))$`)
)

// IsProblemName reports whether a name is plainly that of a problem, such as F3 or Rastrigin.
func IsProblemName(name string) bool {
	words := Words(name)
	isTelling := func(word string) bool {
		return slices.Contains(classicProblems, word) || numberedProblem.MatchString(word)
	}
	return len(words) > 0 && (isTelling(words[0]) || isTelling(Plain(name)))
}

// IsAlgorithmName reports whether a name starts with that of a well-known algorithm.
func IsAlgorithmName(name string) bool {
	known := []string{
		"de", "ga", "pso", "sa", "abc", "aco", "gwo", "woa", "hho", "sca", "mfo", "gsa", "tlbo",
		"cmaes", "cma", "jade", "jde", "sade", "shade", "lshade", "jso", "clpso", "nsga", "nsgaii",
		"nsga2", "moead", "ours", "proposed",
	}
	words := Words(name)
	return slices.Contains(known, Plain(name)) || len(words) > 0 && slices.Contains(known, words[0])
}

// DimIn returns the dimension that a name such as D30, 30D or "dim = 30" gives, or else 0.
func DimIn(name string) int {
	match := dimension.FindStringSubmatch(Plain(name))
	if match == nil {
		return 0
	}
	dim, _ := strconv.Atoi(match[1] + match[2]) // they are digits
	return dim
}

// IsGeneric reports whether the name of a file, folder or sheet says nothing of whose it is.
func IsGeneric(name string) bool {
	generic := []string{
		"result", "results", "res", "data", "out", "output", "log", "run", "runs", "summary",
		"table", "sheet", "stats", "final", "all", "error", "errors", "fitness", "history",
	}
	letters := strings.TrimRight(Plain(name), "0123456789")
	return letters == "" || spells(letters, generic, nil)
}

// IsErrorName reports whether a head says that the optimum has been subtracted.
func IsErrorName(head string) bool {
	name := Plain(head)
	return strings.Contains(name, "err") || strings.Contains(name, "regret")
}
