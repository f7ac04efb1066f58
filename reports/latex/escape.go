package latex

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/antipode-bench/antipode/reports/internal/typeface"
)

// commands sets the characters that are special to TeX, or beyond ASCII, with what every LaTeX has.
var commands = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`,
	'$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '`': `\textasciigrave{}`,
	'<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`, '"': `{''}`, '-': `{-}`,
	'[': `{[}`, '*': `{*}`, // after \\ these would be read as its options
	'–': `{--}`, '—': `{---}`, '‘': "{`}", '’': `{'}`, '“': "{``}", '”': `{''}`,
	'…': `\dots{}`, '\u00a0': `~`, '§': `\S{}`,
	'ß': `\ss{}`, 'ø': `\o{}`, 'Ø': `\O{}`, 'ł': `\l{}`, 'Ł': `\L{}`,
	'æ': `\ae{}`, 'Æ': `\AE{}`, 'œ': `\oe{}`, 'Œ': `\OE{}`, 'ı': `\i{}`,
}

// mathematics holds the characters that are set between dollar signs.
var mathematics = map[rune]string{
	'−': `-`, '±': `\pm`, '×': `\times`, '·': `\cdot`, '≈': `\approx`, '≠': `\neq`,
	'≤': `\leq`, '≥': `\geq`, '→': `\rightarrow`, '∞': `\infty`, '√': `\surd`,
	'○': `\circ`, '•': `\bullet`, '²': `^2`, '³': `^3`, '†': `\dagger`, 'µ': `\mu`,
	'α': `\alpha`, 'β': `\beta`, 'γ': `\gamma`, 'δ': `\delta`, 'ε': `\varepsilon`,
	'ζ': `\zeta`, 'η': `\eta`, 'θ': `\theta`, 'ι': `\iota`, 'κ': `\kappa`,
	'λ': `\lambda`, 'μ': `\mu`, 'ν': `\nu`, 'ξ': `\xi`, 'ο': `o`,
	'π': `\pi`, 'ρ': `\rho`, 'σ': `\sigma`, 'ς': `\varsigma`, 'τ': `\tau`,
	'υ': `\upsilon`, 'φ': `\varphi`, 'χ': `\chi`, 'ψ': `\psi`, 'ω': `\omega`,
	'Γ': `\Gamma`, 'Δ': `\Delta`, 'Θ': `\Theta`, 'Λ': `\Lambda`, 'Ξ': `\Xi`,
	'Π': `\Pi`, 'Σ': `\Sigma`, 'Φ': `\Phi`, 'Ψ': `\Psi`, 'Ω': `\Omega`,
}

// accents maps a combining character to its command.
var accents = map[rune]string{
	0x300: "`", 0x301: `'`, 0x302: `^`, 0x303: `~`, 0x304: `=`, 0x306: `u`, 0x307: `.`,
	0x308: `"`, 0x30a: `r`, 0x30b: `H`, 0x30c: `v`, 0x323: `d`, 0x327: `c`,
}

// escape makes text safe for LaTeX, in ASCII. A character without a command shows as its code
// point.
func escape(text string) string {
	spelt := typeface.Spell(text, setCharacter)
	// A hyphen is braced only to keep two from joining into a dash.
	spelt = strings.ReplaceAll(spelt, "{-}{-}", "-{}-{}")
	return strings.ReplaceAll(spelt, "{-}", "-")
}

// setCharacter returns the LaTeX for a character, and whether there is any.
func setCharacter(r rune) (string, bool) {
	if command, ok := commands[r]; ok {
		return command, true
	}
	if symbol, ok := mathematics[r]; ok {
		return "$" + symbol + "$", true
	}
	parts := []rune(norm.NFD.String(string(r))) // an accented letter falls into letter and accent
	if len(parts) == 2 && unicode.IsLetter(parts[0]) && parts[0] < unicode.MaxASCII {
		accent, ok := accents[parts[1]]
		return `\` + accent + "{" + string(parts[0]) + "}", ok
	}
	return string(r), r < unicode.MaxASCII
}
