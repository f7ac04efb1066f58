package audit

import "testing"

func TestANegativeDeviation(t *testing.T) {
	checkCases(t, []tableCase{
		{"f mean -6123.1 -6123.1; f sd -4087.44 4087.44", unstated, "f:A!"},
		{"f mean 1.0; f sd -0.00E+00", unstated, "no checks"},
	})
}
