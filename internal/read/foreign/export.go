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
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/optim"
)

// An Exporter makes the files of one format, in a folder of its Name. Each suite and setting gets a
// folder of its own in that, since the formats know a function only by its number.
type Exporter struct {
	Name  string
	files func(dir string, cells []recorded.Cell, names fileNames) []File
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

// Exportable reports whether all of a cell's runs have a trace, from a finite first value.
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
func (e Exporter) Files(cells []recorded.Cell) (files []File) {
	names := fileNames{}
	dirs := fileNames{}
	for _, group := range lists.GroupBy(cells, groupOf) {
		dir := path.Join(e.Name, dirs.of(groupOf(group[0])))
		files = append(files, e.files(dir, group, names)...)
	}
	return files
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

var numbered = regexp.MustCompile(`^[A-Za-z](\d+)$`)

// functionNumbers takes the number in a function's name, and counts on from 101 for those that have
// none.
func functionNumbers(cells []recorded.Cell) map[string]int {
	numbers := map[string]int{}
	next := 101
	functions := lists.Distinct(cells, func(c recorded.Cell) string { return c.Function })
	for _, function := range functions {
		if match := numbered.FindStringSubmatch(function); match != nil {
			numbers[function], _ = strconv.Atoi(match[1]) // it was just matched
		} else {
			numbers[function] = next
			next++
		}
	}
	return numbers
}

func jsonFile(name string, value any) File {
	return File{Path: name, Write: func(w io.Writer) error {
		encoder := json.NewEncoder(w)
		encoder.SetIndent("", "\t")
		return encoder.Encode(value)
	}}
}
