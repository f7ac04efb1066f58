package studyreport

import (
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/read/foreign"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit"
)

func TestScorecardsOfCases(t *testing.T) {
	for _, c := range []struct {
		path   string
		better vocab.Direction
		want   string
	}{
		{"results/01-solved-as-1e-8", "", "Fern 1.50, Moss 1.50"},
		{"results/07-higher-is-better.csv", "", "Fern 1.00, Moss 2.00, Reed 3.00"},
		{"results/07-higher-is-better.csv", vocab.Lower, "Reed 1.00, Moss 2.00, Fern 3.00"},
		{"results/25-stray-file-in-folder", "", "Left out see 1 warning"},
		{"printed/18-higher-is-better.csv", vocab.Higher, "Ours 1.33, Lynx 1.67, Heron 3.00"},
		{"more/means.csv", "", "χ² = 12.00, p = 0.00053"},
		{"more/means.csv", "", "p = 0.00049 for PSO"},
	} {
		paths := []string{"../../../testdata/cases/" + c.path}
		imported, err := foreign.Import(paths, foreign.Options{Better: c.better})
		if err != nil {
			t.Errorf("%s: %v", c.path, err)
			continue
		}
		report := testkit.Must(
			OfImport(imported.Results, Options{}, imported.Assumed, imported.Warnings))
		if card := strings.Join(strings.Fields(report.Scorecard()), " "); !strings.Contains(card, c.want) {
			t.Errorf("%s: %q is not in %s", c.path, c.want, card)
		}
	}
}
