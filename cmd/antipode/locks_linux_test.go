//go:build amd64 || arm64

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"unsafe"

	"golang.org/x/sys/unix"

	"github.com/antipode-bench/antipode/internal/testkit"
)

// failLocks makes every file lock of this thread and its children fail, as some mounts do.
func failLocks(cause unix.Errno) error {
	const (
		load    = unix.BPF_LD | unix.BPF_W | unix.BPF_ABS
		ifEqual = unix.BPF_JMP | unix.BPF_JEQ | unix.BPF_K
		// Offsets in the kernel's seccomp_data.
		callNumber     = 0
		secondArgument = 24
	)
	filter := []unix.SockFilter{
		{Code: load, K: callNumber},
		{Code: ifEqual, K: unix.SYS_FLOCK, Jt: 4},
		{Code: ifEqual, K: unix.SYS_FCNTL, Jf: 4},
		{Code: load, K: secondArgument},
		{Code: ifEqual, K: unix.F_SETLK, Jt: 1},
		{Code: ifEqual, K: unix.F_GETLK, Jf: 1},
		{Code: unix.BPF_RET, K: unix.SECCOMP_RET_ERRNO | uint32(cause)},
		{Code: unix.BPF_RET, K: unix.SECCOMP_RET_ALLOW},
	}
	if err := unix.Prctl(unix.PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0); err != nil {
		return err
	}
	program := unix.SockFprog{Len: uint16(len(filter)), Filter: &filter[0]}
	_, _, errno := unix.Syscall(unix.SYS_PRCTL,
		unix.PR_SET_SECCOMP, unix.SECCOMP_MODE_FILTER, uintptr(unsafe.Pointer(&program)))
	if errno != 0 {
		return errno
	}
	return nil
}

func TestFileSystemsWithoutLocks(t *testing.T) {
	const study = "run --algorithm de --problem yao13/f1 --dim 2 --budget 200 --format csv "
	for _, cause := range []unix.Errno{unix.ENOSYS, unix.ENOLCK} {
		t.Run(unix.ErrnoName(cause), func(t *testing.T) {
			t.Parallel()
			dir := t.TempDir()
			testkit.Tool(t, dir, "antipode", strings.Fields(study+"--runs 3 --out usual")...)

			runtime.LockOSThread() // and never unlocked, so that the thread ends with the test
			if err := failLocks(cause); err != nil {
				t.Skip("this kernel takes no filter of system calls:", err)
			}
			expect := func(arguments, text string, succeeds bool) {
				t.Helper()
				command := exec.Command("antipode", strings.Fields(arguments)...)
				command.Dir = dir
				printed, err := command.CombinedOutput()
				if (err == nil) != succeeds || !strings.Contains(string(printed), text) {
					t.Fatalf("%s: %v, want %q in\n%s", arguments, err, text, printed)
				}
			}
			expect(study+"--runs 2", "2 runs to do", true)
			expect(study+"--runs 3", "1 run to do", true)
			expect("report usual", "gives no locks ("+cause.Error(), false)
			testkit.Write(t, filepath.Join(dir, "usual", "runs.db.no-locks"), "")
			expect("merge usual --format csv", "", true)

			got := testkit.Must(os.ReadFile(filepath.Join(dir, "out", "runs.csv")))
			want := testkit.Must(os.ReadFile(filepath.Join(dir, "usual", "runs.csv")))
			if string(got) != string(want) {
				t.Errorf("without locks:\n%s\nwith them:\n%s", got, want)
			}
		})
	}
}
