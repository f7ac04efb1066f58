package catalog

import (
	"github.com/antipode-bench/antipode/optim/de"
)

var deEntry = entry[de.DE]{
	name:    "de",
	summary: "differential evolution, rand/1/bin",
	source:  "Storn and Price 1997",
	build:   evolution(de.Classic, "none", "pooled"),
	points:  withTrials,
}

var odeEntry = entry[de.DE]{
	name:    "ode",
	summary: "opposition-based DE",
	source:  "Rahnamayan, Tizhoosh and Salama 2008",
	build:   evolution(jumping(de.ODE, 0.3), "min-max", "pooled"),
	points:  withTrials,
}

var qodeEntry = entry[de.DE]{
	name:    "qode",
	summary: "quasi-oppositional DE",
	source:  "Rahnamayan, Tizhoosh and Salama 2007",
	build:   evolution(jumping(de.QODE, 0.05), "quasi", "pooled"),
	points:  withTrials,
}

var odeIndEntry = entry[de.DE]{
	name:    "ode-ind",
	summary: "ODE in which an opposite meets only its own member",
	source:  "Xu et al. 2019",
	build:   evolution(jumping(de.ODEInd, 0.05), "min-max", "one-to-one"),
	points:  withTrials,
}

var odeIIEntry = entry[de.TypeII]{
	name:    "ode-ii",
	summary: "ODE with opposite values too (Type-II)",
	source:  "Salehinejad, Rahnamayan and Tizhoosh 2014",
	build:   typeII,
	points: func(t de.TypeII, _, budget int) int {
		return 3*t.Base.NP + budget // its table keeps every point
	},
}

var jdeEntry = entry[de.DE]{
	name:    "jde",
	summary: "self-adaptive DE",
	source:  "Brest et al. 2006",
	build:   evolution(de.JDE, "none", "pooled"),
	points:  withTrials,
}

var gojdeEntry = entry[de.DE]{
	name:    "gojde",
	summary: "jDE with generalised opposition",
	source:  "Wang, Rahnamayan and Wu 2013",
	build:   evolution(de.GOjDE, "generalised", "pooled"),
	points:  withTrials,
}

var eojdeEntry = entry[de.DE]{
	name:    "eojde",
	summary: "jDE with elite opposition",
	source:  "Guo et al. 2016",
	build:   evolution(de.EOjDE, "elite", "pooled"),
	points:  withTrials,
}

func withTrials(d de.DE, _, _ int) int { return 2 * d.NP }

func jumping(preset func(float64) de.DE, rate float64) func() de.DE {
	return func() de.DE { return preset(rate) }
}

func evolution(preset func() de.DE, rule, embedding string) func(*parameters) de.DE {
	return func(p *parameters) de.DE {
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
		a.F.Low = p.number("f-min", a.F.Low)
		a.F.High = p.number("f-max", a.F.High)
		a.CR.Low = p.number("cr-min", a.CR.Low)
		a.CR.High = p.number("cr-max", a.CR.High)
		a.Strict = p.toggle("adapt-on", a.Strict, "tie", "gain")
		a.RandomStart = p.toggle("first-values", a.RandomStart, "fixed", "drawn")
		a.Opposites = choose(p, "inherit", "slot", map[string]de.Inheritance{
			"slot":   de.StayWithSlot,
			"source": de.FromSource,
			"start":  de.FromStart,
		})
	}
	return d
}

func typeII(p *parameters) de.TypeII {
	t := de.ODEII()
	t.Base = sweeping(p, t.Base)
	if build := choose(p, "rule", "min-max", rules); build != nil {
		t.Rule = build(p)
	}
	t.OneToOne = p.toggle("embedding", t.OneToOne, "pooled", "one-to-one")
	t.JumpingRate = p.number("jr", t.JumpingRate)
	t.WholeBox = p.toggle("span", t.WholeBox, "population", "box")
	t.Target = choose(p, "target", "centroid", map[string]de.Target{
		"centroid": de.AroundMean,
		"min-max":  de.AroundMiddle,
		"own":      de.OwnValue,
	})
	t.Payment = choose(p, "evaluate", "survivors", map[string]de.Payment{
		"survivors": de.PaySurvivors,
		"all":       de.PayAll,
		"never":     de.PayNever,
	})
	t.TableTakesAll = p.toggle("table", t.TableTakesAll, "without-type-ii", "with-type-ii")
	return t
}
