// Command bench times the program beside its peers, in one go, and prints the ratios. Run it with
// `make bench`, which builds them all.
package main

import (
	"fmt"
	"log"
	"os"
	"slices"
	"text/tabwriter"
)

var parts = []struct {
	name string
	run  func(*tabwriter.Writer)
}{
	{"speed", speed},
	{"cec", cecSpeed},
	{"release", release},
	{"paths", paths},
	{"workers", workers},
	{"scaling", scaling},
	{"compare", compare},
	{"adapters", adapters},
}

func main() {
	log.SetFlags(0)
	ran := false
	for _, part := range parts {
		if len(os.Args) == 1 || slices.Contains(os.Args[1:], part.name) {
			w := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', tabwriter.AlignRight)
			part.run(w)
			fmt.Fprintln(w)
			check(w.Flush())
			ran = true
		}
	}
	if !ran {
		log.Fatal("the parts are speed, cec, release, paths, workers, scaling, compare and adapters")
	}
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
