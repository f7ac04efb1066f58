package sarkhel2017

import (
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

var (
	gainKind      = &judge.Kind{Name: "Improvements in percent"}
	parameterKind = &judge.Kind{Name: "Parameters"}
)

// meaning says why a number of published.csv cannot be checked.
func meaning(a published.Address) judge.Meaning {
	const unknownFunctions = "not run: our copy does not say which functions these are"
	switch a.Metric {
	case percentGain:
		return judge.Meaning{Kind: gainKind, NotCheckable: unknownFunctions}
	case vocab.Mark:
		return judge.Meaning{Kind: judge.MarkKind, NotCheckable: unknownFunctions}
	case vocab.CountPlus, vocab.CountMinus:
		return judge.Meaning{Kind: judge.MarkCountKind, NotCheckable: unknownFunctions}
	}
	return judge.Meaning{Kind: parameterKind, NotCheckable: "a setting, not a result of this paper"}
}

// terms gives a reader's words for the keys of published.csv.
var terms = map[string]string{
	hs:                  "HS",
	ohs:                 "OHS",
	iohs:                "IOHS",
	string(percentGain): "percentage gain of %s",
}
