package reports

// A Table has a cell for each column in every row.
type Table struct {
	Label   string // such as "Table 2"; short, and unique in the document
	Caption string
	Columns []Column
	// Keys counts the leading columns that name a row. They stay in view, and repeat if a wide
	// table is split.
	Keys  int
	Rows  []Row
	Notes []string
	// Name is that of the table's own file, if it is to have one, and its label there. Such a
	// table is set as in an article: no wider than it needs, and on one page if it is short.
	Name string
}

// A Column has a head of one or more levels, outermost first. Neighbours that begin alike share
// those levels.
type Column struct {
	Head []string
	Kind ColumnKind
	// Spread heads the second number of the cells, such as "sd".
	Spread string
}

// ColumnKind says how a column is set.
type ColumnKind int

// The kinds of column.
const (
	Numbers ColumnKind = iota // set right
	Judged                    // numbers, each followed by its Mark
	Words                     // set left, on one line
	Prose                     // set left, and wrapped
	Tested                    // as Judged, but a Mark is the sign of a test, such as + or −
)

// Col returns a column.
func Col(kind ColumnKind, head ...string) Column { return Column{Head: head, Kind: kind} }

// A Row is a line of a table.
type Row struct {
	Cells []Cell
	Kind  RowKind
}

// RowKind says how a row relates to those above it.
type RowKind int

// The kinds of row.
const (
	Body         RowKind = iota
	Opening              // a body row that opens a group
	Continuation         // belongs to the row above, and is sorted and paged with it
	Summary              // a total or a mean, which is never sorted
)

// Add appends a row.
func (t *Table) Add(kind RowKind, cells ...Cell) {
	t.Rows = append(t.Rows, Row{Cells: cells, Kind: kind})
}

// Cols returns a column for each leaf, all of one kind and under one head.
func Cols(kind ColumnKind, head string, leaves ...string) (columns []Column) {
	for _, leaf := range leaves {
		if head == "" {
			columns = append(columns, Col(kind, leaf))
		} else {
			columns = append(columns, Col(kind, head, leaf))
		}
	}
	return columns
}
