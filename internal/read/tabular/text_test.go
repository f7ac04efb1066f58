package tabular

import (
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/base/usage"
)

func wantMistake(t *testing.T, err error, want string) {
	t.Helper()
	if !usage.IsMistake(err) || !strings.Contains(err.Error(), want) {
		t.Errorf("error %v, want the mistake %q", err, want)
	}
}

func TestDecode(t *testing.T) {
	for _, c := range []struct{ name, content, given, want, assumed string }{
		{"UTF-8 with a mark", "\xef\xbb\xbfä", "", "ä", ""},
		{"a combining accent", "a\u0308", "", "ä", ""},
		{"line ends", "a\r\nb\rc\r\r\nd\x1a", "", "a\nb\nc\nd", ""},
		{"UTF-16 with a mark", "\xff\xfe\xe4\x00", "", "ä", "encoding utf-16le (--encoding)"},
		{"UTF-16 without", "\x00a\x00b\x00c", "", "abc", "encoding utf-16be (--encoding)"},
		{"a code page", "J\xe4ger", "", "Jäger", "encoding windows-1252 (--encoding)"},
		{"a given encoding", "J\x8ager", "mac-roman", "Jäger", ""},
	} {
		got, assumed, err := Decode("f", []byte(c.content), c.given)
		if err != nil || got != c.want || assumed != c.assumed {
			t.Errorf("%s: got %q, %q and %v", c.name, got, assumed, err)
		}
	}
	_, _, err := Decode("f", []byte("äö\n\xe4"), "")
	wantMistake(t, err, "f, line 2: this is not utf-8 text")
}
