package salehinejad2014

import (
	"slices"
	"strconv"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/numeric/rng"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/optim"
)

// The Monte Carlo experiment of Fig. 2: whose nearest opposite lies closer to a random optimum?
const (
	centroid = "centroid"
	minMax   = "min-max"

	largestDim = 1000
	// trialsPerRun makes the paper's 10,000 trials of its 50 runs, so that the experiment scales
	// with the rest.
	trialsPerRun = 200
	// oversampling is how many times the paper's trials we make. Its own number leaves an error of
	// half a point, at which the seed would decide claim 10, and with it the answer.
	oversampling = 4
)

var simulatedDims = []int{
	1,
	2,
	3,
	5,
	7,
	10,
	15,
	20,
	30,
	50,
	70,
	100,
	150,
	200,
	300,
	500,
	700,
	largestDim,
}

func chanceCell(scheme string, dim int) recorded.Key {
	return recorded.Key{Algorithm: scheme, Setting: vocab.Set("dim", dim)}
}

// simulate returns a cell for each scheme and dimension. A record's Error holds the scheme's share
// of one batch of trials.
func simulate(o design.Options) (cells []recorded.Cell) {
	samples, _ := strconv.Atoi(o.Readings["samples"]) // every choice is a number
	random := rng.New(rng.Derive(o.Seed, "Fig. 2"))
	batches := make([][]float64, oversampling*o.Runs)
	for batch := range batches {
		batches[batch] = make([]float64, len(simulatedDims))
		for range trialsPerRun {
			trial(batches[batch], samples, random)
		}
	}
	for i, dim := range simulatedDims {
		for _, scheme := range []string{centroid, minMax} {
			records := lists.Each(batches, func(wins []float64) harness.Record {
				share := wins[i] / trialsPerRun
				if scheme == minMax {
					share = 1 - share
				}
				return harness.Record{Result: optim.Result{Error: share}}
			})
			cells = append(cells, recorded.Cell{
				Case:      recorded.Case{Setting: chanceCell(scheme, dim).Setting},
				Algorithm: scheme,
				Records:   records,
			})
		}
	}
	return cells
}

// trial adds one to each dimension's wins if the centroid opposites come closer. It grows the
// points one coordinate at a time, so that one trial serves every dimension.
func trial(wins []float64, samples int, random *rng.Stream) {
	x := make([]float64, samples) // the newest coordinate of each point
	// The squared distances from the optimum to each point's two opposites.
	toCentroid := make([]float64, samples)
	toMinMax := make([]float64, samples)
	var w vec.Scratch
	addSquaredMisses := func(distances []float64, reach float64) {
		w.Reset()
		misses := w.Affine(-1, x, reach)
		vec.AddScaled(distances, 1, w.Times(misses, misses))
	}
	grown := 0
	for i, dim := range simulatedDims {
		for ; grown < dim; grown++ {
			sum := 0.0
			least := 1.0
			most := 0.0
			rng.Uniforms(random, x)
			for _, v := range x {
				sum += v
				if v < least {
					least = v
				}
				if v > most {
					most = v
				}
			}
			optimum := random.Float64()
			// An opposite is 2·mean − v or least + most − v, so it misses the optimum by reach − v.
			centroidReach := 2*sum/float64(samples) - optimum
			minMaxReach := least + most - optimum
			addSquaredMisses(toCentroid, centroidReach)
			addSquaredMisses(toMinMax, minMaxReach)
		}
		wins[i] += measure.Indicator(slices.Min(toCentroid) < slices.Min(toMinMax))
	}
}
