package job

import "sync/atomic"

// A Progress is how far some work has got. The work sets it, and the tick reads it.
type Progress struct{ done, total atomic.Int64 }

// Set notes that so much is done. The total is negative if it is not known.
func (p *Progress) Set(done, total int64) {
	p.total.Store(total)
	p.done.Store(done)
}

// Done returns how much is done, in the work's own units.
func (p *Progress) Done() int64 { return p.done.Load() }

// Total returns how much there is to do, in the same units.
func (p *Progress) Total() int64 { return p.total.Load() }

// Share returns how much is done, up to 1. It is negative if there is no telling.
func (p *Progress) Share() float64 {
	done, total := p.done.Load(), p.total.Load()
	if done <= 0 || total <= 0 {
		return -1
	}
	return float64(done) / float64(total)
}
