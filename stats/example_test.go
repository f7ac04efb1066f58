package stats_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/antipode-bench/antipode/stats"
)

// Every error of one algorithm is below every error of the other. Two of the 252 ways to split ten
// ranks in half are that extreme.
func ExampleRankSum() {
	ours := []float64{0.1, 0.4, 0.2, 0.5, 0.3}
	theirs := []float64{0.9, 0.6, 1.2, 0.8, 0.7}
	test, err := stats.RankSum(ours, theirs)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("U = %v, p = %.4f\n", test.Statistic, test.P)
	// Output: U = 0, p = 0.0079
}

// Where a test has no answer, the error says why.
func ExampleWelchT() {
	_, err := stats.WelchT([]float64{0, 0, 0}, []float64{0, 0, 0})
	if errors.Is(err, stats.ErrZeroVariance) {
		fmt.Println("no test:", err)
	}
	// Output: no test: the values do not vary
}

func ExampleFriedmanRanks() {
	ranks, err := stats.FriedmanRanks([][]float64{
		{0.1, 0.5, 0.9}, // the errors of three algorithms on one problem
		{20, 20, 70},    // and on another
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(ranks)
	// Output: [1.25 1.75 3]
}

func ExampleHolm() {
	adjusted, err := stats.Holm([]float64{0.04, 0.01, 0.03})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.2f\n", adjusted)
	// Output: [0.06 0.03 0.06]
}
