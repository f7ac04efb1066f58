package harness

import (
	"runtime"
	"runtime/debug"
)

// numericalRevision goes up with every change that alters the result of any run. The digest test at the module's
// root fails until it does.
const numericalRevision = "1"

// Revision names the numerical behaviour of this build. Runs stored under one revision are never mixed with
// another's. The processor is part of it, because Go's elementary functions and its fusing of multiply-adds
// differ between targets.
func Revision() string {
	revision := numericalRevision + "-" + runtime.GOARCH
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "GOAMD64" && setting.Value >= "v3" {
				revision += "-fma"
			}
		}
	}
	return revision
}
