package roles

import (
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

func (b *block) isCount(field string) bool {
	if isPlain(field) && len(field) < 15 && !strings.ContainsAny(field, ".-eEnN") {
		return true
	}
	_, err := b.grid.Count(tabular.Row{Fields: []string{field}}, 0)
	return err == nil
}

// isMeasured reports whether a field is a value that no label or count would be.
func (b *block) isMeasured(field string) bool { return isValue(field) && !b.isCount(field) }

// all reports whether every field of a column that is not blank meets a condition.
func (b *block) all(c *column, meets func(string) bool) bool {
	return !slices.ContainsFunc(b.body, func(row tabular.Row) bool {
		return row.At(c.index) != "" && !meets(row.At(c.index))
	})
}

// most reports whether over half of a column's fields that are not blank meet a condition. A sample
// from all over a long table is enough.
func (b *block) most(c *column, meets func(string) bool) bool {
	const sample = 200
	lead := 0
	for i := 0; i < len(b.body); i += 1 + len(b.body)/sample {
		row := b.body[i]
		switch field := row.At(c.index); {
		case field == "", dimOf(row) > 0:
		case meets(field):
			lead++
		default:
			lead--
		}
	}
	return lead > 0
}

// isText reports whether a column has words and no value. A heading that spans it does not count.
func (b *block) isText(c *column) bool {
	hasWords := false
	for _, row := range b.body {
		field := row.At(c.index)
		if isValue(field) && !threeCounts.MatchString(field) {
			return false
		}
		hasWords = hasWords || isName(field) && !isSpan(row)
	}
	return hasWords
}

// countsUp reports whether a column numbers the rows from 0 or 1. Summaries may follow.
func (b *block) countsUp(c *column) bool {
	start, err := strconv.Atoi(b.body[0].At(c.index))
	if err != nil || start != 0 && start != 1 {
		return false
	}
	for i, row := range b.body {
		if field := row.At(c.index); field != strconv.Itoa(start+i) {
			return vocab.IsSummary(field, true)
		}
	}
	return true
}
