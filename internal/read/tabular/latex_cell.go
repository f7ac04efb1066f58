package tabular

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/limits"
)

// A richText is the text of a cell, and whether it counts as bold. Its first digit decides that,
// since a bold mark or sd makes no bold mean.
type richText struct {
	text     []byte
	bold     bool
	hasDigit bool
}

func (r *richText) write(text string, bold bool) {
	r.text = append(r.text, text...)
	if !r.hasDigit && strings.TrimSpace(text) != "" {
		r.bold = bold
		r.hasDigit = strings.ContainsAny(text, "0123456789")
	}
}

func (r *richText) String() string { return strings.Join(strings.Fields(string(r.text)), " ") }

// A texCell is a cell as LaTeX would print it.
type texCell struct {
	richText
	rows, columns int // that it spans, or 0
	math          bool
	depth         int
}

func typeset(source string) *texCell {
	cell := &texCell{}
	cell.print(source, false)
	return cell
}

// texSymbols are the tokens that print something else than themselves.
var texSymbols = map[string]string{
	`\pm`: "±", `\textpm`: "±", `\times`: "×", `\texttimes`: "×", `\cdot`: "·", `\ast`: "*",
	`\approx`: "≈", `\thickapprox`: "≈", `\simeq`: "≈", `\cong`: "≈", `\approxeq`: "≈",
	`\sim`: "~", `\thicksim`: "~", `\textasciitilde`: "~", `\equiv`: "=",
	`\dagger`: "†", `\dag`: "†", `\textdagger`: "†", `\S`: "§", `\textsection`: "§",
	`\ddagger`: "‡", `\ddag`: "‡", `\textdaggerdbl`: "‡",
	`\textminus`: "−", `\textendash`: "–", `\textemdash`: "—", `\infty`: "∞",
	`\uparrow`: "↑", `\downarrow`: "↓", `\leftrightarrow`: "↔", `\bullet`: "•", `\circ`: "∘",
	`\le`: "≤", `\leq`: "≤", `\ge`: "≥", `\geq`: "≥", `\textless`: "<", `\textgreater`: ">",
	`\alpha`: "α", `\beta`: "β", `\gamma`: "γ", `\delta`: "δ", `\epsilon`: "ε", `\varepsilon`: "ε",
	`\eta`: "η", `\theta`: "θ", `\lambda`: "λ", `\mu`: "μ", `\pi`: "π", `\rho`: "ρ", `\sigma`: "σ",
	`\tau`: "τ", `\phi`: "φ", `\chi`: "χ", `\omega`: "ω", `\Delta`: "Δ",
	`\min`: "min", `\max`: "max", `\slash`: "/", `\backslash`: `\`, `\textbackslash`: `\`,
	`\%`: "%", `\&`: "&", `\_`: "_", `\#`: "#", `\$`: "$", `\{`: "{", `\}`: "}",
	`\textunderscore`: "_", `\newline`: " ", `\quad`: " ", `\qquad`: " ", `\;`: " ",
	"~": " ", "&": " ",
}

// texAccents are the combining characters of the accents.
var texAccents = map[string]string{
	`\"`: "\u0308", `\'`: "\u0301", "\\`": "\u0300", `\^`: "\u0302", `\~`: "\u0303",
	`\v`: "\u030c", `\c`: "\u0327",
}

// texUnprinted says how many leading arguments of a macro are no text of the cell.
var texUnprinted = map[string]int{
	`\cline`: 1, `\hhline`: 1, `\cdashline`: 1, `\specialrule`: 3, `\Xhline`: 1, `\Xcline`: 2,
	`\noalign`: 1, `\rule`: 2, `\arrayrulecolor`: 1,
	`\cellcolor`: 1, `\rowcolor`: 1, `\color`: 1, `\textcolor`: 1, `\colorbox`: 1, `\SetCell`: 1,
	`\hspace`: 1, `\vspace`: 1, `\phantom`: 1, `\hphantom`: 1, `\vphantom`: 1, `\fontsize`: 2,
	`\rotatebox`: 1, `\raisebox`: 1, `\scalebox`: 1, `\resizebox`: 2, `\parbox`: 1,
	`\tabincell`: 1, `\setlength`: 2, `\renewcommand`: 2, `\end`: 1,
	`\cite`: 1, `\citep`: 1, `\citet`: 1, `\ref`: 1, `\label`: 1, `\caption`: 1,
	`\footnote`: 1, `\tnote`: 1,
}

