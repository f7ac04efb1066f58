package catalog

import (
	"github.com/antipode-bench/antipode/optim/de"
	"github.com/antipode-bench/antipode/optim/opposition"
)

var (
	repairs = map[string]de.Repair{
		"redraw": de.Redraw, "clamp": de.Clamp, "reflect": de.Reflect, "midpoint": de.Midpoint, "none": de.Unbounded,
	}
	rules = map[string]opposition.Rule{
		"min-max":       opposition.MinMax,
		"quasi":         opposition.Quasi,
		"quasi-on-line": opposition.QuasiOnLine,
	}
	embeddings = map[string]opposition.Embedding{"pooled": opposition.Pooled, "one-to-one": opposition.OneToOne}
)

// opposing holds the defaults of an algorithm's opposition.
type opposing struct {
	rule, embedding string
	jumpingRate     float64
}

func evolution(defaults *opposing) func(*parameters) optimizer {
	return func(p *parameters) optimizer {
		d := de.Classic()
		d.NP = p.integer("np", d.NP)
		d.F = p.number("f", d.F)
		d.CR = p.number("cr", d.CR)
		d.Repair = choose(p, "bounds", "redraw", repairs)
		d.Synchronous = p.either("update", "in-place", "synchronous")
		d.Strict = p.either("ties", "trial", "parent")
		d.Unforced = p.either("forced", "one", "none")
		if defaults != nil {
			d.Opposition = &opposition.Scheme{
				JumpingRate: p.number("jr", defaults.jumpingRate),
				Rule:        choose(p, "rule", defaults.rule, rules),
				Embedding:   choose(p, "embedding", defaults.embedding, embeddings),
				JumpTies:    p.either("jump-ties", "member", "opposite"),
			}
		}
		return d
	}
}
