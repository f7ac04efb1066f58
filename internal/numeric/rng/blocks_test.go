package rng

import (
	"testing"

	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

func TestBlocksAreTheSingleDraws(t *testing.T) {
	blocks, singles := New(1), New(1)
	for n := range 40 {
		uniforms := make([]float64, n)
		Uniforms(blocks, uniforms)
		for _, got := range uniforms {
			if want := singles.Float64(); got != want {
				t.Fatalf("a block of %d has the uniform number %v, want %v", n, got, want)
			}
		}
		for _, got := range Normals(blocks, new(vec.Scratch), n) {
			if want := singles.Normal(); got != want {
				t.Fatalf("a block of %d has the normal number %v, want %v", n, got, want)
			}
		}
	}
}
