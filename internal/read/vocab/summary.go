package vocab

import (
	"regexp"
	"slices"
	"strings"
)

// marks gives our spelling of each way to print a mark.
var marks = map[string]string{
	"+": "+", "†": "+",
	"-": "-", "−": "-", "–": "-", "‡": "-",
	"~": "~", "≈": "~", "=": "~", "§": "~", "∼": "~", "≃": "~",
}

// MarkIn returns the "+", "-" or "~" that a text is, bare or in brackets, or else "".
func MarkIn(text string) string { return marks[strings.Trim(text, "()[] ")] }

// countNames are the marks and words that head a count of marks.
var countNames = map[string]Metric{
	"+": CountPlus, "w": CountPlus, "win": CountPlus, "wins": CountPlus, "better": CountPlus,
	"-": CountMinus, "l": CountMinus, "loss": CountMinus, "losses": CountMinus,
	"lose": CountMinus, "worse": CountMinus,
	"~": CountSimilar, "t": CountSimilar, "tie": CountSimilar, "ties": CountSimilar,
	"d": CountSimilar, "draw": CountSimilar, "e": CountSimilar, "equal": CountSimilar,
	"similar": CountSimilar, "same": CountSimilar,
}

// CountsIn returns the counts that a label such as "+", "w/t/l" or "Total (+/=/−)" announces, in
// its order.
func CountsIn(label string) (counts []Metric) {
	sign, gloss, _ := strings.Cut(label, " ") // as in "+ (better)"
	if mark := MarkIn(sign); mark != "" && !strings.Contains(gloss, "/") {
		return []Metric{countNames[mark]}
	}
	parts := strings.Split(strings.ToLower(label), "/")
	if len(parts) != 3 {
		return nil
	}
	for i, part := range parts {
		words := strings.FieldsFunc(part, func(r rune) bool {
			return strings.ContainsRune(" ()[]:#", r)
		})
		if len(words) == 0 {
			return nil
		}
		word := words[0]
		if i == 0 {
			word = words[len(words)-1]
		}
		if mark := MarkIn(word); mark != "" {
			word = mark
		}
		count := countNames[word]
		if count == "" || slices.Contains(counts, count) {
			return nil
		}
		counts = append(counts, count)
	}
	return counts
}

var (
	rankWords = []string{"rank", "ranks", "ranking", "rankings", "friedman"}
	// tellingWords make a summary of a last row, whatever stands beside them.
	tellingWords = append([]string{
		"average", "avg", "mean", "total", "overall", "final", "best", "wins", "wilcoxon",
	}, rankWords...)
	// summaryWords also occur in names of functions, such as Sum Squares.
	summaryWords = slices.Concat(tellingWords, []string{
		"sum", "ave", "bests", "worst", "median", "std", "sd", "stdev", "min", "max",
		"win", "loss", "losses", "tie", "ties", "better", "worse", "similar", "equal",
		"count", "score", "pvalue", "summary", "first", "subtotal",
	})
	fillers = []string{
		"of", "on", "in", "the", "no", "number", "num", "times", "all", "functions", "problems",
		"value", "values", "test", "results", "dev", "place", "error",
	}
)

// IsSummary reports whether a label is that of a row of totals, counts or ranks. Less is asked of
// one that stands below all the problems.
func IsSummary(label string, isLast bool) bool {
	if isMinMax(Plain(label)) {
		return false
	}
	isRankSum := slices.Contains([]string{"r+", "r-", "r−"}, strings.ToLower(label))
	if isRankSum || CountsIn(label) != nil || spells(Plain(label), summaryWords, fillers) {
		return true
	}
	return isOfGroup(label) || isLast && !IsProblemName(label) && hasAny(label, tellingWords)
}

var (
	averageRank = regexp.MustCompile(`^(mean|average|avg|ave|overall|friedman) rank(s|ings?)? `)
	// groupOfProblems is a range such as F1-F7, or a class of functions.
	groupOfProblems = regexp.MustCompile(` \pL*\d+ (to )?\pL*\d+$|` +
		` (unimodal|multimodal|hybrid|composition|composite|separable)( functions| problems)?$`)
)

// isOfGroup reports whether a label sums up some of the problems, as "Mean rank (F1-F7)" does.
func isOfGroup(label string) bool {
	text := strings.Join(Words(label), " ")
	if !hasAny(label, tellingWords) {
		return false
	}
	rest := groupOfProblems.ReplaceAllString(text, "")
	return averageRank.MatchString(text) || spells(Plain(rest), summaryWords, fillers)
}

// IsRankLabel reports whether a summary holds average or whole ranks, and not their sum or a test.
func IsRankLabel(label string) bool {
	others := []string{
		"sum", "total", "p", "pvalue", "statistic", "chi", "signed", "wilcoxon", "count", "first",
		"1", "best", "no", "number", "std", "sd",
	}
	averages := []string{"mean", "avg", "average", "ave", "final", "overall"}
	isRank := hasAny(label, rankWords) || spells(Plain(label), rankWords, averages)
	return isRank && !hasAny(label, others)
}

func hasAny(label string, words []string) bool {
	isOne := func(word string) bool { return slices.Contains(words, word) }
	return slices.ContainsFunc(Words(label), isOne)
}
