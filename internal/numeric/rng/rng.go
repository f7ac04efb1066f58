// Package rng provides the seeded random streams behind every run.
package rng

import (
	"crypto/sha256"
	"encoding/binary"
	"math"
	"math/bits"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// A Stream is xoshiro256++ (Blackman and Vigna 2021, "Scrambled linear pseudorandom number
// generators"): one generator for single draws, and eight side by side for blocks. It is a
// math/rand/v2 Source, and is not safe for concurrent use.
type Stream struct {
	generator
	block vec.RandomState
}

type generator struct{ a, b, c, d uint64 }

// New returns the stream that a seed names. SplitMix64 spreads the seed over the state, as the
// authors advise.
func New(seed uint64) *Stream {
	splitMix := func() uint64 {
		seed += 0x9e3779b97f4a7c15
		z := (seed ^ seed>>30) * 0xbf58476d1ce4e5b9
		z = (z ^ z>>27) * 0x94d049bb133111eb
		return z ^ z>>31
	}
	s := &Stream{generator: generator{splitMix(), splitMix(), splitMix(), splitMix()}}
	for i := range s.block {
		for lane := range s.block[i] {
			s.block[i][lane] = splitMix()
		}
	}
	return s
}

// Derive hashes a seed and some names into a new seed. It keeps 48 bits, so that spreadsheets, R
// and JSON hold the result exactly.
func Derive(seed uint64, names ...string) uint64 {
	message := binary.BigEndian.AppendUint64(nil, seed)
	for _, name := range names {
		message = binary.BigEndian.AppendUint64(message, uint64(len(name)))
		message = append(message, name...)
	}
	sum := sha256.Sum256(message)
	return binary.BigEndian.Uint64(sum[:]) >> 16
}

// Fill fills words, whose length is a multiple of 8, from a stream.
func Fill(s *Stream, words []uint64) { vec.FillRandom(words, &s.block) }

// Uint64 returns 64 random bits.
func (s *generator) Uint64() uint64 {
	// The step is kept this terse so that it is inlined, and Float64 and IntN with it.
	a, b, c, d := s.a, s.b, s.c^s.a, s.d
	*s = generator{a ^ b ^ d, b ^ c, c ^ b<<17, bits.RotateLeft64(b^d, 45)}
	return bits.RotateLeft64(a+d, 23) + a
}

// Below turns a random word into a uniform integer in [0, n), and returns what is left of its
// randomness. Each use spends log₂ n of its 64 bits; the bias, n over 2 to the bits that were left,
// is not worth a rejection step.
func Below(word uint64, n int) (int, uint64) {
	high, low := bits.Mul64(word, uint64(n))
	return int(high), low
}

// Float64 returns a uniform number in [0, 1).
func (s *generator) Float64() float64 { return float64(float64(int64(s.Uint64()>>11)) * 0x1p-53) }

// Between returns a uniform number between from and to, which may come in either order.
func (s *generator) Between(from, to float64) float64 {
	return from + float64(s.Float64()*(to-from))
}

// IntN returns a uniform integer in [0, n).
func (s *generator) IntN(n int) int {
	high, _ := bits.Mul64(s.Uint64(), uint64(n))
	return int(high)
}

// Normal returns a standard normal number, by Marsaglia's polar method.
func (s *Stream) Normal() float64 {
	u, _, radius := s.inDisc()
	return u * math.Sqrt(-2*elem.Log(radius)/radius)
}

// Uniforms fills dst with what as many calls of Float64 would return.
func Uniforms(s *Stream, dst []float64) {
	a, b, c, d := s.a, s.b, s.c, s.d // in registers
	for i := range dst {
		dst[i] = float64(int64((bits.RotateLeft64(a+d, 23)+a)>>11)) * 0x1p-53
		a, b, c, d = a^b^d, a^b^c, a^c^b<<17, bits.RotateLeft64(b^d, 45)
	}
	s.generator = generator{a, b, c, d}
}

// Normals returns what n calls of Normal would.
func Normals(s *Stream, w *vec.Scratch, n int) []float64 {
	u := w.Row(n)
	radius := w.Row(n)
	for i := range u {
		u[i], _, radius[i] = s.inDisc()
	}
	return w.Times(u, w.Sqrt(w.Over(w.Affine(-2, w.Log(radius), 0), radius)))
}

// Cauchy returns a standard Cauchy number: the ratio of the coordinates of a uniform point of a
// disc.
func (s *Stream) Cauchy() float64 {
	u, v, _ := s.inDisc()
	return u / v
}

// inDisc returns a uniform point of the unit disc, off the first axis, and its squared radius.
func (s *Stream) inDisc() (u, v, radius float64) {
	for v == 0 || radius >= 1 {
		u = s.Between(-1, 1)
		v = s.Between(-1, 1)
		radius = elem.T(u*u) + elem.T(v*v)
	}
	return u, v, radius
}
