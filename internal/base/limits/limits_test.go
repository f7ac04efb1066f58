package limits

import (
	"testing"

	"github.com/antipode-bench/antipode/internal/base/usage"
)

func TestLimits(t *testing.T) {
	if err := Check(1000, 1000, "runs"); err != nil {
		t.Errorf("the limit itself is refused: %v", err)
	}
	for _, c := range []struct {
		err  error
		want string
	}{
		{Check(1001, 1000, "runs"), "1,001 runs, beyond the limit of 1,000"},
		{TooLarge("a.csv", 3*1024*1024), "a.csv is larger than the limit of 3 MB"},
	} {
		if !usage.IsMistake(c.err) || c.err.Error() != c.want {
			t.Errorf("got %v, want the mistake %q", c.err, c.want)
		}
	}
}
