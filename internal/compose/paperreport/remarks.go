package paperreport

import (
	"strings"

	"github.com/antipode-bench/antipode/internal/judge"
)

var limitWords = map[judge.Limit]string{
	judge.NotRun:    "not run",
	judge.Illegible: "illegible in our copy",
	judge.OneRun:    "rests on one run, so its sampling error is unknown",
	judge.RareRun:   "one rare run could give it",
	judge.NoSuccess: "none of our runs reached the target",
	judge.NoValue:   "our runs give it no value",
}

// Remark says why a number could not be checked, or what limits the check.
func Remark(f judge.Finding) string {
	switch f.Limit {
	case judge.NoResult:
		return f.Meaning.NotCheckable
	case judge.OnStandIn:
		return "run on stand-in data; `" + f.StandIn.Mend() + "` brings the official ones"
	}
	return limitWords[f.Limit]
}

// notes joins all that is known about a finding beyond its numbers.
func (o *Report) notes(f judge.Finding) string {
	var notes []string
	remark := Remark(f)
	if remark != "" {
		notes = append(notes, remark)
	}
	cause := o.causeOf(f)
	if cause != nil {
		notes = append(notes, "likely cause: "+cause.Subject)
	}
	if f.Repeats != nil {
		notes = append(notes, "counted in "+f.Repeats.Place())
	}
	if !strings.Contains(remark, f.Note) { // which also leaves out an empty note
		notes = append(notes, f.Note)
	}
	return strings.Join(notes, "; ")
}
