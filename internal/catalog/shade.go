package catalog

import (
	"cmp"

	"github.com/antipode-bench/antipode/optim/shade"
)

var shadeEntry = entry[shade.SHADE]{
	name:    "shade",
	summary: "success-history based adaptive DE",
	source:  "Tanabe and Fukunaga 2013",
	build:   successHistory(shade.Original),
	points:  withArchive,
}

var lshadeEntry = entry[shade.SHADE]{
	name:    "lshade",
	summary: "SHADE with a shrinking population; np=0 means 18·D",
	source:  "Tanabe and Fukunaga 2014",
	build:   successHistory(shade.Linear),
	points:  withArchive,
}

func withArchive(s shade.SHADE, dim, _ int) int {
	return membersTrialsAndArchive(cmp.Or(s.NP, 18*dim), s.Archive)
}

func membersTrialsAndArchive(members int, archive float64) int {
	return int(float64(members) * (2 + archive))
}

func successHistory(preset func() shade.SHADE) func(*parameters) shade.SHADE {
	return func(p *parameters) shade.SHADE {
		s := preset()
		s.NP = p.size("np", s.NP)
		s.FinalNP = p.size("final-np", s.FinalNP)
		s.Memory = p.size("h", s.Memory)
		s.P = p.number("p", s.P)
		s.Archive = p.number("archive", s.Archive)
		s.ArchiveTrial = p.toggle("archived", s.ArchiveTrial, "parent", "trial")
		if s.LehmerCR {
			s.SlotRecovers = p.toggle("zero-cr", s.SlotRecovers, "stays", "recovers")
		}
		s.Opposition = scheme(p, nil, "none", "pooled")
		return s
	}
}
