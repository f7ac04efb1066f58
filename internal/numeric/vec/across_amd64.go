//go:build !purego

package vec

var avx512Across = acrossKernels{
	lanes:     8,
	transpose: transposeAVX512,
	formulas: [...]fusedKernel{
		Sphere:          sphereAcrossAVX512,
		HyperEllipsoid:  hyperEllipsoidAcrossAVX512,
		Quartic:         quarticAcrossAVX512,
		Schwefel12:      schwefel12AcrossAVX512,
		Schwefel221:     schwefel221AcrossAVX512,
		Schwefel222:     schwefel222AcrossAVX512,
		Rosenbrock:      rosenbrockAcrossAVX512,
		Zakharov:        zakharovAcrossAVX512,
		Rastrigin:       rastriginAcrossAVX512,
		Ackley:          ackleyAcrossAVX512,
		Griewank:        griewankAcrossAVX512,
		Alpine:          alpineAcrossAVX512,
		Michalewicz:     michalewiczAcrossAVX512,
		Salomon:         salomonAcrossAVX512,
		OddSquare:       oddSquareAcrossAVX512,
		Perm:            permAcrossAVX512,
		Neumaier2:       neumaier2AcrossAVX512,
		Kowalik:         kowalikAcrossAVX512,
		PriceTransistor: priceTransistorAcrossAVX512,
	},
}

var avx2Across = acrossKernels{
	lanes:     4,
	transpose: transposeAVX2,
	formulas: [...]fusedKernel{
		Sphere:          sphereAcrossAVX2,
		HyperEllipsoid:  hyperEllipsoidAcrossAVX2,
		Quartic:         quarticAcrossAVX2,
		Schwefel12:      schwefel12AcrossAVX2,
		Schwefel221:     schwefel221AcrossAVX2,
		Schwefel222:     schwefel222AcrossAVX2,
		Rosenbrock:      rosenbrockAcrossAVX2,
		Zakharov:        zakharovAcrossAVX2,
		Rastrigin:       rastriginAcrossAVX2,
		Ackley:          ackleyAcrossAVX2,
		Griewank:        griewankAcrossAVX2,
		Alpine:          alpineAcrossAVX2,
		Michalewicz:     michalewiczAcrossAVX2,
		Salomon:         salomonAcrossAVX2,
		OddSquare:       oddSquareAcrossAVX2,
		Perm:            permAcrossAVX2,
		Neumaier2:       neumaier2AcrossAVX2,
		Kowalik:         kowalikAcrossAVX2,
		PriceTransistor: priceTransistorAcrossAVX2,
	},
}
