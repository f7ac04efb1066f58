//go:build unix

package external

import (
	"os/exec"
	"syscall"
)

// shell gives the child a process group of its own, so that its descendants can be ended with it.
func shell(command string) *exec.Cmd {
	process := exec.Command("sh", "-c", command)
	process.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	return process
}

func killTree(process *exec.Cmd) {
	_ = syscall.Kill(-process.Process.Pid, syscall.SIGKILL) // fails if the group is empty already
}
