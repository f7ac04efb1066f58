package child

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"testing"
	"time"

	"golang.org/x/sys/windows"
)

const roleVariable = "ANTIPODE_TEST_ROLE"

// TestMain lets the test's own program play the processes of a tree. The sleeper prints its id.
func TestMain(m *testing.M) {
	switch os.Getenv(roleVariable) {
	case "":
		m.Run()
	case "sleeper":
		fmt.Println(os.Getpid())
		time.Sleep(time.Minute)
	case "waiter":
		_ = playing("sleeper").Run()
	case "leaver":
		_ = playing("sleeper").Start()
	case "harness":
		p, _ := Start(playing("sleeper"), Standard)
		line, _ := bufio.NewReader(p).ReadString('\n')
		fmt.Print(line)
		time.Sleep(time.Minute)
	}
}

func playing(role string) *exec.Cmd {
	command := exec.Command(os.Args[0])
	command.Env = append(os.Environ(), roleVariable+"="+role)
	command.Stdout = os.Stdout
	return command
}

// startSleeper starts a process that starts a sleeper, and returns both.
func startSleeper(t *testing.T, command *exec.Cmd) (*Process, windows.Handle) {
	t.Helper()
	p, err := Start(command, Standard)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(p.Kill)
	var id uint32
	if _, err := fmt.Fscanln(p, &id); err != nil {
		t.Fatal(err)
	}
	sleeper, err := windows.OpenProcess(windows.SYNCHRONIZE, false, id)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = windows.CloseHandle(sleeper) })
	return p, sleeper
}

func endsWithin(process windows.Handle, patience time.Duration) bool {
	event, err := windows.WaitForSingleObject(process, uint32(patience.Milliseconds()))
	return err == nil && event == windows.WAIT_OBJECT_0
}

func TestKillEndsADescendant(t *testing.T) {
	for _, role := range []string{"waiter", "leaver"} {
		p, sleeper := startSleeper(t, playing(role))
		if role == "leaver" {
			<-p.exited
		}
		if endsWithin(sleeper, 0) {
			t.Errorf("the %s's child ended early", role)
		}
		p.Kill()
		if !endsWithin(sleeper, 10*time.Second) {
			t.Errorf("the %s's child lives on", role)
		}
	}
}

func TestAChildEndsWithAHarnessThatIsKilled(t *testing.T) {
	harness := playing("harness")
	_, sleeper := startSleeper(t, harness)
	if err := harness.Process.Kill(); err != nil { // which ends that one process alone
		t.Fatal(err)
	}
	if !endsWithin(sleeper, 10*time.Second) {
		t.Error("the child lives on")
	}
}

func TestKillEndsWhatTheShellStarted(t *testing.T) {
	t.Setenv(roleVariable, "sleeper")
	p, sleeper := startSleeper(t, Shell(`"`+os.Args[0]+`"`))
	p.Kill()
	if !endsWithin(sleeper, 10*time.Second) {
		t.Error("the shell's child lives on")
	}
}
