package tabular

import (
	"fmt"
	"testing"
)

// numbers reads a line of numbers.
func numbers(line string, o Options) (values []float64, err error) {
	table := tableOf(line, o)
	allFields := func(r Row) []string { return r.Fields }
	if err := table.SettleDecimal(table.Rows, allFields); err != nil {
		return nil, err
	}
	for column := range table.Rows[0].Fields {
		value, err := table.Number(table.Rows[0], column)
		if err != nil {
			return nil, err
		}
		values = append(values, value)
	}
	return values, nil
}

func TestDecimalMarks(t *testing.T) {
	for _, c := range []struct{ line, given, want string }{
		{"1,234|0.5", "", "[1234 0.5]"},
		{"1,234|0,5", "", "[1.234 0.5]"},
		{"1.234|2", "", "[1.234 2]"},
		{"1.234|2", "comma", "[1234 2]"},
		{"1.234,5|−2,5E−1", "", "[1234.5 -0.25]"},
		{"1'234.5|1\u00a0000", "", "[1234.5 1000]"},
		{"N/A|Inf", "", "[NaN +Inf]"},
	} {
		values, err := numbers(c.line, Options{Separator: "pipe", Decimal: c.given})
		if got := fmt.Sprint(values); err != nil || got != c.want {
			t.Errorf("%s: got %s and %v, want %s", c.line, got, err, c.want)
		}
	}
}

func TestNumbersThatAreRefused(t *testing.T) {
	for line, want := range map[string]string{
		"1,234|2": `"1,234" could be thousands or a fraction`,
		"1.234;2": `"1.234" could be thousands or a fraction`,
		"0.5|0,5": `column 2: "0,5" is not a number with a decimal point`,
		"1|0x1p2": `column 2: "0x1p2" is not a number`,
	} {
		_, err := numbers(line, Options{})
		wantMistake(t, err, want)
	}
}

func TestCount(t *testing.T) {
	table := &Table{Name: "f"}
	counts := map[string]int{"10": 10, "10.0": 10, "D10": 10, "run 3": 3, "3,00E+01": 30, "": -1}
	for field, want := range counts {
		if got, err := table.Count(Row{Fields: []string{field}}, 0); err != nil || got != want {
			t.Errorf("%q: got %d and %v, want %d", field, got, err, want)
		}
	}
	for _, field := range []string{"2.5", "25e-1", "ten"} {
		_, err := table.Count(Row{Fields: []string{field}}, 0)
		wantMistake(t, err, "is not a whole number")
	}
}
