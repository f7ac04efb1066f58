package tabular

import (
	"bytes"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"

	"github.com/antipode-bench/antipode/internal/base/usage"
)

// westernCodePage is assumed for text that is not Unicode.
const westernCodePage = "windows-1252"

var encodings = map[string]encoding.Encoding{
	"utf-8":         unicode.UTF8BOM,
	"utf-16le":      unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
	"utf-16be":      unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	"windows-874":   charmap.Windows874,
	"windows-1250":  charmap.Windows1250,
	"windows-1251":  charmap.Windows1251,
	westernCodePage: charmap.Windows1252,
	"windows-1253":  charmap.Windows1253,
	"windows-1254":  charmap.Windows1254,
	"windows-1255":  charmap.Windows1255,
	"windows-1256":  charmap.Windows1256,
	"windows-1257":  charmap.Windows1257,
	"windows-1258":  charmap.Windows1258,
	"iso-8859-2":    charmap.ISO8859_2,
	"koi8-r":        charmap.KOI8R,
	"mac-roman":     charmap.Macintosh,
	"gbk":           simplifiedchinese.GBK,
	"gb18030":       simplifiedchinese.GB18030,
	"big5":          traditionalchinese.Big5,
	"shift-jis":     japanese.ShiftJIS,
	"euc-jp":        japanese.EUCJP,
	"euc-kr":        korean.EUCKR,
}

// gbkPlusMinus is how GBK's ± looks in the western code page.
const gbkPlusMinus = "¡À"

// plusMinusBytes are the two bytes of ± in the code pages of East Asia.
var plusMinusBytes = []struct{ encoding, bytes string }{
	{"gbk", "\xa1\xc0"},
	{"euc-kr", "\xa1\xbe"},
	{"big5", "\xa1\xd3"},
	{"euc-jp", "\xa1\xde"},
	{"shift-jis", "\x81\x7d"},
}

// foreignWord matches more accented letters and signs in a row than western words have.
var foreignWord = regexp.MustCompile(`[^\x00-\x7f]{4,}`)

// otherCodePages looks for signs that text is not in the western code page. A ± settles it, and the
// file is refused. Odd names leave the numbers right, so they only lead to advice.
func otherCodePages(name string, content []byte) (advice string, err error) {
	sample := content[:min(len(content), 1<<16)]
	for _, sign := range plusMinusBytes {
		at := bytes.Index(sample, []byte(sign.bytes))
		if at > 0 && strings.IndexByte("0123456789 ", sample[at-1]) >= 0 {
			return "", usage.Errorf("%s, line %d: this is how %s writes ±; give --encoding %[3]s",
				name, 1+bytes.Count(sample[:at], []byte("\n")), sign.encoding)
		}
	}
	if !foreignWord.Match(sample) {
		return "", nil
	}
	sample = sample[:bytes.LastIndexAny(sample, "\n\r,;\t")+1] // whole characters only
	var flags []string
	for _, other := range []string{"gbk", "shift-jis", "euc-kr", "big5", "windows-1251"} {
		decoded, err := encodings[other].NewDecoder().Bytes(sample)
		word := foreignWordIn(decoded)
		if err == nil && word != "" && !bytes.ContainsRune(decoded, utf8.RuneError) {
			flags = append(flags, "--encoding "+other+" gives "+word)
		}
	}
	if len(flags) == 0 {
		return "", nil
	}
	return ", which seems to garble names: " + strings.Join(flags, ", "), nil
}

var nonASCIIWord = regexp.MustCompile(`[^\x00-\x9f]{1,12}`)

func foreignWordIn(text []byte) string { return string(nonASCIIWord.Find(text)) }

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
	return westernCodePage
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
