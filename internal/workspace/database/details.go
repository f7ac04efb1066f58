package database

import (
	"encoding/binary"
	"errors"
	"maps"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/optim"
)

// The details of a run are three lists, each led by its length: the best point; the tallies, as
// name and count; the series, as name and a list of (evaluations since the last point, value).
// Integers are signed varints, numbers are little-endian IEEE 754, and names are led by their
// length. JSON would not hold infinities.

func encodeDetails(r optim.Result) (b []byte) {
	integer := func(n int) { b = binary.AppendVarint(b, int64(n)) }
	number := func(v float64) { b = binary.LittleEndian.AppendUint64(b, math.Float64bits(v)) }
	text := func(s string) {
		integer(len(s))
		b = append(b, s...)
	}

	integer(len(r.Best))
	for _, v := range r.Best {
		number(v)
	}
	integer(len(r.Tallies))
	for _, name := range slices.Sorted(maps.Keys(r.Tallies)) {
		text(name)
		integer(r.Tallies[name])
	}
	integer(len(r.Series))
	for _, name := range slices.Sorted(maps.Keys(r.Series)) {
		text(name)
		integer(len(r.Series[name]))
		previous := 0
		for _, point := range r.Series[name] {
			integer(point.Evaluations - previous)
			number(point.Value)
			previous = point.Evaluations
		}
	}
	return b
}

func decodeDetails(b []byte, r *optim.Result) error {
	d := decoder{rest: b}
	for range d.length() {
		r.Best = append(r.Best, d.number())
	}
	if n := d.length(); n > 0 {
		r.Tallies = map[string]int{}
		for range n {
			name := d.text()
			r.Tallies[name] = d.integer()
		}
	}
	if n := d.length(); n > 0 {
		r.Series = map[string][]optim.Observation{}
		for range n {
			name := d.text()
			evaluations := 0
			points := make([]optim.Observation, d.length())
			for i := range points {
				evaluations += d.integer()
				points[i] = optim.Observation{Evaluations: evaluations, Value: d.number()}
			}
			r.Series[name] = points
		}
	}
	if d.damaged || len(d.rest) > 0 {
		return errors.New("malformed details")
	}
	return nil
}

// A decoder returns zeros once it has met damage.
type decoder struct {
	rest    []byte
	damaged bool
}

func (d *decoder) fail() {
	d.rest = nil
	d.damaged = true
}

func (d *decoder) integer() int {
	n, size := binary.Varint(d.rest)
	if size <= 0 {
		d.fail()
		return 0
	}
	d.rest = d.rest[size:]
	return int(n)
}

// length reads the length of a list, which cannot exceed the bytes that are left.
func (d *decoder) length() int {
	n := d.integer()
	if n < 0 || n > len(d.rest) {
		d.fail()
		return 0
	}
	return n
}

func (d *decoder) number() float64 {
	if len(d.rest) < 8 {
		d.fail()
		return 0
	}
	v := math.Float64frombits(binary.LittleEndian.Uint64(d.rest))
	d.rest = d.rest[8:]
	return v
}

func (d *decoder) text() string {
	n := d.length()
	s := string(d.rest[:n])
	d.rest = d.rest[n:]
	return s
}
