package tabular

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
)

// Both signatures have the version, since the title of a text file may open with "MATLAB".
var (
	matlabFile     = container{signature: "MATLAB 5.0 MAT-file", unpack: unpackMATLAB}
	matlabHDF5File = container{
		signature: "MATLAB 7.3 MAT-file",
		unpack: func(name string, _ []byte, _ Options) ([]*Table, error) {
			return nil, refuseMATLAB(name, "of version 7.3")
		},
	}
)

func refuseMATLAB(name, which string) error {
	return usage.Errorf("%s is a MATLAB file %s; load it in MATLAB, and save the matrix X of "+
		"results as text with writematrix(X, 'results.txt')", name, which)
}

// The numbers that the MAT-file format of level 5 gives to its parts.
const (
	matHeaderSize  = 128
	matMatrix      = 14
	matCompressed  = 15
	matFirstNumber = 6 // the classes from double to uint64 are numeric
	matLastNumber  = 15
	matNotReal     = 0x0800 | 0x0200 // the flags of complex and of logical arrays
)

// matNumbers are the types in which numbers are stored, whatever the class of their array.
var matNumbers = map[uint32]matrix{
	1: {kind: 'i', size: 1}, 2: {kind: 'u', size: 1},
	3: {kind: 'i', size: 2}, 4: {kind: 'u', size: 2},
	5: {kind: 'i', size: 4}, 6: {kind: 'u', size: 4},
	7: {kind: 'f', size: 4}, 9: {kind: 'f', size: 8},
	12: {kind: 'i', size: 8}, 13: {kind: 'u', size: 8},
}

// A matVariable has no numbers unless it is a real matrix.
type matVariable struct {
	name string
	matrix
}

// unpackMATLAB reads the one matrix of a file, or the one that Options.Sheet names. Scalars beside
// it are taken for settings.
func unpackMATLAB(name string, content []byte, o Options) ([]*Table, error) {
	variables, err := matVariables(name, content)
	if err != nil {
		return nil, err
	}
	hasNumbers := func(v matVariable) bool { return v.rows > 0 && v.columns > 0 }
	matrices := lists.Where(variables, hasNumbers)
	larger := lists.Where(matrices, func(v matVariable) bool { return v.rows > 1 || v.columns > 1 })
	if len(larger) > 0 {
		matrices = larger
	}
	names := lists.Each(matrices, func(v matVariable) string { return v.name })
	switch {
	case len(matrices) == 0:
		return nil, refuseMATLAB(name, "without a plain matrix of real numbers")
	case o.Sheet != "":
		picked, err := usage.PickName("variable", o.Sheet, names)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		matrices = matrices[slices.Index(names, picked):]
	case len(matrices) > 1:
		return nil, usage.Errorf(
			"%s is a MATLAB file with the matrices %.200q; pick one with --sheet",
			name, strings.Join(names, ", "))
	}
	t := &Table{Name: name}
	if len(variables) > 1 {
		t.Assumed = []string{fmt.Sprintf("the variable %.70q holds the results", matrices[0].name)}
	}
	return []*Table{t}, t.addMatrix(matrices[0].matrix)
}

func matVariables(name string, content []byte) (variables []matVariable, err error) {
	damaged := refuseMATLAB(name, "that is cut off or damaged")
	if len(content) < matHeaderSize {
		return nil, damaged
	}
	file := matStream{rest: content[matHeaderSize:], order: binary.LittleEndian}
	if content[matHeaderSize-2] == 'M' {
		file.order = binary.BigEndian
	}
	room := limits.File
	for len(file.rest) > 0 {
		kind, data := file.next()
		if kind == matCompressed {
			unpacked, err := inflate(data, room)
			room -= len(unpacked)
			if room < 0 {
				return nil, limits.TooLarge(name+", unpacked,", limits.File)
			}
			if err != nil {
				return nil, damaged
			}
			inner := matStream{rest: unpacked, order: file.order}
			kind, data = inner.next()
		}
		if kind != matMatrix {
			return nil, damaged
		}
		variables = append(variables, readVariable(matStream{rest: data, order: file.order}))
		if err := limits.Check(len(variables), limits.Variables, "variables"); err != nil {
			return nil, fmt.Errorf("%s has %w", name, err)
		}
	}
	return variables, nil
}

// inflate stops one byte past the most that it may return.
func inflate(data []byte, most int) ([]byte, error) {
	reader, err := zlib.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	return io.ReadAll(io.LimitReader(reader, int64(most)+1))
}

func readVariable(s matStream) matVariable {
	_, flags := s.next()
	_, shape := s.next()
	_, name := s.next()
	kind, data := s.next()
	v := matVariable{name: string(name)}
	numbers, isNumeric := matNumbers[kind]
	// The nameless variable holds the inner state of objects.
	if !isNumeric || len(flags) < 4 || len(shape) != 8 || v.name == "" {
		return v
	}
	bits := s.order.Uint32(flags)
	class := bits & 0xff
	if class < matFirstNumber || class > matLastNumber || bits&matNotReal != 0 {
		return v
	}
	v.matrix = numbers
	v.rows = int(int32(s.order.Uint32(shape)))
	v.columns = int(int32(s.order.Uint32(shape[4:])))
	v.byColumn = true
	v.order = s.order
	v.data = data
	return v
}

// A matStream is a sequence of elements, each with its type and its length before it.
type matStream struct {
	rest  []byte
	order binary.ByteOrder
}

// next returns the type 0 if no whole element is left.
func (s *matStream) next() (kind uint32, data []byte) {
	element := s.rest
	s.rest = nil
	if len(element) < 8 {
		return 0, nil
	}
	kind = s.order.Uint32(element)
	if short := kind >> 16; short != 0 { // up to four bytes fit in the tag itself
		s.rest = element[8:]
		return kind & 0xffff, element[4 : 4+min(short, 4)]
	}
	length := uint64(s.order.Uint32(element[4:]))
	element = element[8:]
	if length > uint64(len(element)) {
		return 0, nil
	}
	padded := length
	if kind != matCompressed {
		padded = min((length+7)&^7, uint64(len(element)))
	}
	s.rest = element[padded:]
	return kind, element[:length]
}
