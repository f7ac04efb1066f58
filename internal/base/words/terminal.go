package words

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

var shellSafe = regexp.MustCompile(`^[\w./:,+-][\w./:,+=-]*$`)

// Shell joins words for a POSIX shell, so that each stays one word, and inert.
func Shell(words ...string) string {
	quoted := slices.Clone(words)
	for i, word := range words {
		if !shellSafe.MatchString(word) {
			quoted[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(quoted, " ")
}

// Visible spells out the control characters in users' text, which a terminal would obey. Line
// breaks stay.
func Visible(text string) string {
	return control.ReplaceAllStringFunc(text, func(c string) string {
		return strings.Trim(strconv.Quote(c), `"`)
	})
}

// control matches every control character but the line feed.
var control = regexp.MustCompile(`[^\P{Cc}\n]`)

// Labelled sets text for a terminal, wrapped beside a short label. Empty text gives nothing.
func Labelled(label, text string) (block string) {
	const width = 88
	var lines []string
	for word := range strings.FieldsSeq(text) {
		last := len(lines) - 1
		if last >= 0 && utf8.RuneCountInString(lines[last]+word) < width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	for _, line := range lines {
		block += fmt.Sprintf("  %-8s %s\n", label, line)
		label = ""
	}
	return block
}
