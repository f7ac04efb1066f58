package external

import (
	"os/exec"
	"strconv"
	"syscall"
)

func shell(command string) *exec.Cmd {
	process := exec.Command("cmd")
	process.SysProcAttr = &syscall.SysProcAttr{CmdLine: `cmd /S /C "` + command + `"`}
	return process
}

func killTree(process *exec.Cmd) {
	pid := strconv.Itoa(process.Process.Pid)
	_ = exec.Command("taskkill", "/T", "/F", "/PID", pid).Run() // fails if it has gone already
}
