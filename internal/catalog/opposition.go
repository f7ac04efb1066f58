package catalog

import (
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/opposition"
)

var repairs = map[string]optim.Repair{
	"redraw":   optim.Redraw,
	"clamp":    optim.Clamp,
	"reflect":  optim.Reflect,
	"midpoint": optim.Midpoint,
	"revert":   optim.Revert,
	"wrap":     optim.Wrap,
	"none":     optim.Unbounded,
}

// rules builds each opposition rule, from its own parameters if it has any.
var rules = map[string]func(*parameters) opposition.Rule{
	"none":            fixed(nil),
	"min-max":         fixed(opposition.MinMax),
	"quasi":           fixed(opposition.Quasi),
	"quasi-on-line":   fixed(opposition.QuasiOnLine),
	"quasi-reflected": fixed(opposition.QuasiReflected),
	"centroid":        fixed(opposition.Centroid),
	"partial":         fixed(opposition.Partial),
	"random":          fixed(opposition.Random),
	"generalised":     generalisedRule,
	"elite":           eliteRule,
}

var embeddings = map[string]opposition.Embedding{
	"pooled":     opposition.Pooled,
	"one-to-one": opposition.OneToOne,
}

func fixed(rule opposition.Rule) func(*parameters) opposition.Rule {
	return func(*parameters) opposition.Rule { return rule }
}

func generalisedRule(p *parameters) opposition.Rule { return generalised(p, 0) }

func eliteRule(p *parameters) opposition.Rule { return generalised(p, p.share("elite", 0.1)) }

func generalised(p *parameters, elite float64) opposition.Rule {
	return opposition.Generalised{
		Elite: elite,
		Draw: choose(p, "k", "per-point", map[string]opposition.Draw{
			"per-point":      opposition.PerPoint,
			"per-step":       opposition.PerStep,
			"per-coordinate": opposition.PerCoordinate,
		}),
		WithinSpan: p.toggle("redraw-outside", false, "box", "span"),
	}.Oppose
}

// scheme reads the parameters of opposition. Functions cannot be compared, so the defaults of the
// rule and the embedding come by name.
func scheme(p *parameters, defaults *opposition.Scheme, rule, embedding string) *opposition.Scheme {
	s := opposition.Scheme{JumpingRate: 0.3}
	if defaults != nil {
		s = *defaults
	}
	build := choose(p, "rule", rule, rules)
	if build == nil { // an unknown name, which choose has noted
		return nil
	}
	s.Rule = build(p)
	if s.Rule == nil {
		p.hint = "the parameters of opposition need a rule, such as rule=min-max"
		return nil
	}
	s.Embedding = choose(p, "embedding", embedding, embeddings)
	s.JumpingRate = p.number("jr", s.JumpingRate)
	s.JumpTies = p.toggle("jump-ties", s.JumpTies, "member", "opposite")
	s.SkipStart = p.toggle("start", s.SkipStart, "opposed", "plain")
	s.Instead = p.toggle("jump", s.Instead, "after", "instead")
	s.WholeBox = p.toggle("span", s.WholeBox, "population", "box")
	return &s
}
