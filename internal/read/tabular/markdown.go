package tabular

import (
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
)

var markdownTable = container{fits: isMarkdown, fill: fillMarkdown}

var markdownRule = regexp.MustCompile(`^\|?\s*:?-+:?\s*([|+]\s*:?-+:?\s*)+\|?$`)

// isRule reports whether a line is the one under a header. Lone dashes may be missing values.
func isRule(line string) bool {
	isDrawn := strings.Contains(line, "--") || strings.Contains(line, ":-") ||
		strings.Contains(line, "-:") || strings.Contains(line, "|-|-|") && line[0] == '|'
	return isDrawn && strings.Contains(line, "|") &&
		markdownRule.MatchString(strings.TrimSpace(line))
}

// markdownHeader returns the index of the first line that has pipes and a rule below it, or −1.
func markdownHeader(lines []string) int {
	for i := 1; i < len(lines); i++ {
		if isRule(lines[i]) && strings.Contains(lines[i-1], "|") {
			return i - 1
		}
	}
	return -1
}

func isMarkdown(text string, _ Options) bool {
	sample := opening(text)
	return strings.Contains(sample, "|") && markdownHeader(strings.Split(sample, "\n")) >= 0
}

func fillMarkdown(t *Table, text string) error {
	lines := strings.Split(text, "\n")
	first := markdownHeader(lines)
	at := max(0, first)
	for ; at < len(lines) && strings.Contains(lines[at], "|"); at++ {
		if isRule(lines[at]) {
			continue
		}
		row := Row{Line: at + 1}
		for column, source := range markdownCells(lines[at]) {
			cell := markdownText(source)
			row.set(column, cell.String(), cell.bold)
		}
		if err := t.addRow(row); err != nil {
			return err
		}
	}
	assumed := "a Markdown table"
	if slices.ContainsFunc(lines[at:], isRule) {
		assumed = fmt.Sprintf("the first of several Markdown tables, on line %d; "+
			"the others are left out", first+1)
	}
	t.Assumed = append(t.Assumed, assumed)
	return nil
}

// withoutFence blanks the two lines of a code fence around a whole text.
func withoutFence(text string) string {
	const fence = "```"
	opener, inner, _ := strings.Cut(text, "\n")
	inner, closes := strings.CutSuffix(strings.TrimRight(inner, " \n"), "\n"+fence)
	if !strings.HasPrefix(opener, fence) || !closes {
		return text
	}
	return "\n" + inner + "\n"
}

func markdownCells(line string) []string {
	line = strings.ReplaceAll(line, `\|`, "&#124;")
	return strings.Split(strings.TrimPrefix(strings.TrimSpace(line), "|"), "|")
}

// markup matches an escape, mathematics, code, a link, a superscript, a tag or bold.
var markup = regexp.MustCompile(`\\[[:punct:]]|\$[^$]+\$|` + "`[^`]*`" +
	`|\[[^\]]*\]\([^)]*\)|<sup>.*?</sup>` +
	`|</?(?i:b|strong|br|i|em|u|ins|sub|span|font|mark)\b[^>]*>` +
	`|\*\*\*?|\b__|__\b`)

var (
	boldMarkup = regexp.MustCompile(`(?i)^(\*\*|__|</?(b|strong)>)`)
	italics    = regexp.MustCompile(`^\*([^*]+)\*([^*]*)$|^_([^_]+)_([^_\pL\d]*)$`)
)

// markdownText returns what a cell shows.
func markdownText(source string) *richText {
	source = italics.ReplaceAllString(strings.TrimSpace(source), "$1$2$3$4")
	cell := &texCell{}
	bold := false
	done := 0
	for _, at := range markup.FindAllStringIndex(source, -1) {
		cell.write(html.UnescapeString(source[done:at[0]]), bold)
		done = at[1]
		switch found := source[at[0]:at[1]]; {
		case boldMarkup.MatchString(found):
			bold = !bold
		case found[0] == '\\':
			cell.write(found[1:], bold)
		case found[0] == '$':
			cell.print(found, bold)
		case found[0] == '`':
			cell.write(strings.Trim(found, "`"), bold)
		case found[0] == '[':
			cell.write(found[1:strings.IndexByte(found, ']')], bold)
		case strings.HasPrefix(found, "<sup>"):
			cell.raise(html.UnescapeString(found[len("<sup>"):len(found)-len("</sup>")]), bold)
		case strings.HasPrefix(strings.ToLower(found), "<br"):
			cell.write(" ", bold)
		}
	}
	cell.write(html.UnescapeString(source[done:]), bold)
	return &cell.richText
}
