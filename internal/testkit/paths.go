package testkit

import (
	"os"
	"os/exec"
	"testing"

	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// OnEveryPath runs the test that calls it again for each slower set of kernels.
func OnEveryPath(t *testing.T) {
	t.Helper()
	if os.Getenv(vec.PathVariable) != "" {
		return
	}
	for _, path := range vec.Paths()[1:] {
		again := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
		again.Env = append(os.Environ(), vec.PathVariable+"="+path)
		if output, err := again.CombinedOutput(); err != nil {
			t.Errorf("%s: %v\n%s", path, err, output)
		}
	}
}
