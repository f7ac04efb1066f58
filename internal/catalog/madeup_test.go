package catalog

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/suites"
)

// madeUp returns a suite with data and no stand-in. Its files have the same names as any other's.
// Its shift is the number whose bits are given, and its one matrix is 0.
func madeUp(name, shiftBits string) Suite {
	digest := func(bits string) string {
		return fmt.Sprintf("%x", sha256.Sum256(testkit.Must(hex.DecodeString(bits))))
	}
	set := &dataset.Set{
		Name:    name,
		Shared:  []string{"shift.txt"},
		Dims:    []int{2},
		FilesOf: func(dim int) []string { return []string{fmt.Sprintf("M%d.txt", dim)} },
		Digests: map[string]string{
			"shift.txt": digest(shiftBits),
			"M2.txt":    digest("0000000000000000"),
		},
	}
	return Suite{
		Name:  name,
		Data:  set,
		Build: func(int) ([]suites.Problem, error) { return []suites.Problem{{ID: "f1"}}, nil },
		Load: func(files fs.FS, _ int) ([]suites.Problem, error) {
			shift, err := set.Read(files, "shift.txt")
			if err != nil {
				return nil, err
			}
			return []suites.Problem{{ID: "f1", Minimum: shift[0]}}, nil
		},
	}
}

var (
	shiftedByOne = madeUp("one", "3ff0000000000000")
	shiftedByTwo = madeUp("two", "4000000000000000")
)

func TestMissingDataWithoutAStandIn(t *testing.T) {
	data := &Data{Cache: dataset.Cache(t.TempDir())}
	for dim, want := range map[int]string{
		2: "`antipode data fetch two` brings them",
		3: "two has only the dimensions [2]",
	} {
		_, err := data.Problems(shiftedByTwo, dim)
		if !usage.IsMistake(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("D = %d: error %v, want a mistake with %q", dim, err, want)
		}
	}
}

func TestImportTellsSetsApartByTheirNumbers(t *testing.T) {
	sets := []*dataset.Set{shiftedByOne.Data, shiftedByTwo.Data}
	importShift := func(cache dataset.Cache, shift float64) ([]dataset.Stored, error) {
		from := t.TempDir()
		testkit.Write(t, filepath.Join(from, "shift.txt"), fmt.Sprintf("%e\r\n", shift))
		testkit.Write(t, filepath.Join(from, "M2.txt"), "0")
		return cache.Import(from, sets)
	}
	data := &Data{Cache: dataset.Cache(t.TempDir())}
	for shift, suite := range map[float64]Suite{1: shiftedByOne, 2: shiftedByTwo} {
		stored, err := importShift(data.Cache, shift)
		if err != nil || stored[0].Set != suite.Data {
			t.Fatalf("a shift of %v is not stored as %s: %v", shift, suite.Name, err)
		}
		if got := testkit.Must(data.Problems(suite, 2))[0].Minimum; got != shift {
			t.Errorf("%s was built from a shift of %v", suite.Name, got)
		}
	}
	_, err := importShift(data.Cache, 3)
	if err == nil || !strings.Contains(err.Error(), "shift.txt: its 1 numbers are not those") {
		t.Errorf("the numbers of neither set: error %v", err)
	}
}
