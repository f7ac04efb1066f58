package roles

import (
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

func (b *block) obeyFlags() error {
	for name, value := range b.Only {
		c, err := b.named("--only", name)
		if err != nil {
			return err
		}
		b.body = lists.Where(b.body, func(row tabular.Row) bool {
			return strings.EqualFold(row.At(c.index), value)
		})
		if len(b.body) == 0 {
			return b.refuse("--only: no row has %q in the column %s", value, c.title())
		}
	}
	for _, name := range b.Ignore {
		if _, err := b.named("--ignore", name); err != nil && len(b.paths) < 2 && b.isFirst() {
			return err
		}
		for _, c := range b.columns {
			if c.isCalled(name) {
				c.used = true
				b.assume("the column %s is left out, as --ignore says", c.title())
			}
		}
	}
	for _, role := range Settable {
		if name := b.Columns[role]; name != "" {
			c, err := b.named("--column", name)
			if err != nil {
				return err
			}
			b.give(c, role)
		}
	}
	return nil
}

// isFirst reports whether no values stand above the block, whose heads a flag may have meant.
func (b *block) isFirst() bool {
	at := b.headerAt(b.grid.Rows)
	return at < 0 || b.header.Line < b.grid.Rows[at].Line+tallestHeader
}

func (c *column) isCalled(name string) bool {
	plain := vocab.Plain(name)
	isNamed := plain != "" && (plain == vocab.Plain(c.head) || plain == vocab.Plain(c.name))
	return isNamed || name == c.head || name == strconv.Itoa(c.index+1)
}

// named finds the column that a flag gives by its head, or else by its number.
func (b *block) named(flag, name string) (*column, error) {
	for _, fits := range []func(*column) bool{
		func(c *column) bool { return strings.EqualFold(c.head, name) },
		func(c *column) bool { return c.isCalled(name) },
	} {
		if i := slices.IndexFunc(b.columns, fits); i >= 0 {
			return b.columns[i], nil
		}
	}
	heads := lists.Each(b.columns, (*column).title)
	return nil, b.refuse("%s: %w", flag, usage.Unknown("column", name, heads))
}
