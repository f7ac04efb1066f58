package words

import (
	"regexp"
	"slices"
	"strings"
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
