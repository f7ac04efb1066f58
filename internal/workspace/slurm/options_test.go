package slurm

import (
	"runtime"
	"strings"
	"testing"
)

func TestSetSbatch(t *testing.T) {
	for _, c := range []struct {
		given, kept string
		throttle    int
		refused     bool
	}{
		{given: "--time=5 -A lab --qos=low -q low", kept: "--time=5 -A lab --qos=low -q low"},
		{given: "--quiet -Q --qui --hold", kept: "--hold"},
		{given: "--array=1-4%1 --hold", kept: "--hold", throttle: 1},
		{given: "--array 1-4%2", throttle: 2},
		{given: "-a 1-4%3", throttle: 3},
		{given: "-a1-4%4 --hold", kept: "--hold", throttle: 4},
		{given: "--arr=%5", throttle: 5},
		{given: "--array=1-4", refused: true},
		{given: "--array", refused: true},
		{given: "--test-only", refused: true},
		{given: "--wrap=true", refused: true},
	} {
		var o Options
		err := o.SetSbatch(strings.Fields(c.given))
		kept := strings.Join(o.Sbatch, " ")
		if (err != nil) != c.refused || kept != c.kept || o.Throttle != c.throttle {
			t.Errorf("%s: kept %q with throttle %d and error %v", c.given, kept, o.Throttle, err)
		}
	}
}

func TestProcessors(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(8))
	for _, c := range []struct {
		perTask, onNode string
		want            int
	}{{"", "", 8}, {"3", "6", 3}, {"", "6", 6}, {"64", "", 8}, {"0", "many", 8}} {
		t.Setenv("SLURM_CPUS_PER_TASK", c.perTask)
		t.Setenv("SLURM_CPUS_ON_NODE", c.onNode)
		if got := Processors(); got != c.want {
			t.Errorf("%+v gives %d", c, got)
		}
	}
}
