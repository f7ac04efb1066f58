package study

import (
	"fmt"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
)

// Command returns the command line that makes this study.
func (s Study) Command() string {
	command := "antipode run"
	if s.Bias {
		// That command chooses its own problems and shifts.
		command = "antipode bias"
		s.Problems = nil
		s.Shifts = nil
	}
	add := func(flag string, values ...any) {
		for _, value := range values {
			command += " --" + flag + " " + words.Shell(fmt.Sprint(value))
		}
	}
	add("algorithm", boxed(s.Algorithms)...)
	if s.Competition != "" {
		add("competition", s.Competition)
	}
	add("problem", boxed(s.Problems)...)
	if s.Bounds != nil {
		add("bounds", strings.Join(lists.Each(s.Bounds, Bound.String), ","))
	}
	if s.Better != "" {
		add("better", s.Better)
	}
	add("dim", boxed(s.Dims)...)
	add("instance", boxed(s.Instances)...)
	add("runs", s.Runs)
	if s.Budget != 0 {
		add("budget", s.Budget)
	}
	if s.Target != 0 {
		add("target", s.Target)
	}
	if s.Floor != nil {
		add("floor", *s.Floor)
	}
	add("shift", boxed(s.Shifts)...)
	add("translate", boxed(s.Translations)...)
	if s.Control != "" {
		add("control", s.Control)
	}
	s.Presentation.flags(add)
	add("seed", s.Seed)
	return command
}

func boxed[T any](values []T) []any { return lists.Each(values, func(v T) any { return v }) }
