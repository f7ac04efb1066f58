//go:build !unix

package database

// probeLocks finds no fault, since SQLite has no other way to lock here.
func probeLocks(string) error { return nil }
