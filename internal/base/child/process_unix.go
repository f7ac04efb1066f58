//go:build unix

package child

import (
	"os/exec"
	"syscall"
)

// Shell returns a command for the system's shell.
func Shell(command string) *exec.Cmd { return exec.Command("sh", "-c", command) }

// startTree starts a command in a process group of its own, which its descendants inherit. The
// function returned ends them all.
func startTree(command *exec.Cmd) (kill func(), err error) {
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if err := command.Start(); err != nil {
		return nil, err
	}
	return func() {
		_ = syscall.Kill(-command.Process.Pid, syscall.SIGKILL) // fails if the group is empty
	}, nil
}
