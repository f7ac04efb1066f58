package study

import (
	"errors"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/suites"
)

// A move is one place of the optimum.
type move struct {
	setting            vocab.Setting
	shift, translation float64
}

func (s Study) moves() []move {
	var moves []move
	for _, factor := range s.Shifts {
		moves = append(moves, move{setting: vocab.Set("shift", factor), shift: factor})
	}
	for _, factor := range s.Translations {
		moves = append(moves, move{setting: vocab.Set("tr", factor), translation: factor})
	}
	if len(moves) == 0 {
		return []move{{}}
	}
	return lists.FirstOfEach(moves, func(m move) vocab.Setting { return m.setting })
}

func (m move) apply(p suites.Problem) (suites.Problem, error) {
	if m.shift == 0 && m.translation == 0 {
		return p, nil
	}
	if m.translation != 0 && p.Minimiser == nil && len(p.Central) == 0 {
		return p, errors.New("its optimum is not known, so no coordinate is known to be central")
	}
	if m.translation != 0 && len(p.Central) == 0 {
		return p, errors.New("it is of type III, and has no central coordinate to translate")
	}
	moved := m.moved(p)
	return moved, suites.CheckOptimum(moved)
}

func (m move) moved(p suites.Problem) suites.Problem {
	return suites.Translate(suites.Shift(p, m.shift), m.translation)
}
