package harness

// Revision names the numerical behaviour of this build: under one revision, a seed gives the same
// bits on every machine. Runs stored under one revision are never mixed with another's. It goes up
// with every change that alters any run, and the digest test at the module's root fails until it
// does.
func Revision() string { return "2" }
