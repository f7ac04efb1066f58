// Package rows keeps an algorithm's points on its own rows, whatever a user's rule or embedding
// does with the slices.
//
// An algorithm overwrites its rows, and the kernels read and write the padding behind them. A slice
// from outside has no padding, and its owner may use it again. So its content is copied in, and the
// slice itself is let go.
package rows

import (
	"reflect"
	"slices"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/opposition"
)

// Guard returns a copy of the scheme, for one run, that leaves no foreign or shared row in either
// population. It returns nil for nil.
func Guard(scheme *opposition.Scheme) *opposition.Scheme {
	if scheme == nil {
		return nil
	}
	guarded := *scheme
	guarded.Rule = GuardRule(scheme.Rule)
	if !onlyMovesRows(scheme.Embedding) {
		guarded.Embedding = guardEmbedding(scheme.Embedding)
	}
	return &guarded
}

// GuardRule returns the rule, for one run, with every counterpart back on the row that it had.
func GuardRule(rule opposition.Rule) opposition.Rule {
	var before optim.Population
	return func(counterparts, members optim.Population, span, box optim.Box, random *optim.Rand) {
		before = append(before[:0], counterparts...)
		rule(counterparts, members, span, box, random)

		replaced := false
		for i, counterpart := range counterparts {
			if len(counterpart.X) != len(before[i].X) {
				return // the gate refuses this point, and ends the run with the reason
			}
			replaced = replaced || !Same(counterpart.X, before[i].X)
		}
		if replaced {
			moveBack(counterparts, before)
		}
	}
}

func guardEmbedding(embed opposition.Embedding) opposition.Embedding {
	return func(members, counterparts optim.Population, counterpartsWinTies bool) int {
		membersBefore := slices.Clone(members)
		counterpartsBefore := slices.Clone(counterparts)
		kept := embed(members, counterparts, counterpartsWinTies)
		moveBack(members, membersBefore)
		copy(counterparts, counterpartsBefore) // only their rows matter from here on
		return kept
	}
}

// onlyMovesRows recognises the embeddings of package opposition, which are spared the copying.
func onlyMovesRows(embed opposition.Embedding) bool {
	code := func(e opposition.Embedding) uintptr { return reflect.ValueOf(e).Pointer() }
	return code(embed) == code(opposition.Pooled) || code(embed) == code(opposition.OneToOne)
}

// moveBack puts each point on the row that its slot had before.
func moveBack(population, before optim.Population) {
	// A point may lie on another slot's row, so all are read before any is written.
	for i, member := range Snapshot(population) {
		copy(before[i].X, member.X)
		population[i].X = before[i].X
	}
}

// Snapshot returns a copy of a population that shares no memory with it.
func Snapshot(population optim.Population) optim.Population {
	snapshot := optim.NewPopulation(len(population), max(1, len(population[0].X)))
	for i, member := range population {
		Overwrite(&snapshot[i], member)
	}
	return snapshot
}

// Overwrite copies a member, with its value, onto a slot's own row.
func Overwrite(slot *optim.Member, member optim.Member) {
	copy(slot.X, member.X)
	slot.Value = member.Value
}

// Same reports whether two points lie in the same memory.
func Same(a, b []float64) bool { return len(a) > 0 && len(b) > 0 && &a[0] == &b[0] }
