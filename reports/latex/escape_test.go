package latex

import "testing"

func TestEscape(t *testing.T) {
	for _, c := range []struct{ text, want string }{
		{"50% & a_b", `50\% \& a\_b`},
		{`\x{}`, `\textbackslash{}x\{\}`},
		{"a-b --seed", "a-b -{}-{}seed"},
		{"Demšar", `Dem\v{s}ar`},
		{"σ ≤ 1", `$\sigma$ $\leq$ 1`},
		{"差", "(U+5DEE)"},
	} {
		if got := escape(c.text); got != c.want {
			t.Errorf("%q gives %q, want %q", c.text, got, c.want)
		}
	}
}
