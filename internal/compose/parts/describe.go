package parts

import (
	"fmt"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/suites"
)

// DescribeBox words a problem's box: one interval if all coordinates share it.
func DescribeBox(p suites.Problem) string {
	var intervals []string
	for j := range p.Dim() {
		interval := fmt.Sprintf("[%.4g, %.4g]", p.Lower[j], p.Upper[j])
		intervals = append(intervals, strings.ReplaceAll(interval, "-", "−"))
	}
	if len(lists.Unique(intervals)) == 1 {
		return intervals[0]
	}
	return strings.Join(intervals, " × ")
}

// DescribeCentral words the coordinates that a translation moves, counted from 1.
func DescribeCentral(p suites.Problem) string {
	switch len(p.Central) {
	case 0:
		return "none"
	case p.Dim():
		return "all"
	}
	var numbers []string
	for _, j := range p.Central {
		numbers = append(numbers, fmt.Sprint(j+1))
	}
	return strings.Join(numbers, ", ")
}
