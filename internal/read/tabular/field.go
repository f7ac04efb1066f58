package tabular

import (
	"cmp"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"
)

// cleanField trims a field, and gives it the one spelling that all containers share.
func cleanField(field string) string {
	field = strings.TrimSpace(field)
	if isPlainField(field) {
		return field
	}
	field = withoutInvisibles(field)
	if defused.MatchString(field) {
		return field[1:]
	}
	if !strings.ContainsFunc(field, isWordLetter) {
		field = plainSigns(field)
	}
	return plainExponents(field)
}

// isPlainField is the fast path, which nearly every field of a large file takes.
func isPlainField(field string) bool {
	for i := range len(field) {
		switch b := field[i]; {
		case b >= utf8.RuneSelf, b <= ' ', b == '\'', b == '^', b == '*':
			return false
		case b == '1' && i > 0 && (field[i-1] == 'x' || field[i-1] == 'X'):
			return false
		}
	}
	return true
}

// defused matches a field with the apostrophe that keeps a spreadsheet from reading a formula.
var defused = regexp.MustCompile(`^'+[=+\-@\t\r]`)

var ligatures = strings.NewReplacer("ﬀ", "ff", "ﬁ", "fi", "ﬂ", "fl", "ﬃ", "ffi", "ﬄ", "ffl")

// withoutInvisibles makes texts that look alike equal.
func withoutInvisibles(text string) string {
	var previous rune
	text = strings.Map(func(r rune) rune {
		// A joiner shapes the letters of some scripts, and does nothing to Latin ones.
		shapes := (r == '\u200c' || r == '\u200d') && previous > unicode.MaxLatin1
		switch {
		case unicode.Is(unicode.Cf, r) && !shapes:
			return -1
		case r == '\u2010', r == '\u2011':
			r = '-'
		case r >= '０' && r <= 'ｚ' && (unicode.IsLetter(r) || unicode.IsDigit(r)):
			r += '0' - '０' // full width
		case unicode.Is(unicode.Zs, r):
			r = ' '
		}
		if r == ' ' && previous == ' ' {
			return -1
		}
		previous = r
		return r
	}, text)
	return norm.NFC.String(ligatures.Replace(strings.TrimSpace(text)))
}

// isWordLetter reports whether a character is a letter that no notation of numbers has.
func isWordLetter(r rune) bool { return unicode.IsLetter(r) && !strings.ContainsRune("eExX", r) }

var (
	typesetMinus = regexp.MustCompile(`(^|[ (\[±])[−–]([.,]?\d)`)
	signsAlike   = strings.NewReplacer("\n", " ", "∼", "~", "≃", "≈", "≅", "≈")
)

// plainSigns respells a field that holds only numbers and marks.
func plainSigns(field string) string {
	field = signsAlike.Replace(width.Fold.String(field))
	if strings.Count(field, "/") == 2 { // counts and their label, which typesetting spaces out
		field = strings.NewReplacer(" / ", "/", " /", "/", "/ ", "/").Replace(field)
	}
	return typesetMinus.ReplaceAllString(field, "$1-$2")
}

const (
	mantissa = `(\d+(?:[.,]\d+)?)`
	timesTen = ` ?[×xX*∗·⋅] ?10`
	// raised is an exponent in raised digits, or after a caret.
	raised = `([⁺⁻]?[⁰¹²³⁴-⁹]{1,3}|\^ ?(?:[-−–+]?\d{1,3}|\{[-−–+]?\d{1,3}\}|\([-−–+]?\d{1,3}\)))`
)

// powers match a mantissa and an exponent, after something that shows them to be no part of a name.
var powers = func() (patterns []*regexp.Regexp) {
	for _, pattern := range []string{
		mantissa + timesTen + raised,
		mantissa + timesTen + ` ?([-−–+]\d{1,3})\b`,
		// Copied text loses the raising, so that 2.01 × 100 is 2.01. But 30 × 100 is a size.
		`(\d[.,]\d+)` + timesTen + `(\d{1,3})\b`,
		`()10` + raised,
		mantissa + `[eE]([−–]\d{1,3})\b`,
		mantissa + ` ?[eE]( [-−–+] ?\d{1,3}|[-−–+] \d{1,3})\b`,
		mantissa + ` [eE]([-−–+]\d{1,3})\b`,
	} {
		patterns = append(patterns, regexp.MustCompile(`(^|[^\pL\d.,_])`+pattern))
	}
	return patterns
}()

var (
	plainExponent = strings.NewReplacer(
		"⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8",
		"⁹", "9", "⁻", "-", "−", "-", "–", "-",
		"⁺", "", "+", "", "^", "", " ", "", "{", "", "}", "", "(", "", ")", "",
	)
	plainMarks = strings.NewReplacer("⁺", "+", "⁻", "−", "⁼", "=")
	// mayHavePower saves most fields the search for each notation.
	mayHavePower = regexp.MustCompile(`[×xX*∗·⋅] ?10|10[\^⁺⁻⁰¹²³⁴-⁹]|\d( [eE]|[eE]([-+]? |[−–]))`)
	texSigns     = strings.NewReplacer(`\times`, "×", `\pm`, "±")
)

// plainExponents rewrites each power of ten as in 1.2E-03, with the digits that it had.
func plainExponents(field string) string {
	if signed := texSigns.Replace(field); !strings.ContainsFunc(signed, isWordLetter) {
		field = signed
	}
	if mayHavePower.MatchString(field) {
		for _, power := range powers {
			field = power.ReplaceAllStringFunc(field, func(match string) string {
				return scientific(power.FindStringSubmatch(match))
			})
		}
	}
	return plainMarks.Replace(field)
}

// scientific writes a match of one of the powers.
func scientific(groups []string) string {
	digits, negative := strings.CutPrefix(plainExponent.Replace(groups[3]), "-")
	sign := "+"
	if negative {
		sign = "-"
	}
	if len(digits) == 1 {
		digits = "0" + digits
	}
	return groups[1] + cmp.Or(groups[2], "1") + "E" + sign + digits
}