// texWithOptions matches the other macros after which brackets are no text.
var texWithOptions = regexp.MustCompile(
	`rule$|stack$|box$|^\\(makecell|thead|addlinespace|hdashline|num|bigstrut|footnotemark)$`)

// print adds what some source prints. A switch to bold lasts to the end of that source.
func (c *texCell) print(source string, bold bool) {
	if c.depth > limits.Nesting {
		c.write(source, bold)
		return
	}
	c.depth++
	defer func() { c.depth-- }()
	s := &texScanner{rest: source}
	for s.rest != "" {
		if s.rest[0] == '{' {
			c.print(s.argument(), bold)
			continue
		}
		switch token := s.next(); token {
		case `\bf`, `\bfseries`, `\boldmath`:
			bold = true
		case `\textbf`, `\mathbf`, `\bm`, `\boldsymbol`, `\pmb`:
			c.print(s.argument(), true)
		case "$", `\(`, `\)`:
			c.math = !c.math
		case "^", `\textsuperscript`:
			c.raise(s.argument(), bold)
		default:
			c.printToken(token, s, bold)
		}
	}
}

func (c *texCell) printToken(token string, s *texScanner, bold bool) {
	switch {
	case token == `\multicolumn`:
		c.columns = spanCount(s.argument())
		s.skipArguments(1)
	case token == `\multirow`:
		s.skipOptions("[", "]")
		c.rows = spanCount(s.argument())
		s.skipArguments(1)
		s.skipOptions("[", "]")
	case token == `\cmidrule`:
		s.skipOptions("[", "]")
		s.skipOptions("(", ")")
		s.skipArguments(1)
	case token == `\begin`:
		s.skipColumns(s.argument())
	case token == `\\`:
		s.skipRowGap()
		c.write(" ", bold)
	case token == `\diagbox`, token == `\backslashbox`: // the first text heads the column
		s.skipOptions("[", "]")
		c.print(s.argument(), bold)
		s.argument()
	case token == "-" && !c.math && strings.HasPrefix(s.rest, "-"):
		s.rest = strings.TrimLeft(s.rest, "-")
		c.write("–", bold)
	case token == "_" && (c.math || strings.HasPrefix(s.rest, "{")):
	case token == `\ `:
		c.write(" ", bold)
	case texSymbols[token] != "":
		c.write(texSymbols[token], bold)
	case texAccents[token] != "":
		c.print(s.argument(), bold)
		c.write(texAccents[token], bold)
	case texUnprinted[token] > 0:
		s.rest = strings.TrimPrefix(s.rest, "*")
		s.skipArguments(texUnprinted[token])
	case token[0] != '\\':
		c.write(token, bold)
	case texWithOptions.MatchString(token):
		s.skipOptions("[", "]")
	}
}

// spanCount reads the count of \multirow, which may be a fraction that only shifts the text.
func spanCount(argument string) int {
	whole, _, _ := strings.Cut(strings.TrimSpace(argument), ".")
	count, _ := strconv.ParseInt(whole, 10, 32) // 0 if it is no number, and clipped if too large
	return int(count)
}

// raise prints a superscript. Digits keep a caret, or they would join the number before them.
func (c *texCell) raise(source string, bold bool) {
	inner := &texCell{math: true, depth: c.depth}
	inner.print(source, bold)
	text := strings.ReplaceAll(inner.String(), " ", "")
	if strings.ContainsAny(text, "0123456789") {
		text = "^" + text
	}
	c.write(text, bold)
}
