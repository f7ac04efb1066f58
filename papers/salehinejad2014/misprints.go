package salehinejad2014

// misprints are the slips and inconsistencies that we find in our copy of the paper.
var misprints = []string{
	"Table III gives ODE a mean success rate of 83.79; its column in Table II averages 88.64.",
	"The numerators of equations 11 and 12 are swapped. Taken literally they would give the " +
		"centroid 45% in Fig. 2.",
	"In our copy, the loop test of Algorithm 1 has “>” between the best value and the target " +
		"where a minus sign is meant.",
	"Equation 2 forces one coordinate of a trial, and Algorithm 4 does not.",
	"Algorithm 6 calls an “Interpolation_M” that does not exist; Algorithm 5 is meant.",
	"The caption of Table II and section V-C speak of the highest SP where the best, " +
		"the lowest, is meant.",
	"D = 2 is missing from Table I, and appears only in section V-C. No higher dimension is shown.",
	"Algorithms 3, 4 and 6 look repeated points up instead of evaluating them. A collapsed " +
		"population would then never spend its budget, so we evaluate and count every point.",
}
