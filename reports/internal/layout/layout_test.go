package layout

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/reports"
)

// columns has a key and two groups of two.
var columns = slices.Concat(
	reports.Cols(reports.Words, "", "key"),
	reports.Cols(reports.Numbers, "A", "a", "b"),
	reports.Cols(reports.Numbers, "B", "c", "d"),
)

func TestHead(t *testing.T) {
	want := [][]Span{
		{{"", 0, 1}, {"A", 1, 2}, {"B", 3, 2}},
		{{"key", 0, 1}, {"a", 1, 1}, {"b", 2, 1}, {"c", 3, 1}, {"d", 4, 1}},
	}
	if got := Head(columns); !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestSplit(t *testing.T) {
	table := &reports.Table{Columns: columns, Keys: 1}
	table.Add(reports.Body, reports.Texts("k", "a", "b", "c", "d")...)
	for _, c := range []struct {
		name      string
		available float64
		want      string
	}{
		{"all fits", 50, "kabcd"},
		{"between groups, though c would fit", 40, "kab kcd"},
		{"inside a group", 20, "ka kb kc kd"},
		{"nothing fits", 5, "ka kb kc kd"},
	} {
		var parts []string
		for _, part := range Split(table, []float64{10, 10, 10, 10, 10}, c.available) {
			text := ""
			for _, cell := range part.Rows[0].Cells {
				text += cell.Text
			}
			parts = append(parts, text)
		}
		if got := strings.Join(parts, " "); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestRuleAbove(t *testing.T) {
	rows := []reports.Row{
		{Kind: reports.Opening}, {Kind: reports.Continuation}, {Kind: reports.Opening},
		{Kind: reports.Summary}, {Kind: reports.Summary}, {Kind: reports.Body},
	}
	for i, want := range []bool{false, false, true, true, false, true} {
		if got := RuleAbove(rows, i); got != want {
			t.Errorf("row %d: got %t, want %t", i, got, want)
		}
	}
}
