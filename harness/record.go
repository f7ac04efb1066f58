package harness

import "fmt"

// String prints all of a record that its seed determines. It leaves the time out, so that two
// performances of one run print alike.
func (r Record) String() string { return fmt.Sprintf("{%d %d %v}", r.Run, r.Seed, r.Result) }
