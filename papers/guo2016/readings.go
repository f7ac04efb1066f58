package guo2016

import (
	"github.com/antipode-bench/antipode/internal/read/design"
)

// readings are the points that the paper leaves open. The first choice of each is our default.
var readings = []design.Reading{
	{
		Key:      "update",
		Choices:  []string{"in-place", "synchronous"},
		Fitted:   true,
		Question: "When does a better trial replace its parent?",
		Basis: "Equation 3 suggests after the sweep, and Algorithm 1 at once. On f1, only the " +
			"second comes within ten decades of the table.",
	},
	{
		Key:      "k",
		Choices:  []string{"per-point", "per-step", "per-coordinate"},
		Fitted:   true,
		Question: "How often is the factor k of an opposite drawn?",
		Basis:    "The others miss f3 by five decades or more.",
	},
	{
		Key:      "inherit",
		Choices:  []string{"slot", "source", "start"},
		Fitted:   true,
		Question: "Which F and CR does an opposite point take?",
		Basis:    "Not stated. If they travel with the points, f9 or f1 is far off.",
	},
	{
		Key:      "first-values",
		Choices:  []string{"fixed", "drawn"},
		Fitted:   true,
		Question: "Do F and CR start at 0.5 and 0.9?",
		Basis:    "If they are drawn from their ranges, f9 is not solved.",
	},
	{
		Key:      "bounds",
		Choices:  []string{"redraw", "clamp"},
		Fitted:   true,
		Question: "What happens to a trial's coordinate that leaves the box?",
		Basis:    "Weak evidence: ODE on f8 fits a redraw better.",
	},
	{
		Key:      "jde-adapts-on",
		Choices:  []string{"tie", "gain"},
		Fitted:   true,
		Question: "Does jDE keep new parameters on a tie?",
		Basis:    "Otherwise it misses f4 by three decades.",
	},
	{
		Key:      "gojde-ranges",
		Choices:  []string{"narrow", "jde"},
		Fitted:   true,
		Question: "From what ranges does GOjDE draw F and CR?",
		Basis:    "With jDE's ranges nothing resembles its column.",
	},
	{
		Key:      "redraw-outside",
		Choices:  []string{"box", "span"},
		Question: "When is a coordinate of GOjDE's opposite redrawn?",
		Basis:    "As equation 10 says for EOjDE.",
	},
	{
		Key:      "gojde-start",
		Choices:  []string{"opposed", "plain"},
		Question: "Does GOjDE oppose its first population?",
		Basis:    "As is usual; the table cannot tell.",
	},
	{
		Key:      "ode-jump",
		Choices:  []string{"after", "instead"},
		Fitted:   true,
		Question: "Does ODE jump after a sweep, or in its place?",
		Basis:    "Weak evidence, from f1.",
	},
}
