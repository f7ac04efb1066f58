package study

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/bbob"
)

// InstanceRange parses an instance, such as 71, or a range of them, such as 71-80. Its error
// completes "It takes …".
func InstanceRange(text string) (instances []int, err error) {
	firstText, lastText, isRange := strings.Cut(text, "-")
	if !isRange {
		lastText = firstText
	}
	first, errFirst := strconv.Atoi(strings.TrimSpace(firstText))
	last, errLast := strconv.Atoi(strings.TrimSpace(lastText))
	isInOrder := 1 <= first && first <= last && last <= bbob.LastInstance
	if errFirst != nil || errLast != nil || !isInOrder {
		return nil, fmt.Errorf("whole numbers from 1 to %d, or ranges such as 71-80",
			bbob.LastInstance)
	}
	if last-first >= limits.Instances {
		return nil, fmt.Errorf("at most %d instances", limits.Instances)
	}
	for instance := first; instance <= last; instance++ {
		instances = append(instances, instance)
	}
	return instances, nil
}

// instances is the setter of a list of numbers, and of ranges in quotes.
func (r *reader) instances(target *[]int) setter {
	return func(v any) error {
		var ranges [][]int
		convert := func(item any) ([]int, error) { return InstanceRange(fmt.Sprint(item)) }
		err := list(&ranges, convert)(v)
		*target = slices.Concat(ranges...)
		return err
	}
}

func hasInstances(p suites.Problem) bool { return catalog.SuiteOf(p.Name()).Instances != nil }

func (s Study) checkInstances(problems []suites.Problem) error {
	if s.Instances != nil && !slices.ContainsFunc(problems, hasInstances) {
		return usage.Errorf("--instance: none of the problems has numbered instances; bbob has")
	}
	if err := limits.Check(len(s.Instances), limits.Instances, "instances"); err != nil {
		return fmt.Errorf("the study has %w", err)
	}
	return nil
}

// movedInstances moves a problem, and each instance that its runs go through. If there are any, the
// problem returned is the first of them.
func (s Study) movedInstances(
	plain suites.Problem, m move,
) (first suites.Problem, instances []suites.Problem, err error) {
	if !hasInstances(plain) {
		first, err = m.apply(plain)
		return first, nil, err
	}
	numbers := s.Instances
	if numbers == nil {
		numbers = catalog.SuiteOf(plain.Name()).Instances.Default
	}
	for _, number := range numbers {
		p, err := catalog.InInstance(plain, number)
		if err == nil {
			p, err = m.apply(p)
		}
		if err != nil {
			return plain, nil, fmt.Errorf("in instance %d, %w", number, err)
		}
		instances = append(instances, p)
	}
	return instances[0], instances, nil
}
