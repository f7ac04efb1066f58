package slurm

import "testing"

func TestRanges(t *testing.T) {
	for want, numbers := range map[string][]int{"4": {4}, "1-3": {1, 2, 3}, "1,3-4,9": {1, 3, 4, 9}} {
		if got := ranges(numbers); got != want {
			t.Errorf("%v gives %s, want %s", numbers, got, want)
		}
	}
}
