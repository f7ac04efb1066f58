package tabular

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// The decimal marks, as Options.Decimal names them.
const (
	decimalPoint = "point"
	decimalComma = "comma"
)

// A notation is how numbers are written with one decimal mark.
type notation struct {
	pattern   *regexp.Regexp    // allows marks between thousands
	canonical *strings.Replacer // rewrites a number as Go does
}

var notations = map[string]notation{
	decimalPoint: {
		regexp.MustCompile(`^[-+]?(\d*|[1-9]\d{0,2}([,' ]\d{3})+)(\.\d*)?([eE][-+]?\d+)?$`),
		strings.NewReplacer(",", "", "'", "", " ", ""),
	},
	decimalComma: {
		regexp.MustCompile(`^[-+]?(\d*|[1-9]\d{0,2}([.' ]\d{3})+)(,\d*)?([eE][-+]?\d+)?$`),
		strings.NewReplacer(".", "", "'", "", " ", "", ",", "."),
	},
}

var (
	// tidy turns typeset minus signs and spaces into plain ones.
	tidy = strings.NewReplacer("−", "-", "–", "-", "\u00a0", " ", "\u202f", " ", "\u2009", " ")
	// numeric is digits with any marks between them, and an exponent.
	numeric = regexp.MustCompile(`^[-+]?[\d.,' ]*\d[\d.,' ]*([eE][-+]?\d+)?$`)
	// twoWays could be thousands or a fraction.
	twoWays = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}[.,]\d{3}$`)
)

var (
	missingWords  = []string{"", "-", "–", "—", "na", "n/a", "#n/a", "nan", "null", "none"}
	infinityWords = []string{"inf", "+inf", "infinity", "∞"}
)

// Missing reports whether a field stands for no value.
func Missing(field string) bool { return slices.Contains(missingWords, strings.ToLower(field)) }

// LooksNumeric reports whether a field is a number in some notation.
func LooksNumeric(field string) bool { return numeric.MatchString(tidy.Replace(field)) }

// SettleDecimal finds the decimal mark from fields that must be numbers. Call it before Number. It
// refuses a file in which only numbers such as 1,234 have a mark, unless that is a point and
// nothing suggests otherwise.
func (t *Table) SettleDecimal(rows []Row, fieldsOf func(Row) []string) error {
	if t.decimal != "" {
		return nil
	}
	var doubtful string
	var doubtfulRow Row
	for _, row := range rows {
		for _, field := range fieldsOf(row) {
			field = tidy.Replace(field)
			switch {
			case !strings.ContainsAny(field, ".,") || !numeric.MatchString(field), t.stored[field]:
				// It says nothing of the mark.
			case twoWays.MatchString(field):
				// Semicolons suggest a locale in which a point separates thousands.
				suspect := strings.Contains(field, ",") || t.separator == ';'
				if suspect && doubtful == "" {
					doubtful = field
					doubtfulRow = row
				}
			case notations[decimalPoint].pattern.MatchString(field):
				t.decimal = decimalPoint
				return nil
			case notations[decimalComma].pattern.MatchString(field):
				t.decimal = decimalComma
				t.Assumed = append(t.Assumed, "decimal commas (--decimal)")
				return nil
			}
		}
	}
	if doubtful != "" {
		return t.Errorf(doubtfulRow, -1,
			"%q could be thousands or a fraction; give --decimal point or --decimal comma",
			doubtful)
	}
	t.decimal = decimalPoint
	return nil
}

// Canonical returns a number as Go writes it, with the digits that it had, and whether it is one.
func (t *Table) Canonical(field string) (string, bool) {
	// Most fields need no pattern. But Go also reads NaN, Inf, 0x1p2 and 1_000, which we do not.
	_, err := strconv.ParseFloat(field, 64)
	if err == nil && t.decimal == decimalPoint && !strings.ContainsAny(field, "nNxX_") {
		return field, true
	}
	if t.stored[field] {
		return field, true
	}
	field = tidy.Replace(field)
	written := notations[t.decimal]
	if !numeric.MatchString(field) || !written.pattern.MatchString(field) {
		return field, false
	}
	return written.canonical.Replace(field), true
}

// Number reads a field. A missing value is NaN.
func (t *Table) Number(row Row, column int) (float64, error) {
	field := row.At(column)
	if text, ok := t.Canonical(field); ok {
		if v, err := strconv.ParseFloat(text, 64); err == nil {
			return v, nil
		}
	}
	switch {
	case Missing(field):
		return math.NaN(), nil
	case slices.Contains(infinityWords, strings.ToLower(field)):
		return math.Inf(1), nil
	case strings.HasPrefix(field, uncalculated):
		return 0, t.Errorf(row, column, "the formula in %s has no stored value; open the workbook "+
			"in a spreadsheet program and save it", strings.TrimPrefix(field, uncalculated))
	case LooksNumeric(field):
		return 0, t.Errorf(row, column,
			"%.40q is not a number with a decimal %s, as the others are", field, t.decimal)
	}
	return 0, t.Errorf(row, column, "%.40q is not a number", field)
}

var wholeNumber = regexp.MustCompile(`^\pL*[ =_-]?(\d{1,15})(?:[.,]0{1,2})?\pL?$`)

// Count reads a whole number such as 10, 10.0, D10 or run 3. A missing one is −1.
func (t *Table) Count(row Row, column int) (int, error) {
	field := row.At(column)
	if Missing(field) {
		return -1, nil
	}
	if count, ok := scientificCount(field); ok {
		return count, nil
	}
	match := wholeNumber.FindStringSubmatch(field)
	if match == nil {
		return 0, t.Errorf(row, column, "%.40q is not a whole number", field)
	}
	return strconv.Atoi(match[1])
}

// scientificCount reads a whole number in a spreadsheet's scientific format, such as 3,00E+01.
func scientificCount(field string) (count int, ok bool) {
	field = strings.ToLower(field)
	if !strings.Contains(field, "e") {
		return 0, false
	}
	value, err := strconv.ParseFloat(strings.Replace(field, ",", ".", 1), 64)
	if err != nil || value != math.Trunc(value) || value < 0 || value >= 1e15 {
		return 0, false
	}
	return int(value), true
}
