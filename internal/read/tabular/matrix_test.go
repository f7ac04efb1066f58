package tabular

import "testing"

// NumPy, SciPy and Octave wrote the files.
func TestBinaryMatrices(t *testing.T) {
	for file, sheet := range map[string]string{
		"fortran.npy": "", "big-endian.npy": "", "compressed.mat": "", "two.mat": "errors",
	} {
		o := Options{Sheet: sheet, Decimal: "comma"}
		table := wantGrid(t, contentOf("testdata/"+file), o, "1.5|-2|3e-09", "4|NaN|+Inf")
		if got, err := table.Number(table.Rows[0], 0); got != 1.5 {
			t.Errorf("%s: got %v and %v, want 1.5", file, got, err)
		}
	}
	wantGrid(t, contentOf("testdata/vector.npy"), Options{}, "-3", "300")
	wantGrid(t, contentOf("testdata/two.mat"), Options{Sheet: "times"}, "-7|8")
	wantGrid(t, "MATLAB results\n1,2\n", Options{}, "MATLAB results", "1|2")
}

func TestBinaryMatricesThatAreRefused(t *testing.T) {
	wantRefusal(t, contentOf("testdata/cube.npy"), "numpy.savetxt")
	wantRefusal(t, contentOf("testdata/fortran.npy")[:140], "lacks some of its 2 × 3 numbers")
	wantRefusal(t, contentOf("testdata/two.mat"), `"errors, times"; pick one with --sheet`)
	wantRefusal(t, contentOf("testdata/two.mat")[:170], "cut off or damaged")
	wantRefusal(t, contentOf("testdata/struct.mat"), "without a plain matrix of real numbers")
	wantRefusal(t, "MATLAB 7.3 MAT-file, Platform", "writematrix(X, 'results.txt')")
}
