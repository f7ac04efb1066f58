package foreign

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/suites"
)

var (
	// bareFunction is a function's number without its suite.
	bareFunction = regexp.MustCompile(`^(?i:f|fn|fun|func|function)?[ _-]?0*(\d{1,4})$`)
	// suiteInName finds a competition or COCO's suite in a path or another name.
	suiteInName = regexp.MustCompile(`(?i)cec[ _'-]?(?:20)?(\d\d)(?:\D|$)|bbob`)
)

// suiteNamed returns the last suite that a text mentions, spelt as ours are, or "".
func suiteNamed(text string) string {
	all := suiteInName.FindAllStringSubmatch(text, -1)
	switch {
	case all == nil:
		return ""
	case all[len(all)-1][1] == "":
		return "bbob"
	}
	return "cec20" + all[len(all)-1][1]
}

// joinSuites gives problems such as f11 the name of ours, cec2013/f11, wherever their suite is
// clear. It decides for each algorithm, since one entry's files share their suite.
func (im *importer) joinSuites() error {
	var ours []string
	var bare []int // the indices of cells
	dims := dimsByProblem{}
	for i := range im.Cells {
		c := &im.Cells[i]
		if im.Suite != "" && suiteNamed(c.Problem) == im.Suite {
			c.Problem = withoutSuite(c.Problem)
		}
		if suite := catalog.SuiteOf(c.Problem).Name; suite != "" {
			ours = append(ours, suite)
			dims[c.Problem] = lists.Unique(append(dims[c.Problem], c.Dim))
		} else if bareFunction.MatchString(c.Problem) && !isDropped(*c) {
			bare = append(bare, i)
		}
	}
	if ours == nil && im.Suite == "" {
		return nil
	}
	ours = lists.Unique(ours)
	for _, entry := range lists.GroupBy(bare, func(i int) string { return im.Cells[i].Algorithm }) {
		suite, doubt := im.suiteOf(entry, ours)
		if doubt == "" {
			if err := im.renumber(entry, suite); err != nil && im.Suite != "" {
				return err
			} else if err != nil {
				doubt = err.Error()
			}
		}
		if doubt == "" {
			doubt = im.clash(entry, suite, dims)
		}
		if doubt == "" {
			im.join(entry, suite, dims)
			continue
		}
		first := im.Cells[entry[0]]
		im.warn("Problems such as %s of %s are not joined with those of %s: %s.",
			first.Problem, first.Algorithm, cmp.Or(im.Suite, words.List(ours)), doubt)
	}
	return nil
}

// suitePrefix starts a name such as CEC17-F5.
var suitePrefix = regexp.MustCompile(`^(?i:cec[ _'-]?(?:20)?\d\d|bbob)[ _:-]*`)

// withoutSuite leaves the function of a name that is not spelt as ours, if that is all the rest.
func withoutSuite(problem string) string {
	if function := suitePrefix.ReplaceAllString(problem, ""); bareFunction.MatchString(function) {
		return function
	}
	return problem
}

// suiteOf returns the suite of some cells, or else why it is in doubt.
func (im *importer) suiteOf(entry []int, ours []string) (suite, doubt string) {
	if im.Suite != "" {
		return im.Suite, ""
	}
	const advice = "; give --suite if they are the same"
	claims := lists.Distinct(entry, func(i int) string { return im.origins[i].claimedSuite() })
	claims = slices.DeleteFunc(claims, func(claim string) bool { return claim == "" })
	switch {
	case len(claims) == 1 && slices.Contains(ours, claims[0]):
		return claims[0], ""
	case len(claims) > 0:
		return "", "its files suggest " + words.List(claims) + advice
	case len(ours) > 1:
		return "", "they could be of either suite; give --suite"
	}
	return ours[0], ""
}

// clash says why cells cannot be of a suite, if they cannot.
func (im *importer) clash(entry []int, suite string, dims dimsByProblem) string {
	names := lists.Each(catalog.SuiteOf(suite+"/").Sample(), suites.Problem.Name)
	taken := map[cellKey]bool{}
	for _, i := range entry {
		cell := im.Cells[i]
		joined := dims.joinedCase(cell, suite)
		key := cellKey{Case: joined, algorithm: cell.Algorithm}
		_, exists := im.cells[key]
		switch {
		case !slices.Contains(names, joined.Problem):
			return "there is no " + joined.Problem
		case exists || taken[key]:
			return "it would have " + joined.Problem + " twice"
		case joined.Dim == 0 && len(dims[joined.Problem]) > 1:
			return "its files name no dimension; give --dim"
		}
		taken[key] = true
	}
	return ""
}

// dimsByProblem holds the dimensions of the problems that name their suite.
type dimsByProblem map[string][]int

// joinedCase also takes a missing dimension from ours, if that has only one.
func (d dimsByProblem) joinedCase(cell recorded.Cell, suite string) recorded.Case {
	joined := cell.Case
	joined.Problem = suite + "/f" + bareFunction.FindStringSubmatch(cell.Problem)[1]
	if dims := d[joined.Problem]; joined.Dim == 0 && len(dims) == 1 {
		joined.Dim = dims[0]
	}
	return joined
}

func (im *importer) join(entry []int, suite string, ours dimsByProblem) {
	first := im.Cells[entry[0]]
	path := im.origins[entry[0]].path
	im.assume(path, fmt.Sprintf("%s of %s is joined with %s, and so for its other functions "+
		"(--suite)", first.Problem, first.Algorithm, ours.joinedCase(first, suite).Problem))
	var dims []string // that were taken from ours
	for _, i := range entry {
		cell := &im.Cells[i]
		joined := ours.joinedCase(*cell, suite)
		if joined.Dim != cell.Dim {
			dims = append(dims, fmt.Sprint(joined.Dim))
		}
		cell.Case = joined
		cell.Function = joined.Problem
		if im.Floor == nil && !cell.Maximised() {
			floorSummary(cell.Summary, catalog.SuiteOf(joined.Problem).Floor)
		}
	}
	if dims != nil {
		im.assume(path, fmt.Sprintf("%s names no dimension, so it takes the others', %s (--dim)",
			first.Algorithm, strings.Join(lists.Unique(dims), ", ")))
	}
}

// floorSummary keeps a printed 1e-14 from losing to runs that count as 0.
func floorSummary(summary map[vocab.Metric]float64, floor float64) {
	for statistic, value := range summary {
		if statistic != vocab.SD && math.Abs(value) < floor {
			summary[statistic] = 0
		}
	}
}

// claimedSuite trusts what a file says most, then its path, and then its shape.
func (o origin) claimedSuite() string {
	stated := cmp.Or(suiteNamed(o.suite), vocab.Plain(o.suite))
	if stated == "unknownsuite" { // IOHexperimenter's default
		stated = ""
	}
	return cmp.Or(stated, suiteNamed(o.path), o.shape)
}
