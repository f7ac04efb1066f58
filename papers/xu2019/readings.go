package xu2019

import "github.com/antipode-bench/antipode/internal/read/design"

// readings are the points that the paper leaves open. The first choice of each is our default.
var readings = []design.Reading{
	{
		Key:      "update",
		Choices:  []string{"in-place", "synchronous"},
		Fitted:   true,
		Question: "When does a better trial replace its parent?",
		Basis: "The pseudo-code is synchronous, but then DE needs about a sixth more " +
			"evaluations than printed.",
	},
	{
		Key:      "bounds",
		Choices:  []string{"redraw", "none", "clamp", "reflect", "midpoint"},
		Fitted:   true,
		Question: "What happens to a coordinate that leaves the box?",
		Basis: "Not stated. F48, whose optimum lies on the bound, and the success rate of F13 " +
			"fit only a uniform redraw.",
	},
	{
		Key:      "ties",
		Choices:  []string{"trial", "parent"},
		Fitted:   true,
		Question: "Who wins when a trial equals its parent?",
		Basis: "The pseudo-code keeps the parent. F11 fits better if the trial wins; weak " +
			"evidence, since only plateaus feel it.",
	},
	{
		Key:      "forced",
		Choices:  []string{"one", "none"},
		Question: "Does a trial always take one coordinate from the mutant?",
		Basis: "As in classic DE. The pseudo-code never rounds that index, so taken literally " +
			"it forces none.",
	},
	{
		Key:      "jump-ties",
		Choices:  []string{"member", "opposite"},
		Fitted:   true,
		Question: "Who wins a tie in a jump of ODE(Ind)?",
		Basis:    "Fig. 5 says the opposite, but that nearly doubles the printed UR of F11.",
	},
	{
		Key:      "quasi-draw",
		Choices:  []string{"per-coordinate", "per-point"},
		Fitted:   true,
		Question: "How many draws make a quasi-opposite point?",
		Basis:    "With one draw a point, QODE solves F1 a quarter faster than printed.",
	},
	{
		Key:      "stop",
		Choices:  []string{"finish-sweep", "at-hit"},
		Fitted:   true,
		Question: "Does a run stop inside a sweep?",
		Basis: "Stopping at the hit leaves the small counts some 50 evaluations further below " +
			"the printed ones.",
	},
	{
		Key:      "initial",
		Choices:  []string{"counted", "uncounted"},
		Fitted:   true,
		Question: "Are the initial points counted?",
		Basis:    "Without them the small counts fall short by 100 or more.",
	},
	{
		Key:      "failed",
		Choices:  []string{"left-out", "counted"},
		Fitted:   true,
		Question: "Do failed runs enter NFE?",
		Basis:    "F18 prints 184888 at an SR of 0.5; with its failures that would exceed 500000.",
	},
	{
		Key:      "ur",
		Choices:  []string{"successful-runs", "all-runs", "pooled", "jumps-only"},
		Fitted:   true,
		Question: "What is UR averaged over?",
		Basis: "The first three fit almost equally well. Leaving out the initial step misses " +
			"by about 5 points.",
	},
	{
		Key:      "direction",
		Choices:  []string{"plus", "minus"},
		Fitted:   true,
		Question: "Which way does a translation move the optimum?",
		Basis: "As in the paper's formula; only then does F25 become unsolvable at Tr " +
			"= 30%, as printed.",
	},
	{
		Key:      "box",
		Choices:  []string{"fixed", "moved"},
		Fitted:   true,
		Question: "Does the box move with the optimum?",
		Basis:    "If it did, translation could not slow QODE on F7, as it does in Table 2.",
	},
	{
		Key:      "coordinates",
		Choices:  []string{"central", "all", "wide-band"},
		Fitted:   true,
		Question: "Which coordinates of type II (part) are translated?",
		Basis: "Those whose optimum lies at 40% to 60% of the box. Moving all, as the text says, " +
			"loses the optima of F9, F12, F43 and F48; a band of 30% to 70% ruins the " +
			"success rate of F13.",
	},
}

// literal is the paper's pseudo-code and text, taken at their word.
var literal = map[string]string{
	"update":      "synchronous",
	"bounds":      "none",
	"ties":        "parent",
	"forced":      "none",
	"jump-ties":   "opposite",
	"coordinates": "all",
}
