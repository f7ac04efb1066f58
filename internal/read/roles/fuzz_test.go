package roles_test

import (
	"testing"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/roles"
	"github.com/antipode-bench/antipode/internal/read/tabular"
)

func FuzzRead(f *testing.F) {
	for i, seed := range []string{
		"algorithm,problem,run,evals,error\nX,p,1,1,2\nX,p,1,2,1\n",
		"F,X,,Y,\n,Mean,Std,Mean,Std\nF1,1 +,2,3,4\nw/t/l,1/0/0\n",
		"Function,,M,fmin,X\nD=10\nF1,Ave,2,0,1 (2)\n,SR,,,80%\nRank,,,,1\n",
		",F1,F2\nX,1,2\n,F3,F4\nX,3,4\n",
		"1,2\n3,4\n",
	} {
		f.Add(seed, i%2 == 0, uint8(i), uint8(0))
	}
	f.Fuzz(func(t *testing.T, text string, printed bool, rows, columns uint8) {
		tables, err := tabular.Parse("t.csv", []byte(text), tabular.Options{})
		if err != nil {
			return
		}
		pick := func(kinds []string, i uint8) string {
			return append([]string{""}, kinds...)[int(i)%(len(kinds)+1)]
		}
		reader := roles.Reader{Printed: printed}
		reader.Rows = pick(roles.RowKinds, rows)
		reader.ColumnsAre = pick(roles.ColumnKinds, columns)
		err = reader.Read("t.csv", tables, func(n roles.Number) error {
			if !printed && (n.Algorithm == "" || n.Problem == "") {
				t.Errorf("a number that is nobody's: %+v", n)
			}
			return nil
		})
		if err != nil && !usage.IsMistake(err) {
			t.Errorf("not marked as a user's mistake: %v", err)
		}
	})
}
