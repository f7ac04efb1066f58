//go:build unix

package main

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/antipode-bench/antipode/internal/testkit"
)

func packed(name string, write func(io.Writer)) string {
	var buffer bytes.Buffer
	archive := zip.NewWriter(&buffer)
	write(testkit.Must(archive.Create(name)))
	if err := archive.Close(); err != nil {
		panic(err)
	}
	return buffer.String()
}

// declaring returns an archive whose one entry says that it unpacks to so many bytes.
func declaring(name string, size uint64) string {
	var buffer bytes.Buffer
	archive := zip.NewWriter(&buffer)
	testkit.Must(archive.CreateRaw(&zip.FileHeader{Name: name, Method: zip.Deflate, UncompressedSize64: size}))
	if err := archive.Close(); err != nil {
		panic(err)
	}
	return buffer.String()
}

// farCells returns a small workbook in which each row reaches the last column.
func farCells(rows int) string {
	book := excelize.NewFile()
	stream := testkit.Must(book.NewStreamWriter("Sheet1"))
	for row := range rows {
		if err := stream.SetRow(fmt.Sprint("XFD", row+1), []any{1}); err != nil {
			panic(err)
		}
	}
	if err := stream.Flush(); err != nil {
		panic(err)
	}
	return testkit.Must(book.WriteToBuffer()).String()
}

func numbered(format string, n int) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format, i+2)
	}
	return text.String()
}

// Each input is past one limit. The program has a gigabyte and 20 seconds of processor time, far less than obeying
// would take, and must refuse it as bad input before it makes anything.
func TestPastALimit(t *testing.T) {
	const (
		de     = "run --algorithm de --problem yao13 "
		sphere = "run --problem yao13/f1 --dim 10000 --algorithm "
		header = "algorithm,problem,run,error\n"
	)
	for name, c := range map[string]struct{ command, input, want string }{
		"dimension":       {de + "--dim 10001", "", "from 1 to 10000"},
		"CEC dimension":   {"run --algorithm de --problem cec2013 --dim 1001", "", "up to D = 1000"},
		"dimensions":      {de + "--dim $(seq -s, 2 10000)", "", "9,999 dimensions"},
		"runs":            {de + "--runs 100001", "", "from 1 to 100000"},
		"budget":          {de + "--budget 1e13", "", "from 1 to 1000000000000"},
		"runs in all":     {de + "--dim 2,3,4,5,6,7,8,9 --runs 100000", "", "10,400,000 runs in all"},
		"runs of a paper": {"reproduce xu2019 --runs 100000", "", "runs in all, beyond"},
		"cells":           {de + "--algorithm ode --dim $(seq -s, 2 101) --shift $(seq -s, 0 0.01 0.99) --runs 1", "", "260,000 cells"},
		"best points":     {de + "--dim 10000 --runs 2000", "", "260,000,000 coordinates"},
		"algorithms":      {"run input", "problems = 'yao13'\nalgorithms = [" + numbered("'a%d=de',", 1001) + "]", "1,001 algorithms"},
		"pairs":           {"run input", "problems = 'classic58'\nalgorithms = [" + numbered("'a%d=de',", 1000) + "]", "pairs to test"},
		"shards":          {de + "--shard 1/10001", "", "up to 10000"},
		"size":            {sphere + "de:np=20001", "", "limit of 20000"},
		"population":      {sphere + "de:np=20000", "", "would hold"},
		"table of points": {sphere + "ode-ii", "", "would hold"},
		"archive":         {sphere + "shade:np=1000,archive=100", "", "would hold"},
		"18·D members":    {sphere + "lshade", "", "would hold"},
		"restarts":        {sphere + "cmaes", "", "would hold"},
		"inner memory":    {sphere + "iohs:hms=5000,inner-size=20000", "", "would hold"},

		"study file":      {"run input", strings.Repeat("#\n", 1<<20), "limit of 1 MB"},
		"nested arrays":   {"run input", "dims = " + strings.Repeat("[", 1<<19), "nested"},
		"nested tables":   {"run input", "dims = " + strings.Repeat("{a=", 1<<18), "nested"},
		"nested keys":     {"run input", "dims" + strings.Repeat(".a", 1<<18) + " = 1", "not a table"},
		"nested JSON":     {"compare input.json", `{"scenarios":` + strings.Repeat("[", 1<<20), "max depth"},
		"file":            {"compare large", "", "limit of 256 MB"},
		"endless file":    {"compare /dev/zero", "", "limit of 256 MB"},
		"line":            {"compare input", header + strings.Repeat("1,", 3<<20), "line 2, is larger than the limit of 4 MB"},
		"field":           {"audit input", "function,de\n" + strings.Repeat("f", 10_001) + ",1\n", "line 2, column 1: 10,001 bytes"},
		"empty fields":    {"compare input", "problem" + numbered(",a%d", 900) + "\n" + strings.Repeat("f,1\n", 40_000), "fields, the empty ones included"},
		"cells compared":  {"compare input", header + numbered("a,f%d,1,0\n", 200_001), "200,001 cells"},
		"names compared":  {"compare input", header + numbered("a%d,f,1,0\n", 1001), "1,001 algorithms"},
		"unpacked":        {"compare input", declaring("xl/worksheets/sheet1.xml", 2<<30), "unpacked, is larger than the limit of 1024 MB"},
		"far cells":       {"compare input", farCells(2000), "fields so far"},
		"CEC data":        {"data import input", declaring("shift_data.txt", 1<<40), "shift_data.txt is larger than the limit of 16 MB"},
		"CEC number":      {"data import input", packed("shift_data.txt", func(w io.Writer) { fmt.Fprint(w, strings.Repeat("1", 1<<20)) }), "too long"},
		"line of a point": {"eval yao13/f1 </dev/zero", "", "line 1 is larger than the limit of 4 MB"},
		"size of a point": {"eval yao13/f1 <input", strings.Repeat("1 ", 10_001), "10,001 coordinates"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			dir := t.TempDir()
			for _, file := range []string{"input", "input.json", "large"} {
				testkit.Write(t, filepath.Join(dir, file), c.input)
			}
			if err := os.Truncate(filepath.Join(dir, "large"), 10<<30); err != nil { // a hole, which takes no space
				t.Fatal(err)
			}
			command := exec.CommandContext(t.Context(), "sh", "-c", "ulimit -d 1048576; ulimit -t 20; HOME=$PWD XDG_CACHE_HOME=$PWD exec antipode "+c.command)
			command.Dir = dir
			wantRefusal(t, command, exitUsage, c.want)
			if made := testkit.Must(os.ReadDir(dir)); len(made) != 3 {
				t.Errorf("the folder now has %v", made)
			}
		})
	}
}
