package antipode_test

import (
	"crypto/sha256"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/internal/workspace"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
)

// The recorded digest covers these, so that a new algorithm, suite or paper leaves it alone. The SPECs with
// parameters reach the rules and repairs that no bare name does.
var (
	recordedSuites = strings.Fields("classic58 cec2013 yao13 annealing harmony")
	recordedPapers = strings.Fields("salehinejad2014 ventresca2007 guo2016 sarkhel2017 xu2019")
	recordedSpecs  = strings.Fields(`de ode qode ode-ind ode-ii jde gojde eojde shade lshade cmaes random sa osa rsa hs ohs iohs
	de:rule=quasi-reflected,bounds=reflect de:rule=centroid,bounds=midpoint,update=synchronous
	jde:rule=partial,bounds=wrap,embedding=one-to-one de:rule=quasi-on-line,bounds=none gojde:inherit=source,k=per-coordinate`)
	// Cells that a paper has gained would shift the sample of its recorded ones.
	unrecordedSettings = []string{"jr=0.3;update=synchronous"}
)

// digest hashes runs of every algorithm on every problem, then of a sample of each paper's own cells.
func digest(t *testing.T, specs []string, problems []catalog.Suite, papers []*paper.Paper) string {
	t.Helper()
	plan := harness.Plan{Seed: 1}
	for a, algorithm := range testkit.Must(catalog.AlgorithmList(specs...)) {
		for _, suite := range problems {
			for _, problem := range testkit.Must(suite.Build([]int{11, 2, 37}[a%3])) {
				plan.Cells = append(plan.Cells, harness.Cell{
					Algorithm: algorithm, Problem: suites.Shift(suites.Translate(problem, 0.1), 0.05), Runs: 1,
					Protocol: optim.Protocol{Budget: 800, Watch: []string{optim.Convergence, optim.Diversity}},
				})
			}
		}
	}
	for _, selection := range testkit.Must(paper.Select(design.Request{Runs: 1}, papers...)) {
		cells := lists.Where(testkit.Must(selection.Plan()).Cells, func(c harness.Cell) bool {
			return !slices.Contains(unrecordedSettings, c.Setting)
		})
		for i, cell := range cells {
			cell.Protocol.Budget = min(cell.Protocol.Budget, 6000)
			if i%11 == 0 {
				plan.Cells = append(plan.Cells, cell)
			}
		}
	}
	hash := sha256.New()
	for _, cell := range recorded.Outline(plan).With(testkit.Must(harness.Execute(t.Context(), plan, harness.Options{}))).Cells {
		fmt.Fprintln(hash, cell.Digest, cell.Records)
	}
	return fmt.Sprintf("%x", hash.Sum(nil))
}

// The digest only detects change. Stored runs are reused on the word of the numerical revision, so a change of
// results under one revision would mix old runs with new ones. `make test-paths` checks it in other builds too.
func TestDigest(t *testing.T) {
	got, want := digest(t, recordedSpecs,
		lists.Where(catalog.Suites, func(s catalog.Suite) bool { return slices.Contains(recordedSuites, s.Name) }),
		lists.Where(workspace.Papers, func(p *paper.Paper) bool { return slices.Contains(recordedPapers, p.Name) })), ""
	for _, row := range testkit.ReadCSV(t, "testdata/digests.csv") {
		if row["revision"] == harness.Revision() {
			want = row["digest"]
		}
	}
	if got != want {
		t.Errorf("on %s with the %s kernels the digest is %s, and testdata/digests.csv has %q for revision %s. "+
			"If a run was meant to change, raise the revision in harness/revision.go and add a row", runtime.GOARCH, vec.Path(), got, want, harness.Revision())
	}
}

func needsNoData(s catalog.Suite) bool { return s.Data == nil || s.Data.HasStandIn }

// This covers all that the catalog has without data, recorded or not. The test runs itself again for each slower set of kernels.
func TestAllKernelsAgree(t *testing.T) {
	const fastest = "ANTIPODE_TEST_DIGEST"
	specs := lists.Unique(append(lists.Each(catalog.Algorithms(), func(a catalog.AlgorithmInfo) string { return a.Name }), recordedSpecs...))
	got := digest(t, specs, lists.Where(catalog.Suites, needsNoData), workspace.Papers)
	if want := os.Getenv(fastest); want != "" {
		if got != want {
			t.Errorf("the digest is %s, and %s with the fastest kernels", got, want)
		}
		return
	}
	for _, path := range vec.Paths()[1:] {
		again := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
		again.Env = append(os.Environ(), vec.PathVariable+"="+path, fastest+"="+got)
		if output, err := again.CombinedOutput(); err != nil {
			t.Errorf("%s: %v\n%s", path, err, output)
		}
	}
}

// A digest misses what its runs do not reach. This reads the machine code of all that a run computes, for the
// target that fuses most.
func TestRunsUseNoFusedMultiplyAddAndNoUnportableMath(t *testing.T) {
	t.Setenv("GOARCH", "arm64")
	t.Setenv("CGO_ENABLED", "0")
	binary := filepath.Join(t.TempDir(), "antipode")
	testkit.Tool(t, ".", "go", "build", "-o", binary, "./cmd/antipode")
	code := testkit.Tool(t, ".", "go", "tool", "objdump", "-s", `antipode/(optim|suites|harness|internal/(numeric|catalog))`, binary)
	if !strings.Contains(code, "classic58.goldsteinPrice") || !strings.Contains(code, "FMULD") {
		t.Fatal("the formulas are not in the listing")
	}
	unportable := regexp.MustCompile(`(?m)^.*(FN?M(ADD|SUB)D|CALL math\.(arch)?(?i:a?sinh?|a?cosh?|a?tanh?|atan2|sincos|exp\w*|log\w*|pow|hypot|cbrt|erf\w*)\(SB\)).*$`)
	for function := range strings.SplitSeq(code, "\nTEXT ") {
		// elem takes only the special cases from package math.
		for _, line := range unportable.FindAllString(function, -1) {
			if name, _, _ := strings.Cut(function, " "); !strings.Contains(name, "/elem.") || !strings.Contains(line, "CALL") {
				t.Errorf("%s: %s", name, strings.Join(strings.Fields(line), " "))
			}
		}
	}
}
