// Package published reads a paper's printed numbers: one row for each, under five keys.
package published

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// An Address says where a number is printed, and what it is.
type Address struct {
	Table, Function, Algorithm string
	Setting                    vocab.Setting
	Metric                     vocab.Metric
}

// InText is the Table of a number that is quoted in the prose.
const InText = "text"

// Place names the table, such as "Table 2".
func (a Address) Place() string {
	if a.Table == InText {
		return "the text"
	}
	if number, ok := strings.CutPrefix(a.Table, "fig"); ok {
		return "Fig. " + number
	}
	return "Table " + a.Table
}

// String names the number in messages.
func (a Address) String() string {
	parts := []string{a.Place(), a.Function, a.Algorithm, string(a.Setting), string(a.Metric)}
	parts = slices.DeleteFunc(parts, func(part string) bool { return part == "" })
	return strings.Join(parts, ", ")
}

// A Row is one printed number.
type Row struct {
	Address
	Text  string  // as printed; empty if illegible
	Value float64 // NaN if Text is no number
	Note  string
	Bold  bool
	// Summary says that the number stands in a row of totals, counts or ranks. Function is then
	// that row's printed label.
	Summary bool

	// columnDecimals is the most decimals that its column prints, or 0 if it has exponents.
	columnDecimals int
}

// Legible reports whether the number could be read in our copy of the paper.
func (r Row) Legible() bool { return r.Text != "" }

// Digits returns the number of printed decimals, and the exponent if there is one.
func (r Row) Digits() (decimals, exponent int, scientific bool) {
	mantissa, power, scientific := strings.Cut(strings.ToLower(r.Text), "e")
	_, fraction, _ := strings.Cut(mantissa, ".")
	exponent, _ = strconv.Atoi(power) // 0 if there is none
	return len(fraction), exponent, scientific
}

// Rounding returns half a unit of the last printed digit. A number printed with fewer than
// leastDecimals is taken to have lost trailing zeros.
//
// 0.00E+00 is exact, since any other value would have shown its digits. A bare 0 has the precision
// of its column, and is exact where the column shows none: nobody prints an error of 0.3 as 0.
func (r Row) Rounding(leastDecimals int) float64 {
	decimals, exponent, scientific := r.Digits()
	if r.Value == 0 && decimals == 0 {
		decimals = r.columnDecimals
	}
	if !scientific {
		decimals = max(decimals, leastDecimals)
	}
	if r.Value == 0 && (scientific || decimals == 0) {
		return 0
	}
	return math.Pow10(exponent-decimals) / 2
}

// noteColumnDecimals tells each row the precision of the numbers of its metric in its table.
func noteColumnDecimals(rows []Row) {
	type column struct {
		table  string
		metric vocab.Metric
	}
	most := map[column]int{}
	hasExponents := map[column]bool{}
	for _, r := range rows {
		c := column{table: r.Table, metric: r.Metric}
		decimals, _, scientific := r.Digits()
		most[c] = max(most[c], decimals)
		hasExponents[c] = hasExponents[c] || scientific
	}
	for i, r := range rows {
		c := column{table: r.Table, metric: r.Metric}
		if !hasExponents[c] {
			rows[i].columnDecimals = most[c]
		}
	}
}
