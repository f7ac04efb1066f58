// Package dataset finds, checks, imports and fetches the data of suites, which may not be shipped.
//
// A suite describes its files as a Set; all else here serves any set.
package dataset

import (
	"bufio"
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"path"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/antipode-bench/antipode/internal/base/limits"
)

// The values of a problem's Instance, in a suite that has data.
const (
	Official = "official"
	StandIn  = "stand-in"
)

// A Set is the files that the organisers of a suite published.
type Set struct {
	Name  string // of the suite, and of its folder in the cache
	Title string // such as "CEC-2013"

	// Shared are the files that every dimension needs. The first marks their folder in an archive.
	Shared []string
	Dims   []int
	// FilesOf returns the further files of a dimension, and Kind says in messages what they hold.
	FilesOf func(dim int) []string
	Kind    string
	// Digests has the SHA-256 sum of each file's numbers, as big-endian float64s, so that line ends
	// do not matter.
	Digests map[string]string
	// Used, if it has a file, is how many of its numbers the functions use. Copies differ in the
	// rest, so only these are read, digested and cached.
	Used map[string]int

	Archive Archive
	// HasStandIn says that the suite can be run without the data, on generated ones.
	HasStandIn bool
	// Default marks the one set that `antipode data fetch`, --cec-data and Variable mean.
	Default bool
}

// Mend returns the command that brings the data.
func (s *Set) Mend() string {
	if s.Default {
		return "antipode data fetch"
	}
	return "antipode data fetch " + s.Name
}

// Has reports whether a file belongs to the set.
func (s *Set) Has(name string) bool { return s.Digests[name] != "" }

// Read returns the numbers of one file, and an error if they are not the organisers'.
func (s *Set) Read(files fs.FS, name string) (numbers []float64, err error) {
	file, err := files.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, file.Close()) }()

	if info, err := file.Stat(); err == nil && info.Size() > limits.CECFile {
		return nil, limits.TooLarge(name, limits.CECFile)
	}
	wanted := cmp.Or(s.Used[name], math.MaxInt)
	numbers, err = scanNumbers(io.LimitReader(file, limits.CECFile), wanted)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if digest(numbers) != s.Digests[name] {
		return nil, fmt.Errorf("%s: its %d numbers are not those of the official %s file",
			name, len(numbers), s.Title)
	}
	return numbers, nil
}

func scanNumbers(file io.Reader, most int) (numbers []float64, err error) {
	fields := bufio.NewScanner(transform.NewReader(file, unicode.BOMOverride(transform.Nop)))
	fields.Split(bufio.ScanWords)
	for len(numbers) < most && fields.Scan() {
		v, err := strconv.ParseFloat(fields.Text(), 64)
		if err != nil {
			return nil, fmt.Errorf("entry %d, %.30q, is not a number",
				len(numbers)+1, fields.Text())
		}
		numbers = append(numbers, v)
	}
	return numbers, fields.Err()
}

func digest(numbers []float64) string {
	var bits []byte
	for _, v := range numbers {
		bits = binary.BigEndian.AppendUint64(bits, math.Float64bits(v))
	}
	sum := sha256.Sum256(bits)
	return hex.EncodeToString(sum[:])
}

// Folder finds the set's files, which an archive may nest. It takes the shallowest folder whose
// first file has the set's numbers, or failing that the shallowest whose first file has the name.
func (s *Set) Folder(files fs.FS) (fs.FS, error) {
	const deepest = 4
	marker := s.Shared[0]
	var namesake fs.FS
	for depth := range deepest + 1 {
		found, err := fs.Glob(files, strings.Repeat("*/", depth)+marker)
		if err != nil {
			return nil, err
		}
		for _, name := range found {
			folder, err := fs.Sub(files, path.Dir(name))
			if err != nil || s.isMarked(folder) {
				return folder, err
			}
			if namesake == nil {
				namesake = folder
			}
		}
	}
	if namesake == nil {
		return nil, fmt.Errorf("no %s in it: %w", marker, fs.ErrNotExist)
	}
	return namesake, nil
}

// isMarked reports whether a folder has the set's first file.
func (s *Set) isMarked(folder fs.FS) bool {
	_, err := s.Read(folder, s.Shared[0])
	return err == nil
}
