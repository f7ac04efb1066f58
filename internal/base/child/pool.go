package child

import "sync"

// A Pool keeps processes between the runs that they serve. The zero value is empty.
type Pool[T interface{ Close() }] struct {
	mutex sync.Mutex
	idle  []T
}

// Take returns an idle process, or else starts one.
func (p *Pool[T]) Take(start func() (T, error)) (T, error) {
	p.mutex.Lock()
	last := len(p.idle) - 1
	if last < 0 {
		p.mutex.Unlock()
		return start()
	}
	defer p.mutex.Unlock()
	process := p.idle[last]
	p.idle = p.idle[:last]
	return process, nil
}

// Put keeps a process for a later run.
func (p *Pool[T]) Put(process T) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.idle = append(p.idle, process)
}

// Close ends the idle processes, all at once.
func (p *Pool[T]) Close() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	var all sync.WaitGroup
	for _, process := range p.idle {
		all.Go(process.Close)
	}
	all.Wait()
	p.idle = nil
}
