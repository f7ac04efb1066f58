package tabular

import (
	"regexp"
	"strings"
	"unicode/utf8"
)

// A texScanner takes tokens and arguments from the front of LaTeX source.
type texScanner struct{ rest string }

// next returns a macro with its backslash, or one character, or "" at the end.
func (s *texScanner) next() string {
	_, size := utf8.DecodeRuneInString(s.rest)
	if strings.HasPrefix(s.rest, `\`) {
		for size < len(s.rest) && isASCIILetter(s.rest[size]) {
			size++
		}
		if size == 1 {
			_, symbol := utf8.DecodeRuneInString(s.rest[1:])
			size += symbol
		}
	}
	token := s.rest[:size]
	s.rest = s.rest[size:]
	return token
}

func isASCIILetter(b byte) bool { return b|0x20 >= 'a' && b|0x20 <= 'z' }

func (s *texScanner) skipSpace() { s.rest = strings.TrimLeft(s.rest, " \t\n") }

// argument returns what a group holds, or else one token.
func (s *texScanner) argument() string {
	s.skipSpace()
	if token := s.next(); token != "{" {
		return token
	}
	start := s.rest
	for depth := 1; s.rest != ""; {
		switch s.next() {
		case "{":
			depth++
		case "}":
			depth--
		}
		if depth == 0 {
			return start[:len(start)-len(s.rest)-1]
		}
	}
	return start
}

// skipOptions passes over any arguments between two brackets, such as "[" and "]".
func (s *texScanner) skipOptions(left, right string) {
	for {
		inner, opens := strings.CutPrefix(strings.TrimLeft(s.rest, " "), left)
		if !opens {
			return
		}
		_, after, closes := strings.Cut(inner, right)
		if !closes {
			return
		}
		s.rest = after
	}
}

// skipArguments passes over so many arguments, and the optional ones before each.
func (s *texScanner) skipArguments(count int) {
	for range count {
		s.skipOptions("[", "]")
		s.argument()
	}
}

// skipColumns passes over the width and the alignment with which an environment opens.
func (s *texScanner) skipColumns(environment string) {
	switch environment {
	case "tabular*", "tabularx", "tabulary":
		s.skipArguments(2)
	default:
		s.skipArguments(1)
	}
}

var rowGap = regexp.MustCompile(`^\*?( *\[ *-?[\d.]* *(\\\w+|[a-z]{2}) *\])?`)

// skipRowGap passes over the length that may follow \\.
func (s *texScanner) skipRowGap() { s.rest = s.rest[len(rowGap.FindString(s.rest)):] }
