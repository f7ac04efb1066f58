//go:build unix

package child

import (
	"bytes"
	"io"
	"os/exec"
	"testing"
	"time"
)

func never(time.Duration) bool { return false }

func start(t *testing.T, script string) *Process {
	t.Helper()
	p, err := Start(Shell(script), Standard)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(p.Kill)
	return p
}

func TestMessagesLargerThanAPipeGoThrough(t *testing.T) {
	p := start(t, "head -c 1000000 | tr a b | sort")
	p.Ask(bytes.Repeat([]byte("a"), 1e6))
	if got, err := io.ReadAll(p); err != nil || bytes.Count(got, []byte("b")) != 1e6 {
		t.Errorf("%d bytes, %v", len(got), err)
	}
}

func TestOnlyAnAwaitedAnswerTimesOut(t *testing.T) {
	p := start(t, "sleep 600")
	end := p.Watch(10*time.Millisecond, never)
	time.Sleep(50 * time.Millisecond)
	if p.TimedOut() {
		t.Error("it timed out without a question")
	}
	p.Ask(make([]byte, 1e6)) // which it never reads
	if _, err := p.Read(make([]byte, 1)); err == nil || end() || !p.TimedOut() {
		t.Errorf("it was spared, and the error is %v", err)
	}
}

// The descendant is out of the kill's reach, and leaves when its input closes.
func TestADescendantThatKeepsThePipesCannotHangUs(t *testing.T) {
	if _, err := exec.LookPath("setsid"); err != nil {
		t.Skip("needs setsid")
	}
	p := start(t, "setsid sh -c 'echo; cat; echo late'; true")
	if _, err := p.Read(make([]byte, 1)); err != nil {
		t.Fatal(err)
	}
	defer p.Watch(10*time.Millisecond, never)()
	p.Ask(nil)
	if n, err := p.Read(make([]byte, 9)); err == nil {
		t.Errorf("%d bytes came after the kill", n)
	}
}
