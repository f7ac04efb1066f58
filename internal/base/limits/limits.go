// Package limits holds the largest input that the commands accept. docs/commands.md lists them.
package limits

import (
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
)

// Of one value.
const (
	Dim     = 10_000
	CECDim  = 1000 // the time to generate a stand-in grows with its cube
	BBOBDim = 200  // every instance of every function holds matrices
	Runs    = 100_000
	Budget  = 1_000_000_000_000
	Move    = 10     // a shift or a translation
	Size    = 20_000 // a parameter that sizes a population or a memory
	Jobs    = 4096
	Shards  = 10_000

	ShortestTimeout = 0.001 // seconds
	LongestTimeout  = 1e6
)

// Of a plan, or of the results that are compared.
const (
	ListLength  = 100 // of dimensions, shifts or translations
	Instances   = 1000
	Algorithms  = 1000
	Cells       = 200_000
	PlannedRuns = 10_000_000
	Pairs       = 10_000_000 // of algorithms that meet in a case; each is tested
	// Coordinates bounds, each by itself, the points that one run holds and the best points of all
	// runs: 2 GB.
	Coordinates = 250_000_000
)

// Of files and lines, in bytes unless named otherwise.
const (
	File        = 256 << 20
	StudyFile   = 1 << 20
	Unpacked    = 1 << 30
	CECArchive  = 32 << 20 // the organisers' has 1.7 MB
	CECFile     = 16 << 20 // three times their largest in UTF-16
	Line        = 4 << 20
	ProgramLine = 64 << 20
	Field       = 10_000
	Fields      = 30_000_000 // of one file
	AlignedText = 16 << 20   // the text of a PDF
	Span        = 1000       // rows or columns of one LaTeX cell, and columns in the text of a PDF
	Nesting     = 100        // levels of braces in LaTeX
	Variables   = 10_000     // of a MATLAB file
)

// Check refuses a count that is past its limit. what names the things counted, such as "runs in
// all".
func Check(count, most int, what string) error {
	if count > most {
		return usage.Errorf("%s %s, beyond the limit of %s",
			words.Number(count), what, words.Number(most))
	}
	return nil
}

// TooLarge refuses something, such as a file, that has more bytes than its limit.
func TooLarge(what string, most int) error {
	return usage.Errorf("%s is larger than the limit of %d MB", what, most>>20)
}
