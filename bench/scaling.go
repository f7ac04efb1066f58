package main

import (
	"fmt"
	"sync"
	"text/tabwriter"
	"time"
)

// workers compares two workers with one, and with what two separate processes get from the same machine.
func workers(w *tabwriter.Writer) {
	const problem, runs = "yao13/f9", 400
	one := median(func() float64 { return runDE(nil, problem, runs, 1).wall })
	two := median(func() float64 { return runDE(nil, problem, runs, 2).wall })
	apart := median(func() float64 {
		start := time.Now()
		var both sync.WaitGroup
		for range 2 {
			both.Go(func() { runDE(nil, problem, runs/2, 1) })
		}
		both.Wait()
		return time.Since(start).Seconds()
	})
	fmt.Fprintf(w, "\tseconds\tspeed-up\t\none worker\t%.2f\t\t\ntwo workers\t%.2f\t%.2f\t\ntwo processes\t%.2f\t%.2f\t\n", one, two, one/two, apart, one/apart)
}

// scaling takes ten times the runs of a reproduction whose runs are short, so that the store and reports weigh most.
func scaling(w *tabwriter.Writer) {
	reproduce := func(runs string) cost {
		return antipode(nil, "reproduce", "xu2019", "--functions", "F9,F12,F14,F16,F35,F37,F38,F39", "--runs", runs)
	}
	few, many := reproduce("100"), reproduce("1000")
	fmt.Fprintf(w, "runs\tseconds\tratio\tpeak MB\t\n15,200\t%.1f\t\t%.0f\t\n152,000\t%.1f\t%.1f\t%.0f\t\n",
		few.wall, few.megabytes, many.wall, many.wall/few.wall, many.megabytes)
}
