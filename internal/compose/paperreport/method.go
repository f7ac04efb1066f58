package paperreport

import "github.com/antipode-bench/antipode/reports"

func methodSection() reports.Section {
	return reports.Section{Title: "How verdicts are reached", Blocks: []reports.Block{
		reports.Paragraph{Lead: "Numbers.", Text: "Each printed number is asked two questions, " +
			"both allowing for its rounding. Is the gap to ours within the tolerance on page " +
			"one? And could it be chance, in the paper's runs and ours together? A printed count " +
			"that none of our runs reaches is inconclusive if the success rates agree, and " +
			"otherwise differs."},
		reports.Paragraph{Lead: "Chance.", Text: "Every test is at the level 0.0027, that of " +
			"three standard errors. A mean has a t-test, and a rate Fisher's exact test. A best, " +
			"median or worst run has an exact test on how many of ours lie below it. A standard " +
			"deviation differs only if it is too small to hold our runs, since one rare run can " +
			"make it as large as any. A derived number is compared with experiments of the " +
			"paper's size, drawn from our runs."},
		reports.Paragraph{Lead: "The answer.", Text: answerRule},
	}}
}

// answerRule states what verdict.Grounds.Answer computes.
const answerRule = "Some numbers of a true paper differ by chance, so only the excess over that " +
	"counts against it, and an inconclusive number never does. The answer is “yes” if there is " +
	"no excess and no claim fails; “largely” if the excess is at most a tenth of the checked " +
	"numbers and at most a quarter of the claims fail; “in part” if both are at most half; and " +
	"otherwise “no”. It is “undecided” if under half of the checkable numbers rest on five runs " +
	"or more, or if nothing speaks either for or against the paper."
