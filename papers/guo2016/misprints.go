package guo2016

// misprints are the slips and inconsistencies that we find in our copy of the paper.
var misprints = []string{
	"The size of the elite is written SN × 0.1 with SN undefined; NP is meant. Equation 9 " +
		"indexes the elite by i in place of m.",
	"Equations 4 and 5 give GOjDE's narrow ranges of F and CR, not jDE's. The jDE column needs " +
		"those of Brest et al.",
	"Algorithm 1 does not count the initial evaluations. We do; the difference is 100 in 150,000.",
	"The jDE and ODE columns are taken from the authors' earlier paper, and were not run again.",
	"Three marks, and the statement that EOjDE is significantly better on most functions, " +
		"conflict with Table 1.",
	"Errors on f8 are measured from the rounded minimum −12569.5, so the printed 1.34E−02 is the " +
		"exact optimum. Table 1 does the same; runs.csv measures from the true minimum.",
	"The printed spreads of GOjDE and EOjDE are narrow for 30 runs: sd/mean never exceeds 1.411, " +
		"just below the ceiling of √2 for three values that are not negative. That would fit " +
		"fewer runs than stated, and does not prove it.",
}
