package audit

import (
	"fmt"
	"math"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// These checks are for an sd. Each holds whether it was taken with n or with n − 1.
var (
	floorCheck       = check{run: checkFloors, assumes: sameRuns, directed: true}
	rangeCheck       = check{run: checkRanges, assumes: sameRuns}
	leastSpreadCheck = check{run: checkLeastSpreads, assumes: sameRuns}
)

// A cell is a known mean and sd, with the other statistics that are printed beside them.
type cell struct{ mean, sd, median, least, greatest *number }

func (t *table) cells() (cells []cell) {
	least, greatest := t.ends()
	for _, sd := range t.each(vocab.SD) {
		c := cell{
			mean:     t.beside(sd, vocab.Mean),
			sd:       sd,
			median:   t.beside(sd, vocab.Median),
			least:    t.beside(sd, least),
			greatest: t.beside(sd, greatest),
		}
		if c.mean.known() && !underflowed(c.mean, sd) {
			cells = append(cells, c)
		}
	}
	return cells
}

// isInOrder is false for a cell that the check of order reports, whose sd need not be at fault.
func (c cell) isInOrder() bool {
	for _, n := range lists.Where([]*number{c.mean, c.median, c.greatest}, (*number).known) {
		if c.least.known() && n.below(c.least.span) {
			return false
		}
		if c.greatest.known() && c.greatest.below(n.span) {
			return false
		}
	}
	return true
}

// checkFloors bounds the sd of runs that cannot pass a value. It is largest if all but one are at
// that value.
func checkFloors(t *table) (rows []Row) {
	if t.Runs < 2 {
		return nil
	}
	areRaw := t.areRaw()
	for _, c := range t.cells() {
		switch {
		case c.least.known() && c.greatest.known(): // the range bounds it more tightly
		case c.least.known():
			rows = append(rows, t.checkFloor(c, boundAt(c.least, false))...)
		case c.greatest.known():
			rows = append(rows, t.checkFloor(c, boundAt(c.greatest, true))...)
		}
		optimum, known := t.optimumOf(c.mean)
		if !known || c.least.known() && !optimum.isCeiling {
			continue
		}
		if !areRaw {
			optimum = optimum.ifErrors()
		}
		for _, row := range t.checkFloor(c, optimum) {
			if isAccused(row) && t.mayBeNoise(c, optimum) {
				row = row.undecidable("runs that pass the optimum by less than 1e-8 could give it")
			}
			rows = append(rows, row)
		}
	}
	return rows
}

func (t *table) checkFloor(c cell, b bound) []Row {
	room := b.room(c.mean.span)
	if room < 0 { // the mean is at fault, and has its own check
		return nil
	}
	most := room * math.Sqrt(float64(t.Runs))
	row := c.sd.row("against its floor", most)
	if c.sd.low > most {
		const why = "%d runs with the mean %s that do not pass %s have no larger sd"
		row = row.inconsistent(fmt.Sprintf(why, t.Runs, c.mean.Text, b.text))
	}
	return []Row{row}
}

// mayBeNoise reports whether the rounding errors of a function could carry runs far enough past
// its optimum. Those are no smaller than the last bit of 1, and cannot give a far smaller sd.
func (t *table) mayBeNoise(c cell, optimum bound) bool {
	const leastNoise = 1e-18
	most := (optimum.room(c.mean.span) + negligible) * math.Sqrt(float64(t.Runs))
	return c.sd.high > leastNoise && c.sd.low <= most
}

// checkRanges bounds the sd of runs between two values, by the inequality of Bhatia and Davis.
func checkRanges(t *table) (rows []Row) {
	n := float64(max(t.Runs, 2)) // the bound for two runs holds for any number
	for _, c := range t.cells() {
		if !c.least.known() || !c.greatest.known() || !c.isInOrder() {
			continue
		}
		low := c.least.low
		high := c.greatest.high
		centre := c.mean.nearest(low/2 + high/2)
		most := math.Sqrt(high-centre) * math.Sqrt(centre-low) * math.Sqrt(n/(n-1))
		row := c.sd.row("against its range", most)
		if c.sd.low > most {
			const why = "runs from %s to %s with the mean %s have no larger sd"
			row = row.inconsistent(fmt.Sprintf(why, c.least.Text, c.greatest.Text, c.mean.Text))
		}
		rows = append(rows, row)
	}
	return rows
}

// checkLeastSpreads uses that the median lies within one sd of the mean, and every run within
// √(n − 1) sds.
func checkLeastSpreads(t *table) (rows []Row) {
	for _, c := range t.cells() {
		if !c.isInOrder() {
			continue
		}
		others := []*number{c.median}
		if t.Runs > 1 {
			others = append(others, c.least, c.greatest)
		}
		var least float64
		var cause *number
		for _, other := range lists.Where(others, (*number).known) {
			needed := other.gap(c.mean.span)
			if other != c.median {
				needed /= math.Sqrt(float64(t.Runs - 1))
			}
			if cause == nil || needed > least {
				least = needed
				cause = other
			}
		}
		if cause == nil {
			continue
		}
		row := c.sd.row("against its mean", least)
		if c.sd.high < least {
			const why = "runs with the mean %s and the %s %s have no smaller sd"
			row = row.inconsistent(fmt.Sprintf(why, c.mean.Text, cause.Metric, cause.Text))
		}
		rows = append(rows, row)
	}
	return rows
}
