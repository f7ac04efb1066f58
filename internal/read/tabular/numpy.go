package tabular

import (
	"encoding/binary"
	"regexp"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/usage"
)

const numpySignature = "\x93NUMPY"

var numpyArray = container{signature: numpySignature, unpack: unpackNumPy}

var (
	numpyType    = regexp.MustCompile(`'descr': *'([<>|])([fiu])([1248])'`)
	numpyShape   = regexp.MustCompile(`'shape': *\( *(\d{1,9})L?, *(?:(\d{1,9})L?,? *)?\)`)
	numpyFortran = regexp.MustCompile(`'fortran_order': *True`)
)

// unpackNumPy reads a matrix, or a vector as one column. Arrays of objects are pickles, which only
// Python can read.
func unpackNumPy(name string, content []byte, _ Options) ([]*Table, error) {
	header, data, whole := numpyParts(content)
	if !whole {
		return nil, usage.Errorf("%s is a NumPy file that is cut off", name)
	}
	element := numpyType.FindStringSubmatch(header)
	shape := numpyShape.FindStringSubmatch(header)
	if element == nil || shape == nil || element[2] == "f" && element[3] < "4" {
		return nil, usage.Errorf("%s is a NumPy array, but no matrix of real numbers; save one as "+
			"text with numpy.savetxt(\"results.txt\", matrix)", name)
	}
	m := matrix{
		columns:  1,
		byColumn: numpyFortran.MatchString(header),
		kind:     element[2][0],
		size:     int(element[3][0] - '0'),
		order:    binary.LittleEndian,
		data:     data,
	}
	if strings.HasPrefix(element[1], ">") {
		m.order = binary.BigEndian
	}
	m.rows, _ = strconv.Atoi(shape[1]) // the pattern has made sure of both
	if shape[2] != "" {
		m.columns, _ = strconv.Atoi(shape[2])
	}
	t := &Table{Name: name}
	return []*Table{t}, t.addMatrix(m)
}

// numpyParts cuts a file after its header. The length of that has two bytes in version 1, and four
// in later ones.
func numpyParts(content []byte) (header string, data []byte, whole bool) {
	rest := content[len(numpySignature):]
	if len(rest) < 6 {
		return "", nil, false
	}
	length := uint64(binary.LittleEndian.Uint32(rest[2:]))
	start := 6
	if rest[0] == 1 {
		length = uint64(binary.LittleEndian.Uint16(rest[2:]))
		start = 4
	}
	rest = rest[start:]
	if length > uint64(len(rest)) {
		return "", nil, false
	}
	return string(rest[:length]), rest[length:], true
}
