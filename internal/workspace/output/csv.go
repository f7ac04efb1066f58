package output

import (
	"encoding/csv"
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/reports"
)

// WriteDatasets writes each dataset as NAME.csv.
func (f Folder) WriteDatasets(datasets ...reports.Dataset) error {
	for _, dataset := range datasets {
		render := func(w io.Writer) error { return writeCSV(w, dataset) }
		if err := f.Write(dataset.Name+".csv", render); err != nil {
			return err
		}
	}
	return nil
}

func writeCSV(w io.Writer, dataset reports.Dataset) error {
	writer := csv.NewWriter(w)
	if err := writer.Write(dataset.Columns); err != nil {
		return err
	}
	fields := make([]string, len(dataset.Columns))
	for row := range dataset.Rows {
		for i, value := range row {
			fields[i] = field(value)
		}
		if err := writer.Write(fields); err != nil {
			return err
		}
	}
	writer.Flush()
	return writer.Error()
}

func field(value any) string {
	switch v := value.(type) {
	case nil:
		return ""
	case float64:
		return words.Exact(v)
	case string:
		return defused(v)
	}
	return fmt.Sprint(value)
}

var signedNumber = regexp.MustCompile(`^[-+]\d*\.?\d+([eE][-+]?\d+)?$`)

// defused puts an apostrophe before text that a spreadsheet would take for a formula, and before
// such text that already has apostrophes, so that a reader can undo it. A lone sign and a signed
// number are harmless.
func defused(text string) string {
	bare := strings.TrimLeft(text, "'")
	opensFormula := bare != "" && strings.ContainsRune("=+-@\t\r", rune(bare[0]))
	if !opensFormula || len(text) < 2 || signedNumber.MatchString(text) {
		return text
	}
	return "'" + text
}
