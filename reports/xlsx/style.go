package xlsx

import (
	"cmp"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/antipode-bench/antipode/reports"
)

// A look is the part of a cell's style that reports use.
type look struct {
	bold, grey, link, wrap bool
	indent                 bool // keeps text off the number on its left
	ruleAbove, ruleBelow   bool
	size                   float64
	align                  string
	tint                   string
	numberFormat           string
}

var headLook = look{bold: true, tint: "EDEDED", ruleBelow: true}

// style returns the workbook's number for a look, and adds the look if it is new.
func (b *book) style(l look) int {
	if id, ok := b.styles[l]; ok {
		return id
	}
	style := excelize.Style{
		Font:      &excelize.Font{Family: "Arial", Bold: l.bold, Size: cmp.Or(l.size, 10)},
		Alignment: &excelize.Alignment{Horizontal: l.align, Vertical: "top", WrapText: l.wrap},
	}
	if l.indent {
		style.Alignment.Indent = 1
	}
	if l.grey {
		style.Font.Color = "5F5F5F"
	}
	if l.link {
		style.Font.Color = "005A9C"
	}
	if l.tint != "" {
		style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{l.tint}}
	}
	if l.numberFormat != "" {
		style.CustomNumFmt = &l.numberFormat
	}
	if l.ruleAbove {
		style.Border = append(style.Border, thinRule("top"))
	}
	if l.ruleBelow {
		style.Border = append(style.Border, thinRule("bottom"))
	}
	id, err := b.file.NewStyle(&style)
	b.check(err)
	b.styles[l] = id
	return id
}

func thinRule(side string) excelize.Border {
	return excelize.Border{Type: side, Color: "999999", Style: 1}
}

// numberFormat shows a cell's value as its text does.
func numberFormat(cell reports.Cell) string {
	f := cell.Format
	code := "0"
	if f.Decimals > 0 {
		code += "." + strings.Repeat("0", f.Decimals)
	}
	if strings.Contains(cell.Text, "E") {
		code += "E+00"
	}
	if f.Signed {
		return "+" + code + ";-" + code + ";" + code
	}
	return code
}
