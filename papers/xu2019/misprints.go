package xu2019

// misprints are the slips and inconsistencies that we find in our copy of the paper.
var misprints = []string{
	"Table 4 gives DE and ODE 9 and 4 wins on type II (part), where its cells give 11 and 2. The " +
		"totals, 28 and 25, and the text inherit this.",
	"Table 2 gives 6, 0 and 7 wins on type II (part) at Tr = 30%, where its cells give 5, 0 and " +
		"8. This may be our scan.",
	"The 138, 14 and 31 wins of the text are said to cover all cases, but leave out type III.",
	"“Total average” has two meanings. The 8.00% is the mean of four type means (the plain mean " +
		"is 11.54%), whereas 5.26%, 4.63% and the last row of Table 5 are plain " +
		"means over functions.",
	"Functions are dropped without notice: F25 from the mean −0.1630 (−0.1477 with it) and from " +
		"the extreme 0.1986 (0.3603 with it), and F4 from the last row of Table 5 (0.041 and " +
		"0.084 with it, for 0.0329 and 0.0636). We drop the same ones.",
	"Signs are turned in the text. By the paper's definition AR(DE:ODE) is −0.0526, which it " +
		"quotes as 5.26%, and −0.6073 and +0.1195 become +60% and −12%. The AR column of Table 4 " +
		"follows the definition.",
	"The text says that every dimension is translated. That would push several optima of type II " +
		"(part) out of the box, yet the tables solve them.",
	"The pseudo-code updates synchronously, selects strictly, and never rounds the index of its " +
		"forced coordinate. The tables do not follow from it; see “Readings”.",
	"Three cross-references are wrong: section IV.C cites Table 5 for Table 4, and IV.B places " +
		"the value of Jr in II.B (it is in III.B) and its study in IV.C (it is in IV.D).",
	"Tr is once called α and said to stay below 30%; MAX and MIN are described in swapped order; " +
		"the discussion of Fig. 6 says AR for UR.",
	"The slopes of DE and ODE in Fig. 4 are called near zero, yet on type II (part) they are " +
		"steeper than QODE's.",
	"The success rate of DE on F13 is 0.93 in Table 2 and 0.95 in Table 4. This may be our scan.",
}
