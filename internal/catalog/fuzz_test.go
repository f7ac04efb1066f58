package catalog_test

import (
	"testing"

	"github.com/antipode-bench/antipode/internal/catalog"
)

// Seeds and stored runs rest on the canonical SPEC, so it must name itself.
func FuzzSpec(f *testing.F) {
	for _, spec := range []string{"de", "mine=ode:jr=0.3,np=50", "lshade:rule=quasi,p=1e-1", "a=exec:sh x=1", "sa:m=2,bounds=wrap", "python:a/h.py:f:k=(1,2)", "octave:g.m:n=3"} {
		f.Add(spec)
	}
	f.Fuzz(func(t *testing.T, spec string) {
		first, err := catalog.Algorithm(spec)
		if err != nil {
			return
		}
		if again, err := catalog.Algorithm(first.Spec); err != nil || again.Spec != first.Spec {
			t.Errorf("%q gives %q, which gives %q and the error %v", spec, first.Spec, again.Spec, err)
		}
	})
}
