package stats

import (
	"math"
	"slices"
)

// A Box holds the figures of a notched box plot (McGill, Tukey and Larsen 1978), as R's
// boxplot.stats gives them.
type Box struct {
	Median   float64
	Hinges   Interval // the medians of the lower and upper half
	Whiskers Interval // the farthest values within 1.5 box lengths of the box
	// Notch is median ± 1.58·length/√n. Notches that do not overlap suggest different medians.
	Notch    Interval
	Outliers []float64
}

// BoxPlot returns the figures of a sample's box plot.
func BoxPlot(x []float64) (Box, error) {
	if _, _, err := rescale(x); err != nil {
		return Box{}, err
	}
	sorted := slices.Sorted(slices.Values(x))
	last := float64(len(x) - 1)
	hingeIndex := math.Floor(last/2) / 2
	box := Box{
		Median:   interpolate(sorted, last/2),
		Hinges:   Interval{interpolate(sorted, hingeIndex), interpolate(sorted, last-hingeIndex)},
		Whiskers: Interval{math.Inf(1), math.Inf(-1)},
	}
	length := box.Hinges.High - box.Hinges.Low
	half := length / math.Sqrt(float64(len(x))) * 1.58
	if _, err := finite(math.Abs(box.Median) + half); err != nil {
		return Box{}, err
	}
	box.Notch = Interval{box.Median - half, box.Median + half}
	for _, v := range sorted {
		if v < box.Hinges.Low-1.5*length || v > box.Hinges.High+1.5*length {
			box.Outliers = append(box.Outliers, v)
		} else {
			box.Whiskers = Interval{min(box.Whiskers.Low, v), max(box.Whiskers.High, v)}
		}
	}
	return box, nil
}
