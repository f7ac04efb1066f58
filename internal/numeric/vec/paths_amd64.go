//go:build !purego

package vec

import "golang.org/x/sys/cpu"

var avx512Kernels = kernelSet{
	name:            "avx512",
	sum:             sumAVX512,
	sumAbs:          sumAbsAVX512,
	sumSquares:      sumSquaresAVX512,
	maxAbs:          maxAbsAVX512,
	product:         productAVX512,
	dot:             dotAVX512,
	weightedSquares: weightedSquaresAVX512,
	sumCos2Pi:       sumCos2PiAVX512,
	productCos:      productCosAVX512,
	abs:             absAVX512,
	sqrt:            sqrtAVX512,
	sin:             sinAVX512,
	cos:             cosAVX512,
	cos2Pi:          cos2PiAVX512,
	exp:             expAVX512,
	minus:           minusAVX512,
	times:           timesAVX512,
	pow:             powAVX512,
	affine:          affineAVX512,
	ifPositive:      ifPositiveAVX512,
	apply:           applyAVX512,
	log:             logAVX512,
	foldedWaves:     foldedWavesAVX512,
	excessSquares:   excessSquaresAVX512,
	sawtooth:        sawtoothAVX512,
	over:            overAVX512,
	addScaled:       addScaledAVX512,
	towards:         towardsAVX512,
	fill:            fillAVX512,
	widen:           widenAVX512,
	opposite:        oppositeAVX512,
	trials:          trialsAVX512,
	across:          &avx512Across,
}

var avx2Kernels = kernelSet{
	name:            "avx2",
	sum:             sumAVX2,
	sumAbs:          sumAbsAVX2,
	sumSquares:      sumSquaresAVX2,
	maxAbs:          maxAbsAVX2,
	product:         productAVX2,
	dot:             dotAVX2,
	weightedSquares: weightedSquaresAVX2,
	sumCos2Pi:       sumCos2PiAVX2,
	productCos:      productCosAVX2,
	abs:             absAVX2,
	sqrt:            sqrtAVX2,
	sin:             sinAVX2,
	cos:             cosAVX2,
	cos2Pi:          cos2PiAVX2,
	exp:             expAVX2,
	minus:           minusAVX2,
	times:           timesAVX2,
	pow:             powAVX2,
	affine:          affineAVX2,
	ifPositive:      ifPositiveAVX2,
	apply:           applyAVX2,
	log:             logAVX2,
	foldedWaves:     foldedWavesAVX2,
	excessSquares:   excessSquaresAVX2,
	sawtooth:        sawtoothAVX2,
	over:            overAVX2,
	addScaled:       addScaledAVX2,
	towards:         towardsAVX2,
	fill:            fillAVX2,
	widen:           widenAVX2,
	opposite:        oppositeAVX2,
	trials:          trialsAVX2,
	across:          &avx2Across,
}

func available() (sets []*kernelSet) {
	if !cpu.X86.HasBMI2 {
		return []*kernelSet{&goKernels}
	}
	if cpu.X86.HasAVX512F && cpu.X86.HasAVX512DQ && cpu.X86.HasAVX512VL && cpu.X86.HasAVX512BW {
		sets = append(sets, &avx512Kernels)
	}
	if cpu.X86.HasAVX2 {
		sets = append(sets, &avx2Kernels)
	}
	return append(sets, &goKernels)
}

// Trial sets dst to the mutant base + f·(a − b) in the forced coordinate, which may be −1 for none,
// and with probability cr in each other; the rest come from parent. If it returns false, dst lies
// in the box. The rows come by pointer so that all arguments fit in registers.
func (c *Crossover) Trial(
	dst, parent, base, a, b *[]float64, f, cr float64, forced, firstDraw int,
) (outside bool) {
	n := cap(c.lower)
	if inUse == &goKernels || n == 0 {
		draws := c.Words[firstDraw:]
		return c.trialGo(*dst, *parent, *base, *a, *b, f, threshold(cr), forced, draws)
	}
	row := func(r *[]float64) *float64 { return &(*r)[:n][0] }
	draws := &c.Words[firstDraw : firstDraw+n>>2][0]
	if inUse == &avx512Kernels {
		return trialAVX512(row(dst), row(parent), row(base), row(a), row(b),
			&c.lower[0], &c.upper[0], n, f, threshold(cr), forced, draws)
	}
	return trialAVX2(row(dst), row(parent), row(base), row(a), row(b),
		&c.lower[0], &c.upper[0], n, f, threshold(cr), forced, draws)
}

// countBelow calls its kernels by name, so that its arguments can stay on the stack.
func countBelow(dst []int, values []float64) {
	if inUse == &avx512Kernels {
		ranksAVX512(dst, values)
	} else {
		ranksAVX2(dst, values)
	}
}
