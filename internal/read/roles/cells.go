package roles

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// The parts of a cell such as "1.2E-03 ± 4.5E-04 +".
const (
	digitsPart = `(?:[.,]?\d[\d.,]*(?:[eE][-−–+]?\d+)?|(?i:nan|inf))`
	firstPart  = `([-−–+]?` + digitsPart + `)\s*(%?)`
	secondPart = `(?:±|\+/?[-−]|[(\[]\s*±?)\s*(` + digitsPart + `)\s*%?\s*[)\]]?`
	markPart   = `\s*(?:[(\[]?\s*([-+−–~≈=†‡§∼≃])\s*[)\]]?)??\s*`
)

var (
	packedCell = regexp.MustCompile(
		`^` + firstPart + markPart + `(?:` + secondPart + `)?` + markPart + `\**$`)
	// secondAlone is an sd that stands in a cell or a row of its own.
	secondAlone = regexp.MustCompile(`^` + secondPart + markPart + `$`)
	threeCounts = regexp.MustCompile(`^\(?(\d+) ?[/|] ?(\d+) ?[/|] ?(\d+)\)?$`)
	// twoStatistics is a head such as "Mean (Std)" or "mean ± sd".
	twoStatistics = regexp.MustCompile(`^(.+?)\s*(?:±|\+/?-|[(\[/])\s*(.+?)[)\]]?$`)
)

// packed is what one cell holds.
type packed struct {
	first, second, mark string
	percent             bool
}

// isPlain reports, cheaply, whether a field is a number in Go's notation.
func isPlain(field string) bool {
	if field == "" || field[0] > '9' {
		return false
	}
	_, err := strconv.ParseFloat(field, 64)
	return err == nil
}

// unpack splits a cell. One that it cannot split comes back whole, as the first part.
func unpack(field string) (p packed, ok bool) {
	if isPlain(field) {
		return packed{first: field}, true
	}
	if !strings.ContainsAny(field, "0123456789") && !strings.ContainsAny(field, "(±") {
		return packed{first: field}, false
	}
	if match := packedCell.FindStringSubmatch(field); match != nil {
		mark := vocab.MarkIn(match[3] + match[5])
		p = packed{first: match[1], percent: match[2] != "", second: match[4], mark: mark}
		if match[3] == "" || match[5] == "" {
			return p, true
		}
	}
	if match := secondAlone.FindStringSubmatch(field); match != nil {
		return packed{second: match[1], mark: vocab.MarkIn(match[2])}, true
	}
	return packed{first: field}, tabular.LooksNumeric(field)
}

func isValue(field string) bool {
	_, ok := unpack(field)
	return ok || threeCounts.MatchString(field)
}

// isName reports whether a field is text, and no value, mark or sign of a missing one.
func isName(field string) bool {
	if field == "" || isValue(field) || tabular.Missing(field) || vocab.MarkIn(field) != "" {
		return false
	}
	infinities := []string{"inf", "+inf", "-inf", "infinity", "∞"}
	return !slices.Contains(infinities, strings.ToLower(field))
}

// unusedMetric is a statistic that is recognised only to be left out.
const unusedMetric vocab.Metric = "unused"

// metricsIn returns the statistic that a head or a label names, or the two of "Mean (Std)".
func metricsIn(text string) []vocab.Metric {
	one := func(text string) vocab.Metric {
		if vocab.IsSpread(text) {
			return unusedMetric
		}
		return vocab.MetricIn(text)
	}
	if match := twoStatistics.FindStringSubmatch(text); match != nil {
		if first, second := one(match[1]), one(match[2]); first != "" && second != "" {
			return []vocab.Metric{first, second}
		}
	}
	if metric := one(text); metric != "" {
		return []vocab.Metric{metric}
	}
	return nil
}

// asShare moves a percentage's point by two places, and so keeps its precision: 80 gives 0.80.
func asShare(percent string) string {
	mantissa, power, scientific := strings.Cut(strings.ToUpper(percent), "E")
	if scientific {
		exponent, _ := strconv.Atoi(power) // it is part of a number
		return mantissa + "E" + strconv.Itoa(exponent-2)
	}
	_, fraction, _ := strings.Cut(mantissa, ".")
	value, _ := strconv.ParseFloat(mantissa, 64)
	return strconv.FormatFloat(value/100, 'f', len(fraction)+2, 64)
}
