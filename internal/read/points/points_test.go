package points_test

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/antipode-bench/antipode/internal/read/points"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/yao13"
)

func TestAnyLineEndCountsOnce(t *testing.T) {
	sphere := func(dim int) (suites.Problem, error) { return yao13.Problems(dim)[0], nil }
	for _, end := range []string{"\n", "\r\n", "\r"} {
		text := strings.Join([]string{"1 2", "", "3,4", "x"}, end)
		for _, input := range []io.Reader{strings.NewReader(text), iotest.OneByteReader(strings.NewReader(text))} {
			var values strings.Builder
			err := points.Evaluate(&values, input, sphere, suites.NoNoise)
			if values.String() != "5\n25\n" || err == nil || !strings.HasPrefix(err.Error(), "line 4:") {
				t.Errorf("%q gives %q and the error %v", end, values.String(), err)
			}
		}
	}
}
