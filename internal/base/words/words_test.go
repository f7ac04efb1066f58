package words

import "testing"

func TestTextForATerminal(t *testing.T) {
	for got, want := range map[string]string{
		Visible("\x1b[2JJäger\r\n"):           `\x1b[2JJäger\r` + "\n",
		Shell("--seed", "a=b", "", "it's $x"): `--seed a=b '' 'it'\''s $x'`,
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
