package catalog

import (
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/de"
	"github.com/antipode-bench/antipode/optim/opposition"
	"github.com/antipode-bench/antipode/optim/shade"
)

var repairs = map[string]optim.Repair{
	"redraw": optim.Redraw, "clamp": optim.Clamp, "reflect": optim.Reflect, "midpoint": optim.Midpoint,
	"revert": optim.Revert, "wrap": optim.Wrap, "none": optim.Unbounded,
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
	"generalised":     func(p *parameters) opposition.Rule { return generalised(p, 0) },
	"elite":           func(p *parameters) opposition.Rule { return generalised(p, p.share("elite", 0.1)) },
}

var embeddings = map[string]opposition.Embedding{"pooled": opposition.Pooled, "one-to-one": opposition.OneToOne}

func fixed(rule opposition.Rule) func(*parameters) opposition.Rule {
	return func(*parameters) opposition.Rule { return rule }
}

func generalised(p *parameters, elite float64) opposition.Rule {
	return opposition.Generalised{
		Elite: elite,
		Draw: choose(p, "k", "per-point", map[string]opposition.Draw{
			"per-point": opposition.PerPoint, "per-step": opposition.PerStep, "per-coordinate": opposition.PerCoordinate,
		}),
		WithinSpan: p.toggle("redraw-outside", false, "box", "span"),
	}.Oppose
}

// scheme reads the parameters of opposition. Functions cannot be compared, so the defaults of the rule and the
// embedding come by name.
func scheme(p *parameters, defaults *opposition.Scheme, rule, embedding string) *opposition.Scheme {
	s := opposition.Scheme{JumpingRate: 0.3}
	if defaults != nil {
		s = *defaults
	}
	build := choose(p, "rule", rule, rules)
	if build == nil {
		return nil
	}
	if s.Rule = build(p); s.Rule == nil {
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

func evolution(preset func() de.DE, rule, embedding string) func(*parameters) optim.Optimizer {
	return func(p *parameters) optim.Optimizer {
		d := sweeping(p, preset())
		d.Opposition = scheme(p, d.Opposition, rule, embedding)
		return d
	}
}

// sweeping reads the parameters of DE itself.
func sweeping(p *parameters, d de.DE) de.DE {
	d.NP = p.size("np", d.NP)
	d.F = p.number("f", d.F)
	d.CR = p.number("cr", d.CR)
	d.Repair = choose(p, "bounds", "redraw", repairs)
	d.Synchronous = p.toggle("update", d.Synchronous, "in-place", "synchronous")
	d.Strict = p.toggle("ties", d.Strict, "trial", "parent")
	d.Unforced = p.toggle("forced", d.Unforced, "one", "none")
	d.WholePasses = p.toggle("stop-after", d.WholePasses, "sweep", "pass")
	if a := d.Adaptation; a != nil {
		a.Rate = p.number("tau", a.Rate)
		a.F = de.Range{Low: p.number("f-min", a.F.Low), High: p.number("f-max", a.F.High)}
		a.CR = de.Range{Low: p.number("cr-min", a.CR.Low), High: p.number("cr-max", a.CR.High)}
		a.Strict = p.toggle("adapt-on", a.Strict, "tie", "gain")
		a.RandomStart = p.toggle("first-values", a.RandomStart, "fixed", "drawn")
		a.Opposites = choose(p, "inherit", "slot", map[string]de.Inheritance{"slot": de.StayWithSlot, "source": de.FromSource, "start": de.FromStart})
	}
	return d
}

func typeII(p *parameters) optim.Optimizer {
	t := de.ODEII()
	t.Base = sweeping(p, t.Base)
	if build := choose(p, "rule", "min-max", rules); build != nil {
		t.Rule = build(p)
	}
	t.OneToOne = p.toggle("embedding", t.OneToOne, "pooled", "one-to-one")
	t.JumpingRate = p.number("jr", t.JumpingRate)
	t.WholeBox = p.toggle("span", t.WholeBox, "population", "box")
	t.Target = choose(p, "target", "centroid", map[string]de.Target{"centroid": de.AroundMean, "min-max": de.AroundMiddle, "own": de.OwnValue})
	t.Payment = choose(p, "evaluate", "survivors", map[string]de.Payment{"survivors": de.PaySurvivors, "all": de.PayAll, "never": de.PayNever})
	t.TableTakesAll = p.toggle("table", t.TableTakesAll, "without-type-ii", "with-type-ii")
	return t
}

func successHistory(preset func() shade.SHADE) func(*parameters) optim.Optimizer {
	return func(p *parameters) optim.Optimizer {
		s := preset()
		s.NP = p.size("np", s.NP)
		s.FinalNP = p.size("final-np", s.FinalNP)
		s.Memory = p.size("h", s.Memory)
		s.P = p.number("p", s.P)
		s.Archive = p.number("archive", s.Archive)
		s.ArchiveTrial = p.toggle("archived", s.ArchiveTrial, "parent", "trial")
		s.Opposition = scheme(p, nil, "none", "pooled")
		return s
	}
}
