package guo2016

import (
	"fmt"
	"math"

	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
)

var causes = []paperreport.Cause{
	{
		Subject: "Counts of marks that its own table does not bear out",
		Covers: func(o *paperreport.Report, f judge.Finding) bool {
			if f.Meaning.Kind != judge.MarkCountKind {
				return false
			}
			recounted := f.Meaning.Derived(o.Tables.View)
			return math.Abs(recounted-f.Measured) < math.Abs(f.Value-f.Measured)
		},
		Reason: func(o *paperreport.Report, findings []judge.Finding) string {
			example := o.Examples(findings[:1], 1)
			recounted := findings[0].Meaning.Derived(o.Tables.View)
			return fmt.Sprintf("%s T-tests on the paper's own means and spreads give %v, which "+
				"explains a part of the gap.", example, recounted)
		},
	},
}
