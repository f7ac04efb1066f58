package tabular

import (
	"cmp"
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/usage"
)

// excelHint is the line with which Excel can be told the separator.
var excelHint = regexp.MustCompile(`(?i)^"?sep=(.)"?\n`)

// fillSeparated reads CSV and its like.
func fillSeparated(t *Table, text string) error {
	if hint := excelHint.FindStringSubmatch(text); hint != nil {
		t.separator = cmp.Or(t.separator, rune(hint[1][0]))
		text = text[len(hint[0])-1:] // its line end stays, so that lines keep their numbers
	}
	if t.separator == 0 {
		chosen := detectSeparator(text)
		t.separator = separators[chosen]
		t.Assumed = append(t.Assumed, "separator "+chosen+" (--separator)")
	}
	if err := t.split(text); err != nil {
		return err
	}
	return t.checkEnd(text)
}

// detectSeparator takes the first separator that most of the leading lines have. Commas come late,
// since they may be decimal ones, and spaces last, since names have them. A comma or semicolon must
// also cut lines evenly.
func detectSeparator(text string) string {
	sample := opening(text)
	best := "space"
	bestShare := 0.0
	for _, name := range []string{"tab", "semicolon", "pipe", "comma"} {
		// The header has the separator too, and no decimal commas: so the true one cuts the most
		// lines.
		share := shareCut(sample, separators[name])
		if share >= 0.5 && share > bestShare+0.002 {
			best = name
			bestShare = share
		}
	}
	if best == "comma" && spacedDecimalCommas.MatchString(sample) {
		return "space"
	}
	return best
}

// shareCut returns the share of the leading rows that a separator cuts, and a thousandth more for
// those that it cuts into as many fields as the row above.
func shareCut(sample string, separator rune) float64 {
	if !strings.ContainsRune(sample, separator) {
		return 0 // a trial would clean each whole line as one field, which is slow
	}
	trial := Table{separator: separator}
	_ = trial.split(sample) // the sample may end inside a quotation
	rows := trial.Rows[:min(len(trial.Rows), 200)]
	var cut, evenlyCut float64
	for i, row := range rows {
		if len(row.Fields) < 2 {
			continue
		}
		cut++
		if len(row.Fields) == len(rows[max(0, i-1)].Fields) {
			evenlyCut++
		}
	}
	return (cut + evenlyCut/1000) / float64(max(1, len(rows)))
}

// spacedDecimalCommas matches text that opens like "1,5 2,5".
var spacedDecimalCommas = regexp.MustCompile(
	`^(\s*-?\d+(,\d+)?([eE][-+]?\d+)? +-?\d+,\d+([eE][-+]?\d+)?\s)`)

func (t *Table) splitAtSpaces(text string) error {
	number := 0
	for line := range strings.Lines(text) {
		number++
		if err := t.add(number, strings.Fields(line)); err != nil {
			return err
		}
	}
	return nil
}

// split adds the rows of a text, cut at the table's separator.
func (t *Table) split(text string) error {
	if t.separator == ' ' {
		return t.splitAtSpaces(text)
	}
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma = t.separator
	reader.FieldsPerRecord = -1
	reader.TrimLeadingSpace = t.separator != '\t' // or it would swallow empty fields
	for {
		fields, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return usage.Errorf("%s: %w", t.Name, err)
		}
		line, _ := reader.FieldPos(0)
		if err := t.add(line, fields); err != nil {
			return err
		}
	}
}
