package papers_test

import (
	"fmt"

	"github.com/antipode-bench/antipode/papers"
	"github.com/antipode-bench/antipode/papers/xu2019"
)

// A paper is opaque: a Go program can count the papers, and tell them apart.
func Example() {
	last := papers.All[len(papers.All)-1]
	fmt.Println(len(papers.All), "papers")
	fmt.Println("xu2019 is run last:", last == xu2019.Paper)
	// Output:
	// 5 papers
	// xu2019 is run last: true
}
