package main

import (
	"fmt"
	"sync"
	"text/tabwriter"
	"time"
)

// workers compares two workers with one, and with what two separate processes get from the same
// machine.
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
	fmt.Fprint(w, "\tseconds\tspeed-up\t\n")
	fmt.Fprintf(w, "one worker\t%.2f\t\t\n", one)
	fmt.Fprintf(w, "two workers\t%.2f\t%.2f\t\n", two, one/two)
	fmt.Fprintf(w, "two processes\t%.2f\t%.2f\t\n", apart, one/apart)
}

// scaling takes ten times the runs of a reproduction whose runs are short, so that the store and
// reports weigh most.
func scaling(w *tabwriter.Writer) {
	const functions = "F9,F12,F14,F16,F35,F37,F38,F39"
	few := antipode(nil, "reproduce", "xu2019", "--functions", functions, "--runs", "100")
	many := antipode(nil, "reproduce", "xu2019", "--functions", functions, "--runs", "1000")
	fmt.Fprint(w, "runs\tseconds\tratio\tpeak MB\t\n")
	fmt.Fprintf(w, "15,200\t%.1f\t\t%.0f\t\n", few.wall, few.megabytes)
	fmt.Fprintf(w, "152,000\t%.1f\t%.1f\t%.0f\t\n", many.wall, many.wall/few.wall, many.megabytes)
}
