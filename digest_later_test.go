package antipode_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/suites"
)

// The algorithms and suites that testdata/digests.csv does not cover have digests of their own.
var laterSpecs = strings.Fields("jade jso lsrtde pso gwo woa de")

func checkLaterDigest(t *testing.T, name string, problems ...catalog.Suite) {
	t.Helper()
	got := digest(t, laterSpecs, problems, nil)
	isOurs := func(row map[string]string) bool {
		return row["revision"] == harness.Revision() && row["part"] == name && row["digest"] == got
	}
	if !slices.ContainsFunc(testkit.ReadCSV(t, "testdata/digests-later.csv"), isOurs) {
		t.Errorf("with the %s kernels, testdata/digests-later.csv lacks the row %s,%s,%s",
			vec.Path(), harness.Revision(), name, got)
	}
}

func TestDigestOfLaterSuitesWithoutData(t *testing.T) {
	testkit.OnEveryPath(t)
	checkLaterDigest(t, "offline", catalog.SuiteOf("bbob/"), catalog.SuiteOf("yao23/"))
}

func TestDigestOfLaterSuitesWithData(t *testing.T) {
	for _, name := range []string{"cec2014", "cec2017", "cec2022"} {
		suite := catalog.SuiteOf(name + "/")
		files := os.DirFS(testkit.DataOf(t, name))
		dims := map[int]int{2: 2, 11: 10, 37: suite.Data.Dims[min(4, len(suite.Data.Dims)-1)]}
		suite.Build = func(dim int) ([]suites.Problem, error) { return suite.Load(files, dims[dim]) }
		checkLaterDigest(t, name, suite)
	}
	testkit.OnEveryPath(t)
}
