// Package tabular reads tables as people save them: CSV in any usual encoding, separator and number
// format, XLSX, LaTeX, Markdown, the text of a PDF, and matrices of NumPy and MATLAB. It says what
// it assumed, and refuses what is ambiguous.
package tabular

import (
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/antipode-bench/antipode/internal/base/usage"
)

// Options override what would be assumed.
type Options struct {
	Encoding, Separator, Decimal, Sheet string
	// CellFormats also reads how a workbook shows its numbers; see Table.Padded.
	CellFormats bool
}

var separators = map[string]rune{
	"comma":     ',',
	"semicolon": ';',
	"tab":       '\t',
	"pipe":      '|',
	"space":     ' ',
}

// Encodings lists the values of Options.Encoding.
func Encodings() []string { return slices.Sorted(maps.Keys(encodings)) }

// Separators lists the values of Options.Separator.
func Separators() []string { return slices.Sorted(maps.Keys(separators)) }

// Decimals lists the values of Options.Decimal.
func Decimals() []string { return []string{decimalPoint, decimalComma} }

// plainText turns every line end into LF, and drops byte-order marks and zero-width spaces.
var plainText = strings.NewReplacer(
	"\r\r\n", "\n", "\r\n", "\n", "\r", "\n",
	"\ufeff", "", "\u200b", "",
)

// Decode returns a file's text with LF line ends, and the encoding if that had to be assumed.
func Decode(name string, content []byte, given string) (text, assumed string, err error) {
	chosen := given
	if chosen == "" {
		chosen = detectEncoding(content)
		if chosen != "utf-8" {
			assumed = "encoding " + chosen + " (--encoding)"
		}
		if chosen == westernCodePage {
			advice, err := otherCodePages(name, content)
			if err != nil {
				return "", "", err
			}
			assumed += advice
		}
	}
	decoded, err := encodings[chosen].NewDecoder().Bytes(content)
	if err != nil {
		return "", "", usage.Errorf("%s is not %s: %w", name, chosen, err)
	}
	text = strings.TrimRight(string(decoded), "\x1a\x00") // DOS's end of file, and padding
	text = plainText.Replace(text)
	if at := strings.IndexAny(text, "\x00\ufffd"); at >= 0 {
		line := 1 + strings.Count(text[:at], "\n")
		return "", "", usage.Errorf(
			"%s, line %d: this is not %s text; save it as UTF-8, or give --encoding",
			name, line, chosen)
	}
	if at := strings.Index(text, gbkPlusMinus); at >= 0 && given == "" {
		return "", "", usage.Errorf("%s, line %d: %s is a ± of GBK that was saved as other "+
			"characters; give --encoding gbk with the original file, or replace it",
			name, 1+strings.Count(text[:at], "\n"), gbkPlusMinus)
	}
	return norm.NFC.String(text), assumed, nil
}
