package xu2019

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/reports"
)

var causes = []paperreport.Cause{
	onAnotherForm("F6, Griewank", "F6-quadratic", "the cosine product was left out"),
	onAnotherForm("F23, step", "F23-narrow", "the box was ±10, not ±100"),
	onAnotherForm("F51, odd square", "F51-rounded",
		"the target was the rounded minimum −1.143833, which no point comes within 1e−8 of"),
	{
		Subject: "Success rates that our scan may have lost",
		Covers: func(_ *paperreport.Report, f judge.Finding) bool {
			return f.Metric == sr && f.Value == 1 && strings.Contains(f.Note, "doubtful")
		},
		Reason: paperreport.Because("Background: a missing rate reads as 1, and our scan drops " +
			"some in these rows."),
	},
	{
		Subject: "Runs that end near the budget",
		Covers: func(o *paperreport.Report, f judge.Finding) bool {
			return f.Metric == sr && o.Experiment.Measured(f.Meaning.Cell, nfe) > 0.8*budget
		},
		Reason: paperreport.Because("Our successful runs there spend over 80% of the budget on " +
			"average, so a small change in speed moves the success rate a long way."),
	},
}

// onAnotherForm is the cause of the numbers that are within tolerance on a variant of their
// function.
func onAnotherForm(subject, variant, guess string) paperreport.Cause {
	return paperreport.Cause{
		Subject: subject,
		Covers: func(o *paperreport.Report, f judge.Finding) bool {
			return f.Function == original(variant) && o.JudgeOn(f.Entry, variant).Agrees()
		},
		Reason: func(o *paperreport.Report, findings []judge.Finding) string {
			return fmt.Sprintf("%s Our guess: %s. %s", gaps(o, findings), guess,
				variantScore(o, variant))
		},
	}
}

// gaps words how far the evaluation counts among some findings are off, or else gives an example.
func gaps(o *paperreport.Report, findings []judge.Finding) string {
	counts := lists.Where(findings, func(f judge.Finding) bool { return f.Metric == nfe })
	excess := span(counts, reports.Format{Signed: true}, func(f judge.Finding) float64 {
		return 100 * (f.Measured/f.Value - 1)
	})
	if excess == "" {
		return o.Examples(findings[:1], 1)
	}
	return fmt.Sprintf("With the usual definition our counts are off by %s percent.", excess)
}

// span words the range of a value over findings.
func span(
	findings []judge.Finding, format reports.Format, value func(judge.Finding) float64,
) string {
	values := measure.Defined(lists.Each(findings, value))
	if len(values) == 0 {
		return ""
	}
	least := format.Text(slices.Min(values))
	most := format.Text(slices.Max(values))
	if least == most {
		return least
	}
	return least + " to " + most
}

func variantScore(o *paperreport.Report, variant string) string {
	_, varied := onVariant(o, variant)
	return fmt.Sprintf("With that change we are within tolerance on %d of %s (Table A3).",
		len(lists.Where(varied, judge.Finding.Agrees)), words.Count(len(varied), "number"))
}
