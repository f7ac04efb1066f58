package latex_test

import (
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/reports/internal/rendertest"
	"github.com/antipode-bench/antipode/reports/latex"
)

func TestLaTeXCompiles(t *testing.T) {
	dir, content := rendertest.Render(t, "r.tex", latex.Render)
	rendertest.Contains(t, string(content), `\toprule`, `\cmidrule(lr){2-3}`)
	log := testkit.Tool(t, dir, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "r.tex")
	if strings.Contains(log, "Overfull \\hbox") {
		t.Errorf("something is too wide:\n%s", log)
	}
	text := testkit.Tool(t, dir, "pdftotext", "r.pdf", "-")
	rendertest.Contains(t, text, `\input{x}`, "(U+5DEE)", "a|b", "row149")
}
