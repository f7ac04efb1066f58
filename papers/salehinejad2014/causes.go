package salehinejad2014

import (
	"math"

	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
)

var causes = []paperreport.Cause{
	{
		Subject: "The level of Fig. 2",
		Covers: func(_ *paperreport.Report, f judge.Finding) bool {
			nearerToEven := math.Abs(f.Measured-0.5) < math.Abs(f.Value-0.5)
			return f.Metric == closer && nearerToEven
		},
		Reason: paperreport.Because("Background: in earlier trials, 5 to 10 samples in place of " +
			"the stated 50 reached the published level, which is our guess at what was run (see " +
			"“Readings”)."),
	},
	{
		Subject: "ODE-II on f16",
		Covers: func(_ *paperreport.Report, f judge.Finding) bool {
			isTheRate := f.Function == "f16" && f.Algorithm == odeII && f.Metric == sr
			return isTheRate && f.Measured > f.Value
		},
		Reason: paperreport.Because("Background: f16 is periodic, and can be solved outside the " +
			"box. Our guess is that the paper's ODE-II was kept inside it, and its " +
			"DE and ODE were not."),
	},
}
