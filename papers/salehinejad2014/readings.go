package salehinejad2014

import (
	"github.com/antipode-bench/antipode/internal/read/design"
)

// readings are the points that the paper leaves open. The first choice of each is our default.
var readings = []design.Reading{
	{
		Key:      "failed",
		Choices:  []string{"counted", "left-out"},
		Fitted:   true,
		Question: "Do failed runs enter NFC?",
		Basis:    "The cells with a low success rate fit only if they do.",
	},
	{
		Key:      "forced",
		Choices:  []string{"none", "one"},
		Fitted:   true,
		Question: "Does a trial always take one coordinate from the mutant?",
		Basis: "Equation 2 forces one and Algorithm 4 does not. With it, DE is " +
			"about 5% too fast.",
	},
	{
		Key:      "bounds",
		Choices:  []string{"none", "clamp", "redraw", "reflect"},
		Fitted:   true,
		Question: "What happens to a coordinate that leaves the box?",
		Basis: "Not stated. DE reaches its printed success rate on f16 only if it " +
			"may leave the box.",
	},
	{
		Key:      "update",
		Choices:  []string{"synchronous", "in-place"},
		Question: "When does a better trial replace its parent?",
		Basis:    "As in Algorithm 4, which also fits the better.",
	},
	{
		Key:      "span",
		Choices:  []string{"population", "box"},
		Fitted:   true,
		Question: "Within what interval does a jump oppose?",
		Basis:    "The text cites the box, but then few cells of ODE and ODE-II fit.",
	},
	{
		Key:      "jump",
		Choices:  []string{"after", "instead"},
		Question: "Does ODE jump after a generation, or in its place?",
		Basis:    "As in Algorithm 1.",
	},
	{
		Key:      "evaluate",
		Choices:  []string{"survivors", "all", "never"},
		Fitted:   true,
		Question: "Which interpolated points are evaluated?",
		Basis: "Not stated. Trusting the target value in selection and then evaluating the " +
			"survivors fits best. Every evaluation is counted.",
	},
	{
		Key:      "target",
		Choices:  []string{"centroid", "min-max"},
		Question: "What is the opposite of a value?",
		Basis: "Twice the population's mean less the value; the paper also " +
			"defines the min-max form.",
	},
	{
		Key:      "table",
		Choices:  []string{"without-type-ii", "with-type-ii"},
		Question: "Do Type-II points enter the lookup table?",
		Basis:    "As in the pseudo-code.",
	},
	{
		Key:      "table-start",
		Choices:  []string{"counted", "uncounted"},
		Question: "Are the table's first points counted?",
		Basis:    "They are evaluations.",
	},
	{
		Key:      "samples",
		Choices:  []string{"50", "10", "5"},
		Question: "How many points does a trial of Fig. 2 draw?",
		Basis:    "As stated.",
	},
}
