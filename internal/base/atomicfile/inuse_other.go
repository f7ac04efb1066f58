//go:build !windows

package atomicfile

func isInUse(string, error) bool { return false }
