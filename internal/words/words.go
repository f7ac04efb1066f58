// Package words puts numbers and lists into English sentences.
package words

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

// Number writes a whole number with separators between thousands.
func Number(n int) string { return message.NewPrinter(language.English).Sprint(n) }

// Count writes "1 run" or "2 runs".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Number(n) + " " + noun
}

// Range writes "1 to 5 runs", or a Count if the ends are equal.
func Range(from, to int, noun string) string {
	if from == to {
		return Count(to, noun)
	}
	return Number(from) + " to " + Count(to, noun)
}

// List writes "a, b and c".
func List(items []string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + " and " + items[len(items)-1]
}

// Wrap breaks text at spaces into lines of at most width characters, where its words allow.
func Wrap(text string, width int) (lines []string) {
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && utf8.RuneCountInString(lines[last]+word) < width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
