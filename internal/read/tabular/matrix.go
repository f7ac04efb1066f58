package tabular

import (
	"encoding/binary"
	"math"
	"strconv"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
)

// A matrix is numbers as NumPy and MATLAB store them.
type matrix struct {
	rows, columns int
	byColumn      bool
	kind          byte // 'f', 'i' or 'u': floating point, signed or unsigned
	size          int  // of a number, in bytes
	order         binary.ByteOrder
	data          []byte
}

func (t *Table) addMatrix(m matrix) error {
	t.decimal = decimalPoint
	count := int64(m.rows) * int64(m.columns)
	if count == 0 {
		return nil
	}
	if count > int64(len(m.data)/m.size) {
		return usage.Errorf("%s is cut off: it lacks some of its %d × %d numbers",
			t.Name, m.rows, m.columns)
	}
	if err := limits.Check(t.fields+int(count), limits.Fields, "numbers"); err != nil {
		return usage.Errorf("%s has %w", t.Name, err)
	}
	for i := range m.rows {
		fields := make([]string, m.columns)
		for j := range fields {
			fields[j] = m.text(i, j)
		}
		if err := t.add(i+1, fields); err != nil {
			return err
		}
	}
	return nil
}

// text returns a number in the fewest digits that give it back.
func (m matrix) text(row, column int) string {
	index := row*m.columns + column
	if m.byColumn {
		index = column*m.rows + row
	}
	stored := m.data[index*m.size:]
	var bits uint64
	switch m.size {
	case 1:
		bits = uint64(stored[0])
	case 2:
		bits = uint64(m.order.Uint16(stored))
	case 4:
		bits = uint64(m.order.Uint32(stored))
	default:
		bits = m.order.Uint64(stored)
	}
	switch {
	case m.kind == 'u':
		return strconv.FormatUint(bits, 10)
	case m.kind == 'i':
		unused := 64 - 8*m.size // shifting there and back extends the sign
		return strconv.FormatInt(int64(bits<<unused)>>unused, 10)
	case m.size == 4:
		return strconv.FormatFloat(float64(math.Float32frombits(uint32(bits))), 'g', -1, 32)
	}
	return strconv.FormatFloat(math.Float64frombits(bits), 'g', -1, 64)
}
