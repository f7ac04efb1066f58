package cmaes

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/optim"
)

func t(product float64) float64 { return elem.T(product) }

// A distribution is the normal distribution mean + σ·A·z, with A·Aᵀ = C. Both matrices are lower triangles.
type distribution struct {
	mean, pathSigma, pathC, z []float64
	sigma                     float64
	c, a                      [][]float64
	fade                      float64 // (1 − cσ) to twice the number of generations

	weights                                      []float64
	muEff, cSigma, dSigma, cC, c1, cMu, expected float64
}

func newDistribution(dim, lambda int, sigma float64, random *optim.Rand) *distribution {
	d := &distribution{sigma: sigma, fade: 1, pathSigma: make([]float64, dim), pathC: make([]float64, dim), z: make([]float64, dim)}
	for i := range dim {
		d.mean = append(d.mean, random.Float64())
		d.c, d.a = append(d.c, make([]float64, i+1)), append(d.a, make([]float64, i+1))
		d.c[i][i], d.a[i][i] = 1, 1
	}
	for i := range lambda / 2 {
		d.weights = append(d.weights, elem.Log(float64(lambda+1)/float64(2*i+2)))
	}
	total := vec.Sum(d.weights)
	for i := range d.weights {
		d.weights[i] /= total
	}
	n, mu := float64(dim), 1/vec.SumSquares(d.weights)
	d.muEff = mu
	d.cSigma = (mu + 2) / (n + mu + 5)
	d.dSigma = 1 + t(2*max(0, math.Sqrt((mu-1)/(n+1))-1)) + d.cSigma
	d.cC = (4 + mu/n) / (n + 4 + 2*mu/n)
	d.c1 = 2 / (t((n+1.3)*(n+1.3)) + mu)
	d.cMu = min(1-d.c1, 2*(mu-2+1/mu)/(t((n+2)*(n+2))+mu))
	d.expected = math.Sqrt(n) * (1 - 1/(4*n) + 1/(21*n*n))
	return d
}

// sample sets x to a point of the unit cube, and step to (x − mean)/σ.
func (d *distribution) sample(step, x []float64, random *optim.Rand) {
	for i, row := range d.a {
		d.z[i] = random.Normal()
		step[i] = vec.Dot(row, d.z)
		if x[i] = d.mean[i] + t(d.sigma*step[i]); x[i] < 0 || x[i] > 1 {
			x[i] = min(max(x[i], 0), 1)
			step[i] = (x[i] - d.mean[i]) / d.sigma
		}
	}
}

// learn moves the distribution towards the better half of the steps, and reports whether it is still sound.
func (d *distribution) learn(steps optim.Population, order []int) bool {
	dim := len(d.mean)
	shift := make([]float64, dim)
	for k, w := range d.weights {
		for j, y := range steps[order[k]].X {
			shift[j] += t(w * y)
		}
	}
	for i, row := range d.a { // z = A⁻¹·shift
		d.z[i] = (shift[i] - vec.Dot(row[:i], d.z)) / row[i]
		d.pathSigma[i] = t((1-d.cSigma)*d.pathSigma[i]) + t(math.Sqrt(d.cSigma*(2-d.cSigma)*d.muEff)*d.z[i])
		d.mean[i] = min(max(d.mean[i]+t(d.sigma*shift[i]), 0), 1)
	}
	d.fade = t(d.fade * (1 - d.cSigma) * (1 - d.cSigma))
	if d.fade < 1e-20 {
		d.fade = 0
	}
	length := math.Sqrt(vec.SumSquares(d.pathSigma))
	push, keep := math.Sqrt(d.cC*(2-d.cC)*d.muEff), 1-d.c1-d.cMu
	if length/math.Sqrt(1-d.fade) >= (1.4+2/float64(dim+1))*d.expected { // σ is still growing, so the path waits
		push, keep = 0, keep+t(d.c1*d.cC*(2-d.cC))
	}
	for i, row := range d.c {
		d.pathC[i] = t((1-d.cC)*d.pathC[i]) + t(push*shift[i])
		for j := range row {
			row[j] = t(keep*row[j]) + t(d.c1*d.pathC[i]*d.pathC[j])
		}
		for k, w := range d.weights {
			y := steps[order[k]].X
			for j, scale := 0, d.cMu*w*y[i]; j < len(row); j++ {
				row[j] += t(scale * y[j])
			}
		}
	}
	d.sigma *= elem.Exp(min(1, d.cSigma/d.dSigma*(length/d.expected-1)))
	return d.factorise()
}

// factorise is Cholesky's method. It fails if C is no longer positive definite, or no step could move the mean.
func (d *distribution) factorise() bool {
	widest := 0.0
	for i, row := range d.a {
		for j := range i {
			row[j] = (d.c[i][j] - vec.Dot(row[:j], d.a[j])) / d.a[j][j]
		}
		if row[i] = math.Sqrt(d.c[i][i] - vec.SumSquares(row[:i])); !(row[i] > 0) {
			return false
		}
		widest = max(widest, d.c[i][i])
	}
	reach := d.sigma * math.Sqrt(widest)
	return reach > 1e-16 && reach < 1e4
}
