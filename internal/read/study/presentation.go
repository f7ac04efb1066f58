package study

import (
	"cmp"

	"github.com/antipode-bench/antipode/internal/read/stated"
)

// A Presentation says how results are tested and printed. It changes no run, and each zero value
// means the default.
type Presentation struct {
	Test       stated.Test `json:"test,omitempty"`
	Correction string      `json:"correction,omitempty"`
	Digits     int         `json:"digits,omitempty"` // significant ones
}

// The corrections for many tests.
const (
	Holm         = "holm"
	NoCorrection = "none"
)

// Corrections lists the corrections.
var Corrections = []string{Holm, NoCorrection}

// MostDigits tell any two float64 values apart.
const MostDigits = 17

// DefaultPresentation is what most journals print.
var DefaultPresentation = Presentation{Test: stated.RankSum, Correction: Holm, Digits: 3}

// With returns p with whatever another one sets.
func (p Presentation) With(other Presentation) Presentation {
	return Presentation{
		Test:       cmp.Or(other.Test, p.Test),
		Correction: cmp.Or(other.Correction, p.Correction),
		Digits:     cmp.Or(other.Digits, p.Digits),
	}
}

// setters are the keys of a study file.
func (p *Presentation) setters() setters {
	return setters{
		"test":       one(&p.Test, choice(stated.Tests)),
		"correction": one(&p.Correction, choice(Corrections)),
		"digits":     one(&p.Digits, whole(1, MostDigits)),
	}
}

// flags writes what is set as flags.
func (p Presentation) flags(add func(flag string, values ...any)) {
	if p.Test != "" {
		add("test", p.Test)
	}
	if p.Correction != "" {
		add("correction", p.Correction)
	}
	if p.Digits != 0 {
		add("digits", p.Digits)
	}
}
