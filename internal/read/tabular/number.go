package tabular

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var (
	tidy = strings.NewReplacer("−", "-", "–", "-", "\u00a0", " ", "\u202f", " ", "\u2009", " ")
	// numeric is digits with any marks between them, and an exponent.
	numeric = regexp.MustCompile(`^[-+]?[\d.,' ]*\d[\d.,' ]*([eE][-+]?\d+)?$`)
	// twoWays could be thousands or a fraction.
	twoWays = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}[.,]\d{3}$`)
	written = map[string]*regexp.Regexp{
		"point": regexp.MustCompile(`^[-+]?(\d*|[1-9]\d{0,2}([,' ]\d{3})+)(\.\d*)?([eE][-+]?\d+)?$`),
		"comma": regexp.MustCompile(`^[-+]?(\d*|[1-9]\d{0,2}([.' ]\d{3})+)(,\d*)?([eE][-+]?\d+)?$`),
	}
	canonical = map[string]*strings.Replacer{
		"point": strings.NewReplacer(",", "", "'", "", " ", ""), "comma": strings.NewReplacer(".", "", "'", "", " ", "", ",", "."),
	}
)

// Missing reports whether a field stands for no value.
func Missing(field string) bool {
	return slices.Contains([]string{"", "-", "–", "—", "na", "n/a", "#n/a", "nan", "null", "none"}, strings.ToLower(field))
}

// LooksNumeric reports whether a field is a number in some notation.
func LooksNumeric(field string) bool { return numeric.MatchString(tidy.Replace(field)) }

// SettleDecimal finds the decimal mark from fields that must be numbers. Call it before Number. It refuses a file
// in which only numbers such as 1,234 have a mark, unless that is a point and nothing suggests otherwise.
func (t *Table) SettleDecimal(rows []Row, fieldsOf func(Row) []string) error {
	if t.decimal != "" {
		return nil
	}
	var doubtful, doubtfulRow = "", Row{}
	for _, row := range rows {
		for _, field := range fieldsOf(row) {
			switch field = tidy.Replace(field); {
			case !strings.ContainsAny(field, ".,") || !numeric.MatchString(field):
			case twoWays.MatchString(field):
				if doubtful == "" && (strings.Contains(field, ",") || t.separator == ';') {
					doubtful, doubtfulRow = field, row
				}
			case written["point"].MatchString(field):
				t.decimal = "point"
				return nil
			case written["comma"].MatchString(field):
				t.decimal, t.Assumed = "comma", append(t.Assumed, "decimal commas (--decimal)")
				return nil
			}
		}
	}
	if doubtful != "" {
		return t.Errorf(doubtfulRow, -1, "%q could be thousands or a fraction; give --decimal point or --decimal comma", doubtful)
	}
	t.decimal = "point"
	return nil
}

// Canonical returns a number as Go writes it, with the digits that it had, and whether it is one.
func (t *Table) Canonical(field string) (string, bool) {
	if _, err := strconv.ParseFloat(field, 64); err == nil && t.decimal == "point" && !strings.ContainsAny(field, "nNxX_") {
		return field, true
	}
	field = tidy.Replace(field)
	if !numeric.MatchString(field) || !written[t.decimal].MatchString(field) {
		return field, false
	}
	return canonical[t.decimal].Replace(field), true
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
	case slices.Contains([]string{"inf", "+inf", "infinity", "∞"}, strings.ToLower(field)):
		return math.Inf(1), nil
	case LooksNumeric(field):
		return 0, t.Errorf(row, column, "%.40q is not a number with a decimal %s, as the others are", field, t.decimal)
	}
	return 0, t.Errorf(row, column, "%.40q is not a number", field)
}

var wholeNumber = regexp.MustCompile(`^\pL*[ =_-]?(\d{1,15})(?:[.,]0{1,2})?\pL?$`)

// Count reads a whole number such as 10, 10.0, D10 or run 3. A missing one is −1.
func (t *Table) Count(row Row, column int) (int, error) {
	if Missing(row.At(column)) {
		return -1, nil
	}
	if field := strings.ToLower(row.At(column)); strings.Contains(field, "e") { // as a spreadsheet's scientific format gives
		if value, err := strconv.ParseFloat(strings.Replace(field, ",", ".", 1), 64); err == nil && value == math.Trunc(value) && value >= 0 && value < 1e15 {
			return int(value), nil
		}
	}
	match := wholeNumber.FindStringSubmatch(row.At(column))
	if match == nil {
		return 0, t.Errorf(row, column, "%.40q is not a whole number", row.At(column))
	}
	return strconv.Atoi(match[1])
}
