package latex

import (
	"math"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/antipode-bench/antipode/internal/base/words"
)

// widthOf estimates the points that text takes in Computer Modern at 8 pt. It is exact for numbers,
// and errs on the wide side for names.
func widthOf(text string) (width float64) {
	for _, r := range text {
		width += characterWidth(r)
	}
	return width
}

func characterWidth(r rune) float64 {
	switch {
	case strings.ContainsRune(".,:;!'il|[]", r):
		return 2.4
	case r == ' ':
		return 2.85
	case strings.ContainsRune("()-fjrstI", r):
		return 3.35
	case r >= '0' && r <= '9', strings.ContainsRune("/acegoz", r):
		return 4.25
	case r == 'E':
		return 5.8
	case strings.ContainsRune("mMW%—…∞→", r):
		return 8.7
	case r >= 'a' && r <= 'z' && r != 'w':
		return 4.75
	}
	if _, isSet := setCharacter(r); !isSet || unicode.In(r, unicode.Cc, unicode.Cf) {
		return 42 // spelt out as its code point
	}
	return 6.65
}

// linesOf estimates the lines that text takes in a box, some of which each line leaves unused.
func linesOf(text string, box float64) float64 {
	return max(1, math.Ceil(widthOf(text)/(0.85*box)))
}

// widestWord is the most that a word, or a piece of one, may take without a place to break. Every
// box that wraps is wider.
const widestWord = 64

// breakable is escape for text that is to wrap. TeX cannot hyphenate a name such as
// de:np=50,f=0.7, so a long word may break after its punctuation, and if need be anywhere.
func breakable(text string) string {
	var set []string
	for word := range strings.SplitSeq(norm.NFC.String(text), " ") {
		if widthOf(word) <= widestWord {
			set = append(set, escape(word))
			continue
		}
		var pieces []string
		for _, piece := range words.Pieces(word) {
			pieces = append(pieces, breakableAnywhere(piece))
		}
		set = append(set, strings.Join(pieces, `\allowbreak{}`))
	}
	return strings.Join(set, " ")
}

func breakableAnywhere(piece string) string {
	if widthOf(piece) <= widestWord {
		return escape(piece)
	}
	const reluctantly = `\penalty500{}`
	var chunks []string
	for _, chunk := range words.Wrap(piece, func(s string) bool { return widthOf(s) <= 20 }) {
		chunks = append(chunks, escape(chunk))
	}
	return strings.Join(chunks, reluctantly)
}

// elided leaves out the middle of a text that is wider than some points, since no page holds a
// float of any size.
func elided(text string, most float64) string {
	width := widthOf(text)
	if width <= most {
		return text
	}
	var kept strings.Builder
	before := 0.0
	isCut := false
	for _, r := range text {
		after := before + characterWidth(r)
		if after <= most/2 || width-before <= most/2 {
			kept.WriteRune(r)
		} else if !isCut {
			kept.WriteRune('…')
			isCut = true
		}
		before = after
	}
	return kept.String()
}
