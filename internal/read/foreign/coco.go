package foreign

import (
	"cmp"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/optim"
)

// cocoFormat is COCO's, which IOHprofiler also wrote before 0.3.3: .info files, which lead to files
// of data.
var cocoFormat = &format{
	extensions: []string{".info"},
	isSideFile: isCOCOData,
	detect:     byExtension(".info"),
	read:       (*importer).readInfo,
}

var cocoData = regexp.MustCompile(`^\.[a-z]?dat$`)

func isCOCOData(path string) bool {
	inDataFolder := strings.HasPrefix(filepath.Base(filepath.Dir(path)), "data_f")
	hasDataName := strings.HasPrefix(filepath.Base(path), "bbobexp")
	return (inDataFolder || hasDataName) && cocoData.MatchString(extensionOf(path))
}

// An infoEntry is an .info file's three lines on one function and dimension.
type infoEntry struct {
	recorded.Case
	keys        map[string]string // in lower case
	data        string            // the path of its file
	evaluations []int             // of each run
}

var (
	infoKey = regexp.MustCompile(`(\w+)\s*=\s*(?:'([^']*)'|"([^"]*)"|([^,]*))`)
	infoRun = regexp.MustCompile(`^\d+:(\d{1,15})\|`) // instance:evaluations|best
)

func (im *importer) readInfo(file *source) error {
	text, err := im.textOf(file)
	if err != nil {
		return err
	}
	if !strings.Contains(text, "algId") && !strings.Contains(text, "funcId") {
		return noFormError{usage.Errorf("%s is no .info file of COCO or IOHprofiler", file.path)}
	}
	entries, err := parseInfo(file.path, text)
	if err != nil {
		return err
	}
	im.assume(file.path, "COCO or an older IOHprofiler, with each run's best value as its error")
	// An experiment that was taken up again has a further entry for the same file of data.
	for _, sharing := range lists.GroupBy(entries, func(e infoEntry) string { return e.data }) {
		e := sharing[0]
		for _, further := range sharing[1:] {
			e.evaluations = append(e.evaluations, further.evaluations...)
		}
		if err := im.readInfoEntry(file.path, e); err != nil {
			return err
		}
	}
	return nil
}

func parseInfo(path, text string) (entries []infoEntry, err error) {
	var head infoEntry
	number := 0
	for line := range strings.Lines(text) {
		number++
		line = strings.TrimSpace(line)
		first, _, _ := strings.Cut(line, ",")
		switch {
		case line == "", strings.HasPrefix(line, "%"):
		case strings.Contains(first, "="):
			head, err = parseInfoHead(line)
		default:
			var e infoEntry
			e, err = head.withRuns(line)
			entries = append(entries, e)
		}
		if err != nil {
			return nil, usage.Errorf("%s, line %d: %w", path, number, err)
		}
	}
	if entries == nil {
		return nil, usage.Errorf("%s names no file of data", path)
	}
	return entries, nil
}

func parseInfoHead(line string) (infoEntry, error) {
	e := infoEntry{keys: map[string]string{}}
	for _, match := range infoKey.FindAllStringSubmatch(line, -1) {
		e.keys[strings.ToLower(match[1])] = strings.TrimSpace(cmp.Or(match[2:]...))
	}
	function, functionErr := strconv.Atoi(e.keys["funcid"])
	dim, dimErr := strconv.Atoi(e.keys["dim"])
	switch {
	case e.keys["indicator"] != "":
		return e, usage.Errorf("COCO's results on several objectives are not read")
	case functionErr != nil || dimErr != nil || dim < 1:
		return e, usage.Errorf("funcId and DIM must be whole numbers")
	}
	e.Case = recorded.Case{Problem: fmt.Sprint("f", function), Dim: dim}
	return e, limits.Check(len(e.keys["algid"]), limits.Field, "bytes in a name")
}

// withRuns completes an entry with its line of data.
func (e infoEntry) withRuns(line string) (infoEntry, error) {
	if e.keys == nil {
		return e, usage.Errorf("a line with funcId, DIM and algId must come first")
	}
	fields := lists.Each(strings.Split(line, ","), strings.TrimSpace)
	e.data = fields[0]
	for _, field := range slices.DeleteFunc(fields[1:], func(f string) bool { return f == "" }) {
		match := infoRun.FindStringSubmatch(field)
		if match == nil {
			return e, usage.Errorf("%.40q is not instance:evaluations|value", field)
		}
		evaluations, _ := strconv.Atoi(match[1]) // it was just matched
		e.evaluations = append(e.evaluations, evaluations)
	}
	return e, nil
}

func (im *importer) readInfoEntry(path string, e infoEntry) error {
	maximised := strings.HasPrefix(strings.ToUpper(e.keys["maximization"]), "T")
	im.noteLog(path, e.keys["suite"], maximised)
	traces, err := im.readTraces(path, e.data, len(e.evaluations), infoColumns)
	if err != nil {
		return err
	}
	// COCO records no target beyond its precision, so runs that reach it tie.
	precision, _ := strconv.ParseFloat(e.keys["precision"], 64)
	if precision > 0 && im.Floor == nil && im.Options.Better != vocab.Higher {
		im.assume(path,
			fmt.Sprintf("errors below the precision, %v, count as 0 (--floor)", precision))
	}
	algorithm := im.loggedAlgorithm(path, e.keys["algid"])
	for i, evaluations := range e.evaluations {
		trace := traces[i]
		if len(trace) == 0 {
			return usage.Errorf("%s: run %d has no values in %s", path, i+1, e.data)
		}
		record := harness.Record{Run: nextRun}
		record.Evaluations = evaluations
		record.Error = trace[len(trace)-1].Value
		record.Series = map[string][]optim.Observation{optim.Convergence: trace}
		if err := im.addLoggedRun(algorithm, e.Case, record, precision, path); err != nil {
			return err
		}
	}
	return nil
}

// infoColumns knows COCO's header, which is a comment, and IOHprofiler's of quoted names.
func infoColumns(line string, _ tabular.Row) (count, value int, isHeader bool) {
	const third = 2
	switch {
	case strings.HasPrefix(line, "%"):
		return 0, third, true
	case !strings.HasPrefix(line, `"`):
		return 0, 0, false
	}
	before, _, named := strings.Cut(line, `"best-so-far f(x)"`)
	if !named {
		return 0, third, true
	}
	return 0, strings.Count(before, `"`) / 2, true
}
