// Package words puts numbers, lists and commands into text.
package words

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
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

// Exact writes the shortest text that reads back as the same value, with an exponent only where one
// helps.
func Exact(v float64) string {
	if size := math.Abs(v); size >= 1e-4 && size < 1e15 {
		return strconv.FormatFloat(v, 'f', -1, 64)
	}
	return strconv.FormatFloat(v, 'g', -1, 64)
}

// Capital returns text with its first letter in upper case.
func Capital(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if size == 0 {
		return text
	}
	return string(unicode.ToUpper(first)) + text[size:]
}

// Verb returns the form of a verb that goes with a count.
func Verb(n int, singular, plural string) string {
	if n == 1 {
		return singular
	}
	return plural
}

// Sentences joins those that are not empty.
func Sentences(sentences ...string) string {
	isEmpty := func(s string) bool { return s == "" }
	return strings.Join(slices.DeleteFunc(slices.Clone(sentences), isEmpty), " ")
}

// Ordinal words a place, counted from 1: "third", or "23rd".
func Ordinal(n int) string {
	spelt := strings.Fields("first second third fourth fifth sixth seventh eighth ninth tenth")
	switch {
	case n <= len(spelt):
		return spelt[n-1]
	case n%100/10 == 1 || n%10 == 0 || n%10 > 3:
		return fmt.Sprint(n, "th")
	}
	return fmt.Sprint(n, []string{"st", "nd", "rd"}[n%10-1])
}
