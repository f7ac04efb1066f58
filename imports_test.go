package antipode_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
)

const module = "github.com/antipode-bench/antipode/"

// layers is the table of docs/architecture.md. A package may import its own layer and those above it, and a
// name stands for all that is below its folder.
var layers = [][]string{
	strings.Fields("internal/elem internal/vec internal/rng internal/lists internal/words internal/usage internal/limits internal/version internal/atomicfile"),
	strings.Fields("suites optim stats reports internal/formula internal/cecfiles"),
	strings.Fields("harness internal/runsdb"),
	strings.Fields("internal/catalog internal/cecdata internal/tabular internal/published internal/study internal/points"),
	strings.Fields("internal/analysis internal/verdict"),
	strings.Fields("internal/comparison internal/exchange internal/paper internal/filepaper papers internal/calibration"),
	strings.Fields("internal/output internal/progress internal/slurm"),
	strings.Fields("internal/workspace"),
	strings.Fields("cmd bench examples internal/testkit internal/papertest"),
}

func layerOf(path string) int {
	return slices.IndexFunc(layers, func(folders []string) bool {
		return slices.ContainsFunc(folders, func(folder string) bool { return strings.HasPrefix(path+"/", folder+"/") })
	})
}

func TestImportsFlowOneWay(t *testing.T) {
	listing := testkit.Tool(t, ".", "go", "list", "-f", "{{.ImportPath}}/ {{join .Imports \" \"}}", "./...")
	checked := 0
	for line := range strings.Lines(listing) {
		fields := strings.Fields(line)
		from, ours := strings.CutPrefix(fields[0], module)
		if !ours || from == "" {
			continue
		}
		if layerOf(from) < 0 {
			t.Errorf("%s is in no layer", from)
		}
		for _, imported := range fields[1:] {
			if to, ours := strings.CutPrefix(imported, module); ours {
				if checked++; layerOf(to) > layerOf(from) {
					t.Errorf("%s imports %s, against the flow", from, to)
				}
			}
		}
	}
	if checked == 0 {
		t.Fatalf("no imports in:\n%s", listing)
	}
}
