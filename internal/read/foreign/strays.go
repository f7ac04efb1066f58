package foreign

import (
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/roles"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// A noFormError says that a file has no known form, as against one that is damaged.
type noFormError struct{ error }

func (e noFormError) Unwrap() error { return e.error }

// strayName matches the names of what lies beside a competition's matrices, the rotations
// and shuffles of its functions included.
var strayName = regexp.MustCompile(
	`(?i)(^|\PL)(stat(istic)?s?|summary|tables?|times?|timings?|complexity|readme|notes?|` +
		`means?|std|logs?|seeds?|shuffle|shift)(\PL|$)|^M_\d+_D\d+$`)

// otherSubject matches the names of an entry's tables that hold no errors.
var otherSubject = regexp.MustCompile(
	`(?i)(^|\PL)((run)?times?|timings?|complexity|readme|param(eter)?s?|config|settings)(\PL|$)`)

// readUnlessStray reads a table. Among a competition's matrices, it expects others of all kinds.
func (im *importer) readUnlessStray(file *source) error {
	amongMatrices := im.hasMatrices && im.found[file.path]
	if amongMatrices && otherSubject.MatchString(stem(file.path)) {
		return noFormError{fmt.Errorf("%s holds no errors, by its name; name it to have it read",
			file.path)}
	}
	err := im.readTables(file)
	im.keepOwnDirections(file.tables)
	if err == nil || len(im.Cells) > len(im.origins) {
		return err
	}
	isUnknown := !slices.ContainsFunc(file.tables, im.hasHeader) ||
		strayName.MatchString(stem(file.path))
	if isBareNumbers(file) || amongMatrices && isUnknown {
		return noFormError{err}
	}
	return err
}

// passOver turns the error of a file that was only found, and fits no form, into a warning.
func (im *importer) passOver(path string, err error) error {
	_, hasNoForm := errors.AsType[noFormError](err)
	if !im.found[path] || !hasNoForm && !errors.Is(err, roles.ErrNoTable) {
		return err
	}
	im.strays = append(im.strays, err)
	return nil
}

// unparsed words the error of a file that gives no grid. A spreadsheet with something in it is then
// damaged, while other extensions serve for all kinds of things.
func unparsed(file *source, err error) error {
	isSpreadsheet := slices.Contains([]string{".csv", ".tsv", ".xlsx"}, extensionOf(file.path))
	if isSpreadsheet && strings.TrimSpace(string(file.content)) != "" {
		return err
	}
	return noFormError{err}
}

// isBareNumbers reports whether a file is a grid of numbers, with no word to say what they are.
func isBareNumbers(file *source) bool {
	hasText := func(row tabular.Row) bool { return slices.ContainsFunc(row.Fields, isText) }
	return len(file.tables) == 1 && !slices.ContainsFunc(file.tables[0].Rows, hasText)
}

func (im *importer) warnOfStrays() {
	const mostNamed = 20
	for _, err := range im.strays[:min(mostNamed, len(im.strays))] {
		im.warn("A file fits no form of results, and is passed over: %v", err)
	}
	if more := len(im.strays) - mostNamed; more > 0 {
		im.warn("The same holds for %s.", words.Count(more, "further file"))
	}
}

// dropOwnSummaries forgets the statistics that an entry keeps beside its matrices, which would
// otherwise compete with the very runs that they sum up.
func (im *importer) dropOwnSummaries(matrices []matrix) {
	entries := map[string][]string{} // the algorithms of a folder
	for _, m := range matrices {
		dir := filepath.Dir(m.path)
		if name := vocab.Plain(m.Algorithm); !slices.Contains(entries[dir], name) {
			entries[dir] = append(entries[dir], name)
		}
	}
	warned := map[string]bool{}
	for i, origin := range im.origins {
		cell := &im.Cells[i]
		beside := entries[filepath.Dir(origin.path)]
		if cell.Summary == nil || !im.found[origin.path] || !sumsUp(*cell, origin.path, beside) {
			continue
		}
		cell.Summary = nil // a cell that gets no runs is dropped in the end
		if !warned[origin.path] {
			warned[origin.path] = true
			im.warn("%s seems to sum up the matrices beside it, and is passed over; "+
				"name it to have it read", origin.path)
		}
	}
}

func isDropped(c recorded.Cell) bool { return c.Runs == 0 && c.Summary == nil }

// sumsUp reports whether a summary has the name of one of some algorithms, or only that of a file
// such as theirs.
func sumsUp(cell recorded.Cell, path string, algorithms []string) bool {
	name := vocab.Plain(cell.Algorithm)
	isNamedAfterFile := strings.Contains(vocab.Plain(path), name)
	hasGenericName := strayName.MatchString(stem(path)) || genericName.MatchString(cell.Algorithm)
	return slices.ContainsFunc(algorithms, func(algorithm string) bool {
		isTheirs := hasGenericName || strings.HasPrefix(vocab.Plain(stem(path)), algorithm)
		return name == algorithm || isNamedAfterFile && isTheirs
	})
}

// withoutCompanions passes over a file such as PSO_5_30_time.txt that lies beside PSO_5_30.txt.
func (im *importer) withoutCompanions(names []parsedName) []parsedName {
	plain := map[string]bool{}
	for _, name := range names {
		plain[strings.TrimSuffix(name.path, filepath.Ext(name.path))] = name.remark == ""
	}
	return lists.Where(names, func(name parsedName) bool {
		main := strings.TrimRight(strings.TrimSuffix(stem(name.path), name.remark), separators)
		isCompanion := im.found[name.path] && strayName.MatchString(name.remark) &&
			plain[filepath.Join(filepath.Dir(name.path), main)]
		if isCompanion {
			im.strays = append(im.strays, fmt.Errorf("%s only accompanies %s", name.path, main))
		}
		return !isCompanion
	})
}

// nothingFound explains why some paths gave no results.
func (im *importer) nothingFound(paths []string) error {
	text := "no results were found in " + words.List(paths)
	if len(im.strays) == 0 {
		return errors.New(text)
	}
	return fmt.Errorf("%s: %w", text, im.strays[0])
}
