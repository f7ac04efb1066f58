package xlsx

import (
	"archive/zip"
	"bytes"
	"cmp"
	"io"
	"slices"

	"github.com/xuri/excelize/v2"

	"github.com/antipode-bench/antipode/reports"
)

// dataset streams its rows, and goes on to a further sheet when one is full.
func (b *book) dataset(dataset reports.Dataset) {
	var stream *excelize.StreamWriter
	row := 0
	wholeNumber := b.style(look{numberFormat: "0"}) // or a long seed would show with an exponent
	for values := range dataset.Rows {
		if stream == nil || row == excelize.TotalRows {
			b.finish(stream)
			stream = b.startDataset(dataset)
			row = 1
			if b.err != nil {
				return
			}
		}
		row++
		for i, value := range values {
			if large, ok := value.(uint64); ok {
				values[i] = excelize.Cell{StyleID: wholeNumber, Value: large}
			}
		}
		b.check(stream.SetRow(b.address(1, row), values))
	}
	b.finish(stream)
}

func (b *book) startDataset(dataset reports.Dataset) *excelize.StreamWriter {
	sheet := b.newSheet(dataset.Name, "The data of "+dataset.Name+".csv, at full precision.")
	rows := 1
	for range dataset.Rows {
		rows++
	}
	last := b.address(len(dataset.Columns), min(rows, excelize.TotalRows))
	b.check(b.file.AutoFilter(sheet, "A1:"+last, nil))
	stream, err := b.file.NewStreamWriter(sheet)
	b.check(err)
	if b.err != nil {
		return nil
	}
	b.check(stream.SetColWidth(1, len(dataset.Columns), 18))
	b.check(stream.SetPanes(b.frozen(0, 1)))
	var head []any
	for _, column := range dataset.Columns {
		head = append(head, excelize.Cell{StyleID: b.style(headLook), Value: column})
	}
	b.check(stream.SetRow("A1", head))
	return stream
}

func (b *book) finish(stream *excelize.StreamWriter) {
	if stream != nil {
		b.check(stream.Flush())
		b.streamed++
	}
}

// write sorts the streamed sheets, which excelize puts first and in the order of a map, so that
// equal documents give equal bytes.
func (b *book) write(w io.Writer) error {
	if b.streamed < 2 {
		return b.file.Write(w)
	}
	buffer, err := b.file.WriteToBuffer()
	if err != nil {
		return err
	}
	archive, err := zip.NewReader(bytes.NewReader(buffer.Bytes()), int64(buffer.Len()))
	if err != nil {
		return err
	}
	slices.SortFunc(archive.File[:b.streamed], func(a, b *zip.File) int {
		return cmp.Or(len(a.Name)-len(b.Name), cmp.Compare(a.Name, b.Name))
	})
	sorted := zip.NewWriter(w)
	for _, file := range archive.File {
		if err := sorted.Copy(file); err != nil {
			return err
		}
	}
	return sorted.Close()
}
