package vocab

import (
	"slices"
	"testing"
)

func TestMetricNamed(t *testing.T) {
	for name, want := range map[string]Metric{"avg": Mean, "stdev": SD, "min": Best, "run": ""} {
		if got, known := MetricNamed(name); got != want || known != (want != "") {
			t.Errorf("%s is %q (known: %v), want %q", name, got, known, want)
		}
	}
}

// MetricNamed ranges over a map, so a shared name would make its answer vary.
func TestNoNameStandsForTwoMetrics(t *testing.T) {
	owners := map[string]Metric{}
	for metric, names := range metricNames {
		for _, name := range names {
			if other, taken := owners[name]; taken {
				t.Errorf("%s stands for %s and %s", name, other, metric)
			}
			owners[name] = metric
		}
	}
}

func TestSettingsKeepTheirSpelling(t *testing.T) {
	for _, c := range []struct{ got, want Setting }{
		{Set("dim", 10).And(Set("shift", 0.5)), "dim=10;shift=0.5"},
		{Setting("").And("tr=1"), "tr=1"},
		{Setting("tr=1").And(""), "tr=1"},
		{Setting("Dim = 10; Noisy").Normal(), "dim=10;noisy"},
	} {
		if c.got != c.want {
			t.Errorf("%q, want %q", c.got, c.want)
		}
	}
}

func TestParts(t *testing.T) {
	want := []Part{{Key: "dim", Value: "10", IsPair: true}, {Key: "noisy"}}
	if got := Setting("dim=10;noisy").Parts(); !slices.Equal(got, want) {
		t.Errorf("%v, want %v", got, want)
	}
}
