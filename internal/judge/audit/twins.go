package audit

import (
	"fmt"
	"math"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
)

// twinsRemark names the cells that share a mean and an sd, too exactly for chance.
func twinsRemark(t *table) (found []string) {
	telling := lists.Where(t.cells(), func(c cell) bool {
		const leastDigits = 3
		varies := c.sd.Value > 1e-6*math.Abs(c.mean.Value)
		return varies && min(c.mean.significantDigits(), c.sd.significantDigits()) >= leastDigits
	})
	valuesOf := func(c cell) [2]float64 { return [2]float64{c.mean.Value, c.sd.Value} }
	for _, twins := range lists.GroupBy(telling, valuesOf) {
		places := lists.Distinct(twins, func(c cell) string { return c.mean.name() })
		if len(places) > 1 {
			found = append(found, fmt.Sprintf("The same mean and sd, %s ± %s, stand for %s. That "+
				"may be a slip in copying; honest runs do it on functions with few outcomes.",
				twins[0].mean.Text, twins[0].sd.Text, words.List(places)))
		}
	}
	return found
}

func (n *number) significantDigits() int {
	mantissa, _, _ := strings.Cut(strings.ToLower(n.Text), "e")
	return len(strings.TrimLeft(strings.ReplaceAll(mantissa, ".", ""), "+-0"))
}

// name words the cell of a number, such as "Heron on F2".
func (n *number) name() string {
	name := n.Algorithm + " on " + n.Function
	if n.Setting != "" {
		name += " (" + string(n.Setting) + ")"
	}
	return name
}
