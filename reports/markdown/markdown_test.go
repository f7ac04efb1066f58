package markdown_test

import (
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/internal/rendertest"
	"github.com/antipode-bench/antipode/reports/markdown"
)

func TestMarkdown(t *testing.T) {
	_, content := rendertest.Render(t, "r.md", markdown.Render)
	rendertest.Contains(t, string(content),
		`| a\|b | – | 111.12`+"\u00a0≠ |", "# &lt;script&gt;", `\[x\](y)\*\_`,
		"| Name | Group paper | Group ours |", "(figures/fig-1.png)")
}

func TestTextDoesNotBecomeMarkup(t *testing.T) {
	for _, c := range []struct {
		block reports.Block
		want  string
	}{
		{reports.Paragraph{Text: "1. is no list"}, `1\. is no list`},
		{reports.Paragraph{Text: "- nor this"}, `\- nor this`},
		{reports.Paragraph{Text: "a\nb & c"}, "a b &amp; c"},
		{reports.Command("echo ```"), "````sh\necho ```\n````"},
	} {
		doc := &reports.Document{Sections: []reports.Section{{Blocks: []reports.Block{c.block}}}}
		var text strings.Builder
		if err := markdown.Render(&text, doc); err != nil {
			t.Fatal(err)
		}
		rendertest.Contains(t, text.String(), "\n"+c.want+"\n")
	}
}
