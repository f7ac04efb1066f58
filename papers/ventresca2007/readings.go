package ventresca2007

import (
	"github.com/antipode-bench/antipode/internal/read/design"
)

// readings are the points that the paper leaves open. The first choice of each is our default.
var readings = []design.Reading{
	{
		Key:      "step",
		Choices:  []string{"width/15", "as-printed", "width/30", "width/14", "width/16"},
		Fitted:   true,
		Question: "How large is the largest move?",
		Basis:    "The printed (L + H)/15 is 0 on every box, so nothing would move.",
	},
	{
		Key:      "schwefel",
		Choices:  []string{"sum-only", "with-product"},
		Fitted:   true,
		Question: "Does schwefel have its product term?",
		Basis:    "The formula has it, but the tables match only without it (Table A1).",
	},
	{
		Key:      "distance",
		Choices:  []string{"uniform", "full"},
		Fitted:   true,
		Question: "Is a move uniform within the step, or the whole step?",
		Basis:    "With whole steps, almost no cell fits.",
	},
	{
		Key:      "bounds",
		Choices:  []string{"clamp", "none", "revert", "reflect", "wrap"},
		Fitted:   true,
		Question: "What happens to a coordinate that leaves the box?",
		Basis:    "Not stated. Each of the others misses a tenth of the means or more.",
	},
	{
		Key:      "coordinates",
		Choices:  []string{"any", "distinct"},
		Fitted:   true,
		Question: "Can one neighbour move a coordinate twice?",
		Basis:    "Weak evidence: repeats fit slightly better.",
	},
	{
		Key:      "opposite",
		Choices:  []string{"mirrored", "negated"},
		Fitted:   true,
		Question: "What is the opposite of a move that was clamped?",
		Basis:    "Negating the drawn move comes out low on rastrigin.",
	},
	{
		Key:      "random",
		Choices:  []string{"fresh", "same-coordinates"},
		Question: "Which coordinates does RSA's second neighbour move?",
		Basis:    "As the text says; the tables cannot tell.",
	},
	{
		Key:      "length",
		Choices:  []string{"iterations", "evaluations"},
		Fitted:   true,
		Question: "Is a run 5000 iterations, or 5001 evaluations?",
		Basis:    "The paper speaks of 500 extra evaluations for OSA.",
	},
	{
		Key:      "temperature",
		Choices:  []string{"first-value", "one"},
		Question: "What is the first temperature?",
		Basis:    "As printed.",
	},
}

// literal is the paper's formulas, taken at their word.
var literal = map[string]string{"step": "as-printed", "schwefel": "with-product"}
