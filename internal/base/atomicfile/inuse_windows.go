package atomicfile

import (
	"errors"
	"os"

	"golang.org/x/sys/windows"
)

// isInUse reports whether another program's handle is why a file could not be replaced or removed.
func isInUse(path string, failure error) bool {
	if errors.Is(failure, windows.ERROR_SHARING_VIOLATION) ||
		errors.Is(failure, windows.ERROR_USER_MAPPED_FILE) {
		return true
	}
	if !errors.Is(failure, windows.ERROR_ACCESS_DENIED) {
		return false
	}
	// A rename is denied alike for an open file, a folder, a read-only file and a lack of rights.
	info, err := os.Lstat(path)
	if err != nil || !info.Mode().IsRegular() || info.Mode().Perm()&0o200 == 0 {
		return false
	}
	return mayDelete(path)
}

// mayDelete reports whether we have the right to delete a file, whoever has it open.
func mayDelete(path string) bool {
	name, err := windows.UTF16PtrFromString(path)
	if err != nil {
		return false
	}
	const shareAll = windows.FILE_SHARE_READ | windows.FILE_SHARE_WRITE | windows.FILE_SHARE_DELETE
	handle, err := windows.CreateFile(
		name, windows.DELETE, shareAll, nil, windows.OPEN_EXISTING, 0, 0)
	if err != nil {
		return errors.Is(err, windows.ERROR_SHARING_VIOLATION)
	}
	_ = windows.CloseHandle(handle) // nothing was written
	return true
}
