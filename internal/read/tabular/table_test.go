package tabular

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/antipode-bench/antipode/internal/testkit"
)

func tableOf(text string, o Options) *Table {
	return testkit.Must(Parse("f", []byte(text), o))[0]
}

// outline writes rows as "LINE:FIELD/FIELD".
func outline(rows ...Row) string {
	var lines []string
	for _, row := range rows {
		lines = append(lines, fmt.Sprint(row.Line, ":", strings.Join(row.Fields, "/")))
	}
	return strings.Join(lines, " ")
}

func TestSeparators(t *testing.T) {
	for _, c := range []struct{ name, text, given, want string }{
		{"commas and quotes", "a,b\n\"x,y\", 2\n", "", "1:a/b 2:x,y/2"},
		{"semicolons with decimal commas", "a;b\n1,5;2,5\n", "", "1:a/b 2:1,5/2,5"},
		{"tabs with an empty field", "a\t\tc\n", "", "1:a//c"},
		{"pipes", "a|b\n1|2\n", "", "1:a/b 2:1/2"},
		{"spaces with decimal commas", "1,5  2,5\n3,5 4,5\n", "", "1:1,5/2,5 2:3,5/4,5"},
		{"Excel's hint", "sep=;\na,b;c\n", "", "2:a,b/c"},
		{"a given separator", "a;b,c\n", "comma", "1:a;b/c"},
		{"blank rows and fields", "a,b,,\n\n,,\nc,d\n", "", "1:a/b 4:c/d"},
		{"a defused formula", "'=1,'x\n", "", "1:=1/'x"},
	} {
		if got := outline(tableOf(c.text, Options{Separator: c.given}).Rows...); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestFilesThatAreRefused(t *testing.T) {
	for content, want := range map[string]string{
		"\n \n":                                 "f has no rows",
		"\xd0\xcf\x11\xe0":                      "old or encrypted Excel file",
		"PK\x03\x04 and no more":                "f is not a workbook",
		"a,b\nc," + strings.Repeat("x", 10_001): "line 2, column 2: 10,001 bytes in one field",
	} {
		_, err := Parse("f", []byte(content), Options{})
		wantMistake(t, err, want)
	}
}

func TestWorkbook(t *testing.T) {
	book := excelize.NewFile() // its first sheet stays empty
	testkit.Must(book.NewSheet("Runs"))
	twoDecimals := testkit.Must(book.NewStyle(&excelize.Style{NumFmt: 2}))
	err := errors.Join(
		book.SetSheetRow("Runs", "A2", &[]any{"de", 0.5, 0.126}),
		book.SetCellStyle("Runs", "B2", "C2", twoDecimals),
	)
	if err != nil {
		t.Fatal(err)
	}
	content := testkit.Must(book.WriteToBuffer()).String()

	table := tableOf(content, Options{CellFormats: true})
	if got, want := outline(table.Rows...), "2:de/0.5/0.126"; got != want {
		t.Fatalf("got %s, want %s", got, want)
	}
	row := table.Rows[0]
	for column, want := range []string{"de", "0.50", "0.126"} {
		if got := table.Padded(row.At(column), row, column); got != want {
			t.Errorf("column %d is padded to %s, want %s", column, got, want)
		}
	}
	_, err = Parse("f", []byte(content), Options{Sheet: "rums"})
	wantMistake(t, err, `did you mean "Runs"?`)
}
