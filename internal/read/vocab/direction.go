package vocab

// A Direction says which values are the better ones. The zero value means that nobody has said.
type Direction string

// The directions, as --better takes them.
const (
	Lower  Direction = "lower"
	Higher Direction = "higher"
)
