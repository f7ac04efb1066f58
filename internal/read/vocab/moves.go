package vocab

import "strings"

// Moves reports whether a setting takes the optimum from where its suite has it.
func (s Setting) Moves() bool {
	for pair := range strings.SplitSeq(string(s), ";") {
		key, value, _ := strings.Cut(pair, "=")
		if (key == "shift" || key == "tr") && value != "0" {
			return true
		}
	}
	return false
}
