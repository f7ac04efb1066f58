package main

import (
	"math"

	"github.com/mmcloughlin/avo/build"
)

// formulas repeats the plain formulas of the same names, in packages formula and classic58,
// operation by operation. The tests of package suites compare the two bit for bit. Where a formula
// has a table, it is 1, 2, …, D unless a comment says otherwise.
func (m machine) formulas() {
	m.onRows("sphere", sphere)
	m.onRows("hyperEllipsoid", hyperEllipsoid)
	m.onRows("quartic", quartic)
	m.onRows("schwefel221", schwefel221)
	m.onRows("schwefel222", schwefel222)
	m.onRows("zakharov", zakharov)
	m.onRows("ackley", ackley)
	m.onRows("griewank", griewank)
	m.onRows("alpine", alpine)
	m.onRows("salomon", salomon)
	m.onRows("oddSquare", oddSquare)

	m.onColumns("schwefel12", schwefel12)
	m.onColumns("rosenbrock", rosenbrock)
	m.onColumns("rastrigin", rastrigin)
	m.onColumns("michalewicz", michalewicz)
	m.onColumns("perm", perm)
	m.onColumns("neumaier2", neumaier2)
	m.onColumns("kowalik", kowalik)
	m.onColumns("priceTransistor", priceTransistor)
}

func (m machine) sq(v value) value { return m.mul(v, v) }

func (m ranged) sin(v value) value { return m.shiftedSine(v, 0) }

func (m ranged) cos(v value) value { return m.shiftedSine(v, 1) }

func (m ranged) exp(v value) value { return m.expOfSum(v, number(0)) }

func coordinate(c stretch) value { return c.x }

func sphere(p rows) value { return p.sum(func(c stretch) value { return p.sq(c.x) }) }

func hyperEllipsoid(p rows) value {
	return p.sum(func(c stretch) value { return p.mul(c.weight(), p.sq(c.x)) })
}

func quartic(p rows) value {
	return p.sum(func(c stretch) value { return p.mul(c.weight(), p.sq(p.sq(c.x))) })
}

func schwefel12(p points) value {
	partial := p.copyOf(number(0))
	return p.inOrder(0, build.VADDPD, func(c column) value {
		build.VADDPD(c.x, partial, partial)
		return p.sq(partial)
	})
}

func schwefel221(p rows) value { return p.largest(coordinate) }

func schwefel222(p rows) value {
	sum := p.sum(func(c stretch) value { return p.abs(c.x) })
	return p.add(sum, p.abs(p.product(coordinate)))
}

func rosenbrock(p points) value {
	return p.inOrder(1, build.VADDPD, func(c column) value {
		v := c.previous()
		valley := p.mul(p.sq(p.sub(c.x, p.sq(v))), number(100))
		return p.add(valley, p.sq(p.sub(v, number(1))))
	})
}

func zakharov(p rows) value {
	t := p.mul(p.sum(func(c stretch) value { return p.mul(c.weight(), c.x) }), number(0.5))
	return p.add(p.add(sphere(p), p.sq(t)), p.sq(p.sq(t)))
}

func rastrigin(p points) value {
	return p.inOrder(0, build.VADDPD, func(c column) value {
		waves := p.mul(p.cos2Pi(c.x), number(10))
		return p.add(p.sub(p.sq(c.x), waves), number(10))
	})
}

func ackley(p rows) value {
	radius := p.sqrt(p.div(sphere(p), p.dimension()))
	funnel := p.mul(p.exp(p.mul(radius, number(-0.2))), number(-20))
	waves := p.div(p.sum(func(c stretch) value { return p.cos2Pi(c.x) }), p.dimension())
	return p.add(p.add(p.sub(funnel, p.exp(waves)), number(20)), number(math.E))
}

// Its table is 1/√i.
func griewank(p rows) value {
	bowl := p.div(sphere(p), number(4000))
	waves := p.product(func(c stretch) value { return p.cos(p.mul(c.weight(), c.x)) })
	return p.add(p.sub(bowl, waves), number(1))
}

func alpine(p rows) value {
	return p.sum(func(c stretch) value { return p.abs(p.mul(c.x, p.add(p.sin(c.x), number(0.1)))) })
}

