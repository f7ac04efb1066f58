package foreign

import (
	"strings"

	"github.com/antipode-bench/antipode/internal/base/usage"
)

// cocoFormat is known only to be refused, with advice.
var cocoFormat = &format{
	extensions: []string{".info"},
	isSideFile: func(name string) bool {
		return extensionOf(name) == ".dat" && strings.HasPrefix(name, "bbobexp")
	},
	detect: byExtension(".info"),
	read:   refuseCOCO,
}

func refuseCOCO(_ *importer, file *source) error {
	return usage.Errorf("%s is in COCO's format, or IOHprofiler's from before 0.3.3; "+
		"neither is read. IOHanalyzer can convert it to CSV", file.path)
}
