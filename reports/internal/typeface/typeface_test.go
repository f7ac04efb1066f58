package typeface

import "testing"

func TestPrintable(t *testing.T) {
	for _, c := range []struct{ text, want string }{
		{"Jäger σ Ж", "Jäger σ Ж"},
		{"a\u0308", "ä"},
		{"a\tb\nc", "a b c"},
		{"差", "(U+5DEE)"},
		{"\x1b", "(U+001B)"},
		{"a\u200db", "a(U+200D)b"},
	} {
		if got := Sans.Printable(c.text); got != c.want {
			t.Errorf("%q gives %q, want %q", c.text, got, c.want)
		}
	}
}
