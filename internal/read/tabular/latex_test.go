package tabular

import (
	"strings"
	"testing"
)

func TestLaTeX(t *testing.T) {
	const source = `\documentclass{article}
\newcommand{\two}[1]{\begin{tabular}{c}#1\end{tabular}}
\begin{document}
% \begin{tabular}{c} old & table \\ \end{tabular}
\resizebox{\textwidth}{!}{\begin{tabular*}{\linewidth}[t]{@{}l*{4}{c}@{}}\toprule[1pt]
\multicolumn{5}{c}{Results} \\
\multirow{2}*{Func.} & \multicolumn{2}{c|}{J\"ager\_DE~\cite{a}} & \multicolumn{2}{c}{R\&D} \\[2pt]
\cmidrule(r){2-3} & Mean & SR & Mean & SR \\ \hline % a & b \\
\rowcolor[gray]{.9} & $\mathbf{1.20\times 10^{-3}}^{\dagger}$ & 80\% & {\bf 2} & 3 \textbf{+} \\
\multirow{-2}{*}{$f_{10}$} &
  \begin{tabular}[c]{@{}c@{}}1.5\\ (0.2)\end{tabular} & \textcolor{red}{$-4$} & 1.5$^{2}$ & 0{,}5
\end{tabular*}}
\begin{tabular}{c} 1 \end{tabular}`
	table := wantGrid(t, source, Options{},
		"Results",
		"Func.|Jäger_DE|Jäger_DE|R&D|R&D",
		"Func.|Mean|SR|Mean|SR",
		"f10|*1.20E-03†|80%|*2|3 +",
		"f10|1.5 (0.2)|-4|1.5^2|0,5")
	wantAssumed(t, table, "the first of several LaTeX tables, on line 5")
	if got := table.Rows[4].Line; got != 10 {
		t.Errorf("the last row is on line %d, want 10", got)
	}
}

func TestLaTeXRowsAlone(t *testing.T) {
	wantGrid(t, "F & A \\\\ \\hline\nF1 & 1,5 \\\\\n", Options{}, "F|A", "F1|1,5")
	wantGrid(t, "f,a\nx&y\\\\z,\\begin{tabular}\n", Options{}, "f|a", `x&y\\z|\begin{tabular}`)
}

func TestLaTeXThatIsRefused(t *testing.T) {
	const opening = "\\begin{tabular}{cc}\na & b \\\\\n"
	wantRefusal(t, opening+`\textbf{1 & 2`, "the braces do not match")
	wantRefusal(t, opening+strings.Repeat("{", 101), "101 levels of braces")
	wantRefusal(t, opening+`\multicolumn{99999999999}{c}{x}`, "line 3, column 1: a cell spans more")
}

func TestMarkdown(t *testing.T) {
	const source = "Some prose, with commas.\n\n" +
		"F | *A*\\|B | C_1_2\n" +
		":-: | --- | --:\n" +
		"`f_1` | __1.5__<br>(0.2) | <b>2×10<sup>-3</sup></b>\n" +
		"$f_2$ | 1 &plusmn; 2 **+** | $1.5 \\pm 0.1$<sup>†</sup>\n" +
		"\n| a | b |\n|---|---|\n"
	table := wantGrid(t, source, Options{},
		"F|A|B|C_1_2", "f_1|*1.5 (0.2)|*2E-03", "f2|1 ± 2 +|1.5 ± 0.1†")
	wantAssumed(t, table, "the first of several Markdown tables, on line 3")
	wantGrid(t, "a|b\n-|-\n1|2\n", Options{}, "a|b", "-|-", "1|2")
}
