package words

import "strings"

// Pieces cuts text after each space and each mark at which a name such as de:np=50,f=0.7 may be
// broken.
func Pieces(text string) (pieces []string) {
	for text != "" {
		end := strings.IndexAny(text, " :,;/_-") + 1
		if end == 0 {
			end = len(text)
		}
		pieces = append(pieces, text[:end])
		text = text[end:]
	}
	return pieces
}

// Wrap breaks text into lines that fit: between its Pieces where it can, and inside one where it
// must. A line has at least one character.
func Wrap(text string, fits func(line string) bool) (lines []string) {
	line := ""
	add := func(more string) {
		if line != "" && !fits(strings.TrimRight(line+more, " ")) {
			lines = append(lines, strings.TrimRight(line, " "))
			line = ""
		}
		line += more
	}
	for _, piece := range Pieces(text) {
		if fits(strings.TrimRight(piece, " ")) {
			add(piece)
			continue
		}
		for _, r := range piece {
			add(string(r))
		}
	}
	return append(lines, line)
}

// Shortened leaves out the middle of a text that has more than so many characters.
func Shortened(text string, most int) string {
	runes := []rune(text)
	if len(runes) <= most {
		return text
	}
	start := runes[:most/2]
	end := runes[len(runes)-most/2+1:]
	return string(start) + "…" + string(end)
}
