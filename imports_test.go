package antipode_test

import (
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
)

const module = "github.com/antipode-bench/antipode/"

// layers is the tree of docs/architecture.md. A package may import its own layer and those above it.
// A name stands for all that is below its folder, unless a longer name says otherwise.
var layers = [][]string{
	{"internal/base", "internal/numeric"},
	{"suites", "optim", "stats", "reports", "internal/catalog/dataset", "internal/numeric/formula"},
	{"harness", "internal/workspace/database"},
	{"internal/catalog"},
	{"internal/read"},
	{"internal/judge"},
	{"internal/compose"},
	{"internal/paper", "papers"},
	{"internal/workspace"},
	{"cmd", "bench", "examples", "internal/testkit"},
}

func layerOf(path string) int {
	layer := -1
	longest := 0
	for i, folders := range layers {
		for _, folder := range folders {
			if strings.HasPrefix(path+"/", folder+"/") && len(folder) > longest {
				layer = i
				longest = len(folder)
			}
		}
	}
	return layer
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
