package studyreport

import (
	"fmt"
	"strings"

	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
)

// A namer gives cases names that are safe in a file's, and that differ.
type namer map[string]bool

// name returns such as "cec2017-f1-d10-shift-0-5", of whatever the case has.
func (taken namer) name(c recorded.Case) string {
	const longest = 60 // of each piece, since file systems limit the whole
	piece := func(text string) string {
		slug := reports.Slug(text)
		return slug[:min(len(slug), longest)]
	}
	stem := piece(c.Problem)
	if c.Dim != 0 {
		stem += fmt.Sprint(" d", c.Dim)
	}
	stem += " " + piece(strings.ReplaceAll(string(c.Setting), "=-", " minus "))
	name := reports.Slug(stem)
	for n := 2; taken[name]; n++ {
		name = reports.Slug(fmt.Sprint(stem, " no ", n))
	}
	taken[name] = true
	return name
}
