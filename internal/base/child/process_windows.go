package child

import (
	"os/exec"
	"strconv"
	"syscall"
)

// Shell returns a command for the system's shell.
func Shell(command string) *exec.Cmd {
	shell := exec.Command("cmd")
	shell.SysProcAttr = &syscall.SysProcAttr{CmdLine: `cmd /S /C "` + command + `"`}
	return shell
}

// isolate has nothing to do, since taskkill finds the descendants.
func isolate(*exec.Cmd) {}

func killTree(command *exec.Cmd) {
	pid := strconv.Itoa(command.Process.Pid)
	_ = exec.Command("taskkill", "/T", "/F", "/PID", pid).Run() // fails if it has gone already
}
