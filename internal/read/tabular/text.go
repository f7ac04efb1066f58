// Package tabular reads tables as people save them: CSV in any usual encoding, separator and number
// format, and XLSX. It says what it assumed, and refuses what is ambiguous.
package tabular

import (
	"bytes"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"github.com/antipode-bench/antipode/internal/base/usage"
)

// Options override what would be assumed.
type Options struct {
	Encoding, Separator, Decimal, Sheet string
	// CellFormats also reads how a workbook shows its numbers; see Table.Padded.
	CellFormats bool
}

var encodings = map[string]encoding.Encoding{
	"utf-8":        unicode.UTF8BOM,
	"utf-16le":     unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
	"utf-16be":     unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	"windows-1250": charmap.Windows1250,
	"windows-1252": charmap.Windows1252,
	"mac-roman":    charmap.Macintosh,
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
	return norm.NFC.String(text), assumed, nil
}

func detectEncoding(content []byte) string {
	var zeros [2]int // at even and at odd offsets, as ASCII has in UTF-16
	for i, b := range content[:min(len(content), 400)] {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(content, []byte{0xff, 0xfe}), zeros[1] > 4*zeros[0]+2:
		return "utf-16le"
	case bytes.HasPrefix(content, []byte{0xfe, 0xff}), zeros[0] > 4*zeros[1]+2:
		return "utf-16be"
	case utf8.Valid(content), bytes.HasPrefix(content, []byte("\ufeff")), mostlyUTF8(content):
		return "utf-8"
	}
	return "windows-1252"
}

// mostlyUTF8 tells UTF-8 with a stray byte, which must be refused, from a code page.
func mostlyUTF8(content []byte) bool {
	balance := 0
	for _, r := range string(content) {
		if r == utf8.RuneError {
			balance--
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	return balance > 0
}
