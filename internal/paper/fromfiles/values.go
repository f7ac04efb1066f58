package fromfiles

import (
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/judge/audit"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
)

// valueTerms word the statistics of a table that may not hold errors.
var valueTerms = map[string]string{
	string(vocab.Mean):   "mean of %s",
	string(vocab.Median): "median of %s",
	string(vocab.Best):   "best value of %s",
	string(vocab.Worst):  "worst value of %s",
}

func keyOf(c harness.Cell) recorded.Key {
	return recorded.Key{
		Function:  c.Problem.ID,
		Algorithm: c.Algorithm.Label,
		Setting:   vocab.Setting(c.Setting),
	}
}

// takeRawValues reads the table as function values, which are errors plus the function's minimum.
func (in *interpreter) takeRawValues(cells []harness.Cell) {
	in.origins = map[recorded.Key]float64{}
	for _, c := range cells {
		in.origins[keyOf(c)] = c.Problem.Minimum
	}
	for _, metric := range ofValues {
		kind := in.kinds[metric]
		kind.Name = strings.Replace(kind.Name, "errors", "values", 1)
		kind.Format = reports.Scientific(5) // the minimum takes up the first digits
	}
}

// checkErrors refuses a mean that cannot be an error. Where the minimum is unknown, our errors are
// function values themselves.
func (in *interpreter) checkErrors(cells []harness.Cell) error {
	hasMinimum := map[recorded.Key]bool{}
	for _, c := range cells {
		hasMinimum[keyOf(c)] = !c.Problem.UnknownMinimum
	}
	for _, r := range in.rows {
		if audit.IsClearlyNegative(r) && hasMinimum[in.key(r.Address)] {
			return usage.Errorf("the mean of %s on %s is %s, and an error is never far below 0; "+
				`if the table has function values, add values = "raw" to [paper]`,
				r.Algorithm, r.Function, r.Text)
		}
	}
	return nil
}
