//go:build unix

package child

import (
	"os/exec"
	"syscall"
)

// Shell returns a command for the system's shell.
func Shell(command string) *exec.Cmd { return exec.Command("sh", "-c", command) }

// isolate gives the child a process group of its own, so that its descendants can be ended with it.
func isolate(command *exec.Cmd) { command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} }

func killTree(command *exec.Cmd) {
	_ = syscall.Kill(-command.Process.Pid, syscall.SIGKILL) // fails if the group is empty already
}
