package sarkhel2017

import (
	"github.com/antipode-bench/antipode/internal/read/design"
)

// readings are the points that the paper leaves open. The first choice of each is our default.
var readings = []design.Reading{
	{
		Key:      "improvise",
		Choices:  []string{"whole-vector", "by-coordinate"},
		Question: "Does IOHS choose once for the new point, or for each coordinate?",
		Basis: "The prose calls it classical, but the listing picks a whole harmony and has a " +
			"best-worst branch. We follow the listing.",
	},
	{
		Key:      "inner-start",
		Choices:  []string{"opposites", "uniform"},
		Question: "How does the inner memory start?",
		Basis: "The listing fills it at random, and the prose calls its result the " +
			"counterpart of a member. Partial opposites satisfy both.",
	},
	{
		Key:      "draw",
		Choices:  []string{"per-coordinate", "per-vector"},
		Question: "How many random factors does a whole-vector step take?",
		Basis:    "A single one would confine it to a diagonal.",
	},
	{
		Key:      "hms",
		Choices:  []string{"10", "30"},
		Question: "How large is the memory?",
		Basis:    "Assumed before any result was seen.",
	},
	{
		Key:      "bw",
		Choices:  []string{"0.01", "0.001"},
		Question: "What share of the box is the bandwidth?",
		Basis:    "Assumed before any result was seen.",
	},
}
