package study

import "github.com/antipode-bench/antipode/suites"

func (s Study) checkInstances(problems []suites.Problem) error { return nil }

func (s Study) movedInstances(plain suites.Problem, m move) (suites.Problem, []suites.Problem, error) {
	p, err := m.apply(plain)
	return p, nil, err
}

func (r *reader) instances(target *[]int) setter { return list(target, whole(1, 200000)) }
