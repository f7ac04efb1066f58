package child

import (
	"sync"
	"time"
)

// Watch guards a stretch of dialogue, such as a run, at no cost to each message. It kills the
// process once an answer is overdue, or once giveUp says so. That is asked every tenth of a second,
// from another goroutine, with the time for which the process has been silent.
//
// The function returned ends the watch, and reports whether the process was spared.
func (p *Process) Watch(
	timeout time.Duration, giveUp func(silence time.Duration) bool,
) (end func() (spared bool)) {
	ended := make(chan struct{})
	spared := make(chan bool)
	go func() { spared <- p.watch(timeout, giveUp, ended) }()
	return sync.OnceValue(func() bool {
		close(ended)
		return <-spared
	})
}

func (p *Process) watch(
	timeout time.Duration, giveUp func(time.Duration) bool, ended <-chan struct{},
) (spared bool) {
	ticker := time.NewTicker(min(max(timeout/4, time.Millisecond), 100*time.Millisecond))
	defer ticker.Stop()
	lastTurn := p.turn.Load()
	since := time.Now()
	for {
		select {
		case <-ended:
			return true
		case <-ticker.C:
		}
		turn := p.turn.Load()
		if turn != lastTurn || turn%2 == 0 {
			lastTurn = turn
			since = time.Now()
		}
		silence := time.Since(since)
		p.timedOut.Store(silence >= timeout)
		if giveUp(silence) || p.TimedOut() {
			p.Kill()
			return false
		}
	}
}

// TimedOut reports whether a Watch killed the process for its silence.
func (p *Process) TimedOut() bool { return p.timedOut.Load() }
