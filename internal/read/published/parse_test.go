package published_test

import (
	"errors"
	"fmt"
	"strings"

	"github.com/xuri/excelize/v2"

	"testing"

	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/testkit"
)

func TestAColumnOfRemarksIsNoAlgorithm(t *testing.T) {
	rows, _, err := published.Parse("t.csv", []byte("Function,DE,Remarks\nf1,1.5,see text\n"), published.Options{})
	if err != nil || len(rows) != 1 || rows[0].Value != 1.5 || rows[0].Note != "see text" {
		t.Errorf("rows %+v, error %v", rows, err)
	}
}

func TestThePrecisionOfAZero(t *testing.T) {
	for values, want := range map[string]float64{
		"0": 0, "0.00E+00": 0, "0.00": 0.005, "0 12": 0, "0 1.5 2.125": 0.0005, "0 1.5 2.1E-09": 0, "3 2.125": 0.5,
	} {
		text := "function,algorithm,metric,value\n"
		for i, value := range strings.Fields(values) {
			text += fmt.Sprintf("f%d,a,mean,%s\n", i, value)
		}
		rows, _, err := published.Parse("t.csv", []byte(text), published.Options{})
		if err != nil || rows[0].Rounding(0) != want {
			t.Errorf("the first of %s: ±%v, want ±%v; %v", values, rows[0].Rounding(0), want, err)
		}
	}
}

func TestACellsFormatGivesItsPrecision(t *testing.T) {
	for _, c := range []struct {
		value        float64
		format, want string
	}{{0, "0.00E+00", "0.00E+00"}, {0, "0.000", "0.000"}, {0.5, "0.000", "0.500"}, {0.125, "0.0", "0.125"}, {0.5, "0%", "0.5"}} {
		book := excelize.NewFile()
		style := testkit.Must(book.NewStyle(&excelize.Style{CustomNumFmt: &c.format}))
		err := errors.Join(book.SetSheetRow("Sheet1", "A1", &[]any{"function", "algorithm", "mean"}),
			book.SetSheetRow("Sheet1", "A2", &[]any{"f1", "a", c.value}), book.SetCellStyle("Sheet1", "C2", "C2", style))
		rows, _, parseErr := published.Parse("t.xlsx", testkit.Must(book.WriteToBuffer()).Bytes(), published.Options{})
		if err != nil || parseErr != nil || rows[0].Text != c.want {
			t.Errorf("%v as %s: %+v, want %s; %v, %v", c.value, c.format, rows, c.want, err, parseErr)
		}
	}
}
