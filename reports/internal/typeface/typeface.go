// Package typeface holds the embedded Liberation fonts, which cover Latin, Greek and Cyrillic.
package typeface

import (
	"fmt"
	"strings"
	"sync"
	"unicode"

	"codeberg.org/go-fonts/liberation/liberationmonoregular"
	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-fonts/liberation/liberationserifbold"
	"codeberg.org/go-fonts/liberation/liberationserifregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/text/unicode/norm"
)

// A Face names one font.
type Face string

// The faces.
const (
	Serif     Face = "serif"
	SerifBold Face = "serifbold"
	Sans      Face = "sans"
	SansBold  Face = "sansbold"
	Mono      Face = "mono"
)

var files = map[Face][]byte{
	Serif:     liberationserifregular.TTF,
	SerifBold: liberationserifbold.TTF,
	Sans:      liberationsansregular.TTF,
	SansBold:  liberationsansbold.TTF,
	Mono:      liberationmonoregular.TTF,
}

// TTF returns the face's font file.
func (f Face) TTF() []byte { return files[f] }

var parsed = sync.OnceValue(func() map[Face]*sfnt.Font {
	fonts := map[Face]*sfnt.Font{}
	for face, file := range files {
		font, err := sfnt.Parse(file)
		if err != nil {
			panic(fmt.Sprintf("embedded font %s: %v", face, err))
		}
		fonts[face] = font
	}
	return fonts
})

// Printable replaces each character that the face lacks with its code point.
func (f Face) Printable(text string) string {
	return Spell(text, func(r rune) (string, bool) {
		if r < unicode.MaxASCII {
			return string(r), true
		}
		glyph, err := parsed()[f].GlyphIndex(nil, r)
		return string(r), err == nil && glyph != 0 && r <= 0xffff
	})
}

// Spell passes text through a function that sets one character, and shows the code point where it
// cannot. Line breaks and tabs become spaces.
func Spell(text string, set func(rune) (string, bool)) string {
	var b strings.Builder
	for _, r := range norm.NFC.String(text) {
		if r == '\n' || r == '\r' || r == '\t' {
			r = ' '
		}
		if s, ok := set(r); ok && !unicode.In(r, unicode.Cc, unicode.Cf) {
			b.WriteString(s)
		} else {
			fmt.Fprintf(&b, "(U+%04X)", r)
		}
	}
	return b.String()
}
