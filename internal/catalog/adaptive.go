package catalog

import (
	"github.com/antipode-bench/antipode/optim/jade"
	"github.com/antipode-bench/antipode/optim/jso"
	"github.com/antipode-bench/antipode/optim/lsrtde"
)

var jadeEntry = entry[jade.JADE]{
	name:    "jade",
	summary: "adaptive DE that moves towards its best members; archive=0 for none",
	source:  "Zhang and Sanderson 2009",
	build: func(p *parameters) jade.JADE {
		j := jade.Original()
		j.NP = p.size("np", j.NP)
		j.P = p.share("p", j.P)
		j.C = p.number("c", j.C)
		j.Archive = p.number("archive", j.Archive)
		j.Opposition = scheme(p, nil, "none", "pooled")
		return j
	},
	points: func(j jade.JADE, _, _ int) int {
		// A generation's defeated parents join the archive before it is thinned.
		return membersTrialsAndArchive(j.NP, j.Archive+1)
	},
}

var jsoEntry = entry[jso.JSO]{
	name:    "jso",
	summary: "L-SHADE with staged limits on F and CR; np=0 means 25·√D·ln D",
	source:  "Brest, Sepesy Maučec and Bošković 2017",
	build: func(p *parameters) jso.JSO {
		j := jso.Original()
		j.NP = p.size("np", j.NP)
		j.FinalNP = p.size("final-np", j.FinalNP)
		j.Memory = p.size("h", j.Memory)
		j.P = p.share("p", j.P)
		j.Archive = p.number("archive", j.Archive)
		j.Opposition = scheme(p, nil, "none", "pooled")
		return j
	},
	points: func(j jso.JSO, dim, _ int) int {
		return membersTrialsAndArchive(j.FirstNP(dim), j.Archive)
	},
}

var lsrtdeEntry = entry[lsrtde.LSRTDE]{
	name:    "lsrtde",
	summary: "DE steered by its success rate, winner of CEC-2024; np=0 means 20·D",
	source:  "Stanovov and Semenkin 2024",
	build: func(p *parameters) lsrtde.LSRTDE {
		l := lsrtde.Original()
		l.NP = p.size("np", l.NP)
		l.FinalNP = p.size("final-np", l.FinalNP)
		l.Memory = p.size("h", l.Memory)
		return l
	},
	points: func(l lsrtde.LSRTDE, dim, _ int) int {
		return 3*l.FirstNP(dim) + 1 // its two lists, a generation's successes, and a trial
	},
}
