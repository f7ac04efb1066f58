package foreign

import (
	"cmp"
	"encoding/json"
	"io"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
)

// An Exporter makes the files of one format, in a folder of its Name. Each suite and setting gets a
// folder of its own in that.
type Exporter struct {
	Name  string
	files func(folders []exportFolder, names fileNames) []File
}

// An exportFolder holds the cells of one suite and setting.
type exportFolder struct {
	dir   string
	cells []recorded.Cell
}

// Exporters lists the formats that are written too.
var Exporters = exportersOf(formats)

func exportersOf(formats []*format) (exporters []Exporter) {
	for _, f := range formats {
		if f.export != nil {
			exporters = append(exporters, *f.export)
		}
	}
	return exporters
}

// Exportable reports whether all of a cell's runs have a trace, which takes a finite value.
func Exportable(c recorded.Cell) bool {
	lacksTrace := func(r harness.Record) bool { return len(r.Series[optim.Convergence]) == 0 }
	return len(c.Records) > 0 && !slices.ContainsFunc(c.Records, lacksTrace)
}

// A File is a path with slashes, and what to write there.
type File struct {
	Path  string
	Write func(io.Writer) error
}

// Files returns the files for some cells, which must be Exportable.
func (e Exporter) Files(cells []recorded.Cell) []File {
	var folders []exportFolder
	dirs := fileNames{}
	for _, group := range lists.GroupBy(cells, groupOf) {
		dir := path.Join(e.Name, dirs.of(groupOf(group[0])))
		folders = append(folders, exportFolder{dir: dir, cells: group})
	}
	return e.files(folders, fileNames{})
}

func suiteOf(c recorded.Cell) string { return strings.TrimSuffix(c.Problem, "/"+c.Function) }

func groupOf(c recorded.Cell) string {
	return strings.TrimSpace(suiteOf(c) + " " + string(c.Setting))
}

// fileNames gives each name a safe one that no other has, whatever the letter case.
type fileNames map[string]string

var unsafe = regexp.MustCompile(`[^A-Za-z0-9]+`)

// device matches the names that Windows keeps for itself.
var device = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d)$`)

func (f fileNames) of(name string) string {
	const longest = 80
	if f[name] == "" {
		safe := strings.Trim(unsafe.ReplaceAllString(name, "-"), "-")
		safe = cmp.Or(safe[:min(len(safe), longest)], "unnamed")
		for f.isTaken(safe) || device.MatchString(safe) {
			safe += "-" + strconv.Itoa(len(f)+1) + "x"
		}
		f[name] = safe
	}
	return f[name]
}

func (f fileNames) isTaken(safe string) bool {
	for _, other := range f {
		if strings.EqualFold(other, safe) {
			return true
		}
	}
	return false
}

var numbered = regexp.MustCompile(`/[A-Za-z](\d+)$`)

// functionNumber returns the number in the name of a suite's function, or else its place in the
// suite, from 1. Neither depends on what else a study holds.
func functionNumber(problem string) (number int, isInName bool) {
	if match := numbered.FindStringSubmatch(problem); match != nil {
		number, _ = strconv.Atoi(match[1]) // it was just matched
		return number, true
	}
	suite := catalog.SuiteOf(problem)
	if suite.Build == nil {
		return 0, false
	}
	isIt := func(p suites.Problem) bool { return p.Name() == problem }
	return 1 + slices.IndexFunc(suite.Sample(), isIt), false
}

func jsonFile(name string, value any) File {
	return File{Path: name, Write: func(w io.Writer) error {
		encoder := json.NewEncoder(w)
		encoder.SetIndent("", "\t")
		return encoder.Encode(value)
	}}
}
