package tabular

import (
	"regexp"
	"slices"
	"strings"
)

var (
	loneExponent = regexp.MustCompile(`^[-−–]?\d{1,3}$`)
	// barePower is a power of ten that has lost its exponent.
	barePower = regexp.MustCompile(`\d ?× ?10($|[ )])`)
)

// mendExponents undoes what pdftotext does to raised exponents. It may set one apart from its 10,
// end the line there, or give the exponents a line of their own above.
func mendExponents(lines []pdfLine) (mended []pdfLine) {
	endedEarly := false
	for _, line := range lines {
		words, endsInExponent := joinExponents(line.words)
		if last := len(mended) - 1; last >= 0 {
			above := mended[last]
			if lowered, fits := lowerExponents(above.words, words); fits {
				words = lowered
				mended = mended[:last]
			} else if endedEarly && words[0].left >= above.words[len(above.words)-1].right {
				words = slices.Concat(above.words, words)
				line.number = above.number
				mended = mended[:last]
			}
		}
		endedEarly = endsInExponent
		mended = append(mended, lineOf(line.number, words))
	}
	return mended
}

// isBareTen reports whether a word is the 10 of a power, with no exponent.
func isBareTen(words []piece, i int) bool {
	return strings.HasSuffix(words[i].text, "×10") ||
		words[i].text == "10" && i > 0 && strings.HasSuffix(words[i-1].text, "×")
}

// joinExponents closes a single space between a 10 and its exponent.
func joinExponents(words []piece) (joined []piece, endsInOne bool) {
	for _, word := range words {
		last := len(joined) - 1
		endsInOne = last >= 0 && isBareTen(joined, last) && word.left-joined[last].right == 1 &&
			loneExponent.MatchString(word.text)
		if endsInOne {
			joined[last] = piece{joined[last].with(word.extent), joined[last].text + word.text}
		} else {
			joined = append(joined, word)
		}
	}
	return joined, endsInOne
}

// lowerExponents gives each bare 10 of a line its exponent, if the line above has just those.
func lowerExponents(above, words []piece) (lowered []piece, fits bool) {
	lowered = slices.Clone(words)
	for i := range words {
		if !isBareTen(words, i) {
			continue
		}
		if len(above) == 0 || !loneExponent.MatchString(above[0].text) {
			return nil, false
		}
		lowered[i].text += above[0].text
		above = above[1:]
	}
	return lowered, len(above) == 0
}
