//go:build !unix

package database

// probeLocks is not needed here; see settleLocking.
func probeLocks(string) (writable bool, cause error) { return true, nil }
