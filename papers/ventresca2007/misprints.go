package ventresca2007

// misprints are the slips and inconsistencies that we find in our copy of the paper.
var misprints = []string{
	"The formulas of the step and of schwefel disagree with the tables; see “Readings”.",
	"The sd of OSA on rosenbrock at n = 100 and m = 1 is 60.877 in Table I, and 63.877 in " +
		"Tables II and III.",
	"The column headed “dim” in Tables II and III holds m.",
	"Section IV announces five functions and defines six.",
	"Algorithm 1 sets its best guess from an undefined variable; the starting point is meant. In " +
		"our copy it also has the digit 0 for the opposite neighbour O, and equation 8 is garbled.",
	"Table III prints the same values for both algorithms on dejong at m = 3, yet the row is " +
		"counted as significant.",
	"The prose gives rosenbrock to RSA in Table III. That is so for m = 1 and 5 only.",
	"Theorem 1 uses only that the lesser of two values is no more than the first. It holds for a " +
		"random second neighbour too, and so does not separate OSA from RSA.",
}
