package published_test

import (
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/read/published"
)

func FuzzTypedTable(f *testing.F) {
	f.Add("Function,DE,Mine\nf1,4.1E-02 ± 1.2E-02 +,2.0E-03 (6.0E-04)\n")
	f.Add("table,function,algorithm,setting,metric,value\n1,f1,de,dim=10,mean,3.5E-06\n")
	f.Add("function;algorithm;mean;sd;mark\nf1;de;0,5;0,25;+\n")
	f.Fuzz(func(t *testing.T, text string) {
		rows, _, err := published.Parse("table.csv", []byte(text), published.Options{})
		if err == nil && len(rows) == 0 || err != nil && !strings.Contains(err.Error(), "table.csv") {
			t.Errorf("%d rows, and the error %v", len(rows), err)
		}
	})
}
