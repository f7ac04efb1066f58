package child

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"syscall"
	"unsafe"

	"golang.org/x/sys/windows"
)

// Shell returns a command for the system's shell.
func Shell(command string) *exec.Cmd {
	shell := exec.Command("cmd")
	shell.SysProcAttr = &syscall.SysProcAttr{CmdLine: `cmd /S /C "` + command + `"`}
	return shell
}

// startTree starts a command in a job object, which its descendants inherit. The function returned
// ends them all, and so does the end of our own process. It is to be called once.
func startTree(command *exec.Cmd) (kill func(), err error) {
	if command.SysProcAttr == nil {
		command.SysProcAttr = &syscall.SysProcAttr{}
	}
	// The child sleeps until it is in the job, or it could start a process outside.
	command.SysProcAttr.CreationFlags |= windows.CREATE_SUSPENDED
	if err := command.Start(); err != nil {
		return nil, err
	}
	// These calls go by handle and not by id, so they cannot hit a stranger once the child is gone.
	kill = func() { _ = command.Process.Kill() } // all that can be done without a job
	if job, err := enclose(command.Process); err == nil {
		kill = func() {
			if windows.TerminateJobObject(job, 1) != nil {
				_ = command.Process.Kill()
			}
			_ = windows.CloseHandle(job)
		}
	}
	if err := resume(command.Process); err != nil {
		kill()
		_ = command.Wait() // it says only that the process was killed
		return nil, fmt.Errorf("resuming the process: %w", err)
	}
	return kill, nil
}

// enclose puts a process into a new job, whose members end when its handle is closed.
func enclose(process *os.Process) (windows.Handle, error) {
	job, err := windows.CreateJobObject(nil, nil)
	if err != nil {
		return 0, err
	}
	var limits windows.JOBOBJECT_EXTENDED_LIMIT_INFORMATION
	limits.BasicLimitInformation.LimitFlags = windows.JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE
	_, err = windows.SetInformationJobObject(job, windows.JobObjectExtendedLimitInformation,
		uintptr(unsafe.Pointer(&limits)), uint32(unsafe.Sizeof(limits)))
	if err == nil {
		err = withHandle(process, func(handle windows.Handle) error {
			return windows.AssignProcessToJobObject(job, handle)
		})
	}
	if err != nil {
		return 0, errors.Join(err, windows.CloseHandle(job))
	}
	return job, nil
}

// Package os keeps no handle of the child's thread, which ResumeThread would need.
var ntResumeProcess = windows.NewLazySystemDLL("ntdll.dll").NewProc("NtResumeProcess")

func resume(process *os.Process) error {
	if err := ntResumeProcess.Find(); err != nil {
		return err
	}
	return withHandle(process, func(handle windows.Handle) error {
		if status, _, _ := ntResumeProcess.Call(uintptr(handle)); status != 0 {
			return windows.NTStatus(status)
		}
		return nil
	})
}

func withHandle(process *os.Process, use func(windows.Handle) error) error {
	var failure error
	err := process.WithHandle(func(handle uintptr) { failure = use(windows.Handle(handle)) })
	return errors.Join(err, failure)
}
