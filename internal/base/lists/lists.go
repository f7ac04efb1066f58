// Package lists maps, filters and groups slices, and keeps their order.
package lists

import "slices"

// Each returns a value for each item.
func Each[T, V any](items []T, value func(T) V) []V {
	values := make([]V, len(items))
	for i, item := range items {
		values[i] = value(item)
	}
	return values
}

// GroupBy splits items by a key, in the order in which the keys first appear.
func GroupBy[T any, K comparable](items []T, keyOf func(T) K) (groups [][]T) {
	index := map[K]int{}
	for _, item := range items {
		key := keyOf(item)
		i, seen := index[key]
		if !seen {
			i = len(groups)
			index[key] = i
			groups = append(groups, nil)
		}
		groups[i] = append(groups[i], item)
	}
	return groups
}

// Distinct returns the items' keys, in the order in which they first appear.
func Distinct[T any, K comparable](items []T, keyOf func(T) K) []K {
	return Each(GroupBy(items, keyOf), func(group []T) K { return keyOf(group[0]) })
}

// Where returns the items that meet a condition.
func Where[T any](items []T, condition func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !condition(item) })
}

// FirstOfEach returns the first item of each key.
func FirstOfEach[T any, K comparable](items []T, keyOf func(T) K) []T {
	return Each(GroupBy(items, keyOf), func(group []T) T { return group[0] })
}

// Unique returns the items without repeats.
func Unique[T comparable](items []T) []T {
	return Distinct(items, func(item T) T { return item })
}
