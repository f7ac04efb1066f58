package sarkhel2017

// misprints are the slips and inconsistencies that we find in our copy of the paper.
var misprints = []string{
	"In both listings the “else” belongs to the inner test, which leaves undefined what happens " +
		"when the HMCR test fails. We take a uniform point. The listings and the prose also " +
		"disagree as under “Readings”.",
	"The jumping rate is said to adapt to the memory, yet it is indexed by generation and has " +
		"only a minimum and a maximum.",
	"The loss on F9 is put down to local optima. The sum of different powers is " +
		"convex, and has none.",
	"A gain of 0.001% is called significant, and our copy mentions no statistical test.",
	"Every jump runs a whole inner search, and the text does not account for those evaluations.",
	"Faster convergence is claimed from final values, and an advantage over classical HS from a " +
		"comparison with OHS.",
}
