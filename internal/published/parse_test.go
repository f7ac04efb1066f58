package published_test

import (
	"testing"

	"github.com/antipode-bench/antipode/internal/published"
	"github.com/antipode-bench/antipode/internal/tabular"
)

func TestAColumnOfRemarksIsNoAlgorithm(t *testing.T) {
	rows, _, err := published.Parse("t.csv", []byte("Function,DE,Remarks\nf1,1.5,see text\n"), tabular.Options{})
	if err != nil || len(rows) != 1 || rows[0].Value != 1.5 || rows[0].Note != "see text" {
		t.Errorf("rows %+v, error %v", rows, err)
	}
}