func michalewicz(p points) value {
	return p.inOrder(0, build.VSUBPD, func(c column) value {
		sin := p.sin(p.mul(p.mul(c.weight(), p.sq(c.x)), number(1/math.Pi)))
		steep := p.sq(p.sq(p.mul(sin, p.sq(p.sq(sin)))))
		return p.mul(p.sin(c.x), steep)
	})
}

func salomon(p rows) value {
	r := p.sqrt(sphere(p))
	return p.add(p.sub(number(1), p.cos2Pi(r)), p.mul(r, number(0.1)))
}

// Its table is its centre.
func oddSquare(p rows) value {
	s := func(c stretch) value { return p.sub(c.x, c.weight()) }
	m := p.mul(p.sqrt(p.dimension()), p.largest(s))
	r := p.sqrt(p.sum(func(c stretch) value { return p.sq(s(c)) }))
	height := p.add(p.div(p.mul(r, number(0.2)), p.add(m, number(0.01))), number(1))
	waves := p.mul(p.mul(height, number(-1)), p.cos2Pi(p.mul(m, number(0.5))))
	return p.mul(waves, p.exp(p.mul(m, number(-0.5/math.Pi))))
}

// powers returns v, v², v³ and v⁴.
func (p points) powers(v value) [4]value {
	square := p.sq(v)
	return [4]value{v, square, p.mul(v, square), p.sq(square)}
}

func (p points) zeros() [4]value {
	return [4]value{number(0), number(0), number(0), number(0)}
}

// sumOfSquares adds from the left.
func (p points) sumOfSquares(v [4]value) value {
	return p.add(p.add(p.add(p.sq(v[0]), p.sq(v[1])), p.sq(v[2])), p.sq(v[3]))
}

func perm(p points) value {
	sums := p.zeros()
	for j := range 4 {
		i := float64(j + 1)
		for k, power := range p.powers(p.div(p.at(j), number(i))) {
			factor := number(math.Pow(i, float64(k+1)) + 0.5)
			sums[k] = p.add(sums[k], p.mul(p.sub(power, number(1)), factor))
		}
	}
	return p.sumOfSquares(sums)
}

func neumaier2(p points) value {
	sums := p.zeros()
	for j := range 4 {
		for k, power := range p.powers(p.at(j)) {
			sums[k] = p.add(sums[k], power)
		}
	}
	for k, b := range [4]float64{8, 18, 44, 114} {
		sums[k] = p.sub(number(b), sums[k])
	}
	return p.sumOfSquares(sums)
}

// Its table is t and y of each of its eleven observations.
func kowalik(p points) value {
	a, b, c, d := p.at(0), p.at(1), p.at(2), p.at(3)
	sum := number(0)
	for k := range 11 {
		t, y := p.constant(2*k), p.constant(2*k+1)
		above := p.mul(a, p.pair(number(1), b, t))
		below := p.add(p.pair(number(1), c, t), p.mul(p.mul(d, t), t))
		sum = p.add(sum, p.sq(p.sub(y, p.div(above, below))))
	}
	return sum
}

// Its table is g₁ to g₅ of each of its four rows.
func priceTransistor(p points) value {
	x := func(i int) value { return p.at(i - 1) }
	x7 := p.div(x(7), number(1000))
	x8 := p.div(x(8), number(1000))
	x9 := p.div(x(9), number(1000))
	kappa := p.sub(number(1), p.mul(x(1), x(2)))
	sum := p.sq(p.sub(p.mul(x(1), x(3)), p.mul(x(2), x(4))))
	for k := range 4 {
		g := func(i int) value { return p.constant(5*k + i - 1) }
		current := func(gain int, exponent value) value {
			grown := p.sub(p.exp(exponent), number(1))
			return p.mul(p.mul(kappa, x(gain)), grown)
		}
		first := p.mul(x(5), p.sub(p.sub(g(1), p.mul(g(3), x7)), p.mul(g(5), x8)))
		alpha := p.add(p.sub(current(3, first), g(5)), p.mul(g(4), x(2)))
		second := p.mul(x(6), p.add(p.sub(p.sub(g(1), g(2)), p.mul(g(3), x7)), p.mul(g(4), x9)))
		beta := p.add(p.sub(current(4, second), p.mul(g(5), x(1))), g(4))
		sum = p.add(sum, p.add(p.sq(alpha), p.sq(beta)))
	}
	return sum
}
