package recorded

import (
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/suites"
)

// InstanceOf returns the instance of a run, counted from 1.
func (c Cell) InstanceOf(run int) string {
	if len(c.Instances) == 0 {
		return c.Instance
	}
	return c.Instances[(run-1)%len(c.Instances)]
}

// InstancesRun returns the instances of the runs that exist, with spaces between them.
func (c Cell) InstancesRun() string {
	if len(c.Instances) == 0 {
		return c.Instance
	}
	instanceOf := func(r harness.Record) string { return c.InstanceOf(r.Run) }
	return strings.Join(lists.Distinct(c.Records, instanceOf), " ")
}

func instancesOf(c harness.Cell) []string {
	return lists.Each(c.Instances, func(p suites.Problem) string { return p.Instance })
}
