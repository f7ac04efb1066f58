package cmaes

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/rng"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/optim"
)

// A distribution is the normal distribution mean + σ·A·z, with A·Aᵀ = C. Both matrices are lower
// triangles.
type distribution struct {
	mean, pathSigma, pathC, z []float64
	sigma                     float64
	c, a                      [][]float64
	fade                      float64 // (1 − cσ) to twice the number of generations
	scratch                   vec.Scratch

	parameters
}

// parameters depend on the dimension and the population size alone. They are named as in Hansen's
// "The CMA evolution strategy: a tutorial".
type parameters struct {
	weights        []float64 // of the better half, from the best down
	muEff          float64   // the number of equal weights that would give the same variance
	cSigma, dSigma float64   // the learning rate of σ's path, and σ's damping
	cC             float64   // the learning rate of C's path
	c1, cMu        float64   // the learning rates of the rank-one and the rank-μ update
	expected       float64   // the mean length of a standard normal vector
}

func newParameters(dim, lambda int) (p parameters) {
	for i := range lambda / 2 {
		p.weights = append(p.weights, elem.Log(float64(lambda+1)/float64(2*i+2)))
	}
	total := vec.Sum(p.weights)
	for i := range p.weights {
		p.weights[i] /= total
	}
	n := float64(dim)
	mu := 1 / vec.SumSquares(p.weights)
	p.muEff = mu
	p.cSigma = (mu + 2) / (n + mu + 5)
	p.dSigma = 1 + elem.T(2*max(0, math.Sqrt((mu-1)/(n+1))-1)) + p.cSigma
	p.cC = (4 + mu/n) / (n + 4 + 2*mu/n)
	p.c1 = 2 / (elem.T((n+1.3)*(n+1.3)) + mu)
	p.cMu = min(1-p.c1, 2*(mu-2+1/mu)/(elem.T((n+2)*(n+2))+mu))
	p.expected = math.Sqrt(n) * (1 - 1/(4*n) + 1/(21*n*n))
	return p
}

// newDistribution starts at a uniform point of the unit cube, with C the identity.
func newDistribution(dim, lambda int, sigma float64, random *optim.Rand) *distribution {
	d := &distribution{
		pathSigma:  make([]float64, dim),
		pathC:      make([]float64, dim),
		z:          make([]float64, dim),
		sigma:      sigma,
		fade:       1,
		parameters: newParameters(dim, lambda),
	}
	for i := range dim {
		d.mean = append(d.mean, random.Float64())
		d.c = append(d.c, make([]float64, i+1))
		d.a = append(d.a, make([]float64, i+1))
		d.c[i][i] = 1
		d.a[i][i] = 1
	}
	return d
}

// sample sets x to a point of the unit cube, and step to (x − mean)/σ.
func (d *distribution) sample(step, x []float64, random *optim.Rand) {
	d.scratch.Reset()
	z := rng.Normals(random, &d.scratch, len(x))
	for i, row := range d.a {
		step[i] = vec.Dot(row, z)
		x[i] = d.mean[i] + elem.T(d.sigma*step[i])
		if x[i] < 0 || x[i] > 1 {
			x[i] = min(max(x[i], 0), 1)
			step[i] = (x[i] - d.mean[i]) / d.sigma
		}
	}
}

// learn moves the distribution towards the better half of the steps, and reports whether it is
// still sound.
func (d *distribution) learn(steps optim.Population, order []int) bool {
	shift := d.recombine(steps, order)
	for i := range d.mean {
		d.mean[i] = min(max(d.mean[i]+elem.T(d.sigma*shift[i]), 0), 1)
	}
	length := d.extendSigmaPath(shift)
	d.adaptCovariance(steps, order, shift, length)
	d.sigma *= elem.Exp(min(1, d.cSigma/d.dSigma*(length/d.expected-1)))
	return d.factorise()
}

// recombine returns the weighted mean of the better half of the steps.
func (d *distribution) recombine(steps optim.Population, order []int) []float64 {
	shift := make([]float64, len(d.mean))
	for k, w := range d.weights {
		vec.AddScaled(shift, w, steps[order[k]].X)
	}
	return shift
}

// extendSigmaPath adds z = A⁻¹·shift to σ's path, and returns the path's length.
func (d *distribution) extendSigmaPath(shift []float64) float64 {
	push := math.Sqrt(d.cSigma * (2 - d.cSigma) * d.muEff)
	for i, row := range d.a {
		d.z[i] = (shift[i] - vec.Dot(row[:i], d.z)) / row[i]
		d.pathSigma[i] = elem.T((1-d.cSigma)*d.pathSigma[i]) + elem.T(push*d.z[i])
	}
	d.fade = elem.T(d.fade * (1 - d.cSigma) * (1 - d.cSigma))
	if d.fade < 1e-20 {
		d.fade = 0 // before it becomes subnormal, where arithmetic is slow
	}
	return math.Sqrt(vec.SumSquares(d.pathSigma))
}

// adaptCovariance makes the rank-one and the rank-μ update. length is that of σ's path.
func (d *distribution) adaptCovariance(
	steps optim.Population, order []int, shift []float64, length float64,
) {
	push := math.Sqrt(d.cC * (2 - d.cC) * d.muEff)
	keep := 1 - d.c1 - d.cMu
	longest := (1.4 + 2/float64(len(d.mean)+1)) * d.expected
	if length/math.Sqrt(1-d.fade) >= longest { // σ is still growing, so the path waits
		push = 0
		keep += elem.T(d.c1 * d.cC * (2 - d.cC))
	}
	for i, row := range d.c {
		d.pathC[i] = elem.T((1-d.cC)*d.pathC[i]) + elem.T(push*shift[i])
		for j := range row {
			row[j] = elem.T(keep*row[j]) + elem.T(d.c1*d.pathC[i]*d.pathC[j])
		}
	}
	for k, w := range d.weights {
		y := steps[order[k]].X
		for i, row := range d.c {
			vec.AddScaled(row, d.cMu*w*y[i], y)
		}
	}
}

// factorise is Cholesky's method. It fails if C is no longer positive definite, or no step could
// move the mean.
func (d *distribution) factorise() bool {
	widest := 0.0
	for i, row := range d.a {
		for j := range i {
			row[j] = (d.c[i][j] - vec.Dot(row[:j], d.a[j])) / d.a[j][j]
		}
		row[i] = math.Sqrt(d.c[i][i] - vec.SumSquares(row[:i]))
		if !(row[i] > 0) {
			return false
		}
		widest = max(widest, d.c[i][i])
	}
	reach := d.sigma * math.Sqrt(widest)
	return reach > 1e-16 && reach < 1e4
}
