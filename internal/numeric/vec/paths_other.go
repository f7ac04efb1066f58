//go:build !amd64 || purego

package vec

func available() []*kernelSet { return []*kernelSet{&goKernels} }

// Trial sets dst to the mutant base + f·(a − b) in the forced coordinate, which may be −1 for none,
// and with probability cr in each other; the rest come from parent. If it returns false, dst lies
// in the box. The rows come by pointer so that all arguments fit in registers.
func (c *Crossover) Trial(
	dst, parent, base, a, b *[]float64, f, cr float64, forced, firstDraw int,
) (outside bool) {
	return c.trialGo(*dst, *parent, *base, *a, *b, f, threshold(cr), forced, c.Words[firstDraw:])
}

func countBelow([]int, []float64) { panic("this path has no such kernel") }
