package compose

import (
	"context"
	"errors"
	"fmt"

	"lookto/internal/problem"
	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/compose/internal/walk"
	"lookto/ringing/extent"
)

// blocks returns the blocks of a touch, or says why there are none.
func (s *search) blocks() ([]repeated, error) {
	m, length := s.request.Method, s.request.Length
	rows := s.extent()
	if length.Min > rows {
		return s.extents(rows)
	}
	length.Max = min(length.Max, rows)
	if found := s.polished(brief{length, 1, true}, length.best(m)); found != nil {
		return []repeated{{found, 1}}, nil
	}
	return nil, errors.New(s.account())
}

// extent returns how many rows there are, or on more than twelve bells, more than any touch may have.
func (s *search) extent() int {
	return int(extent.Size(min(s.request.Method.Stage(), 12)).Int64())
}

// extents makes up a length from whole extents, and a true part of one. Some
// methods have no extent, but do have a block with every row twice.
func (s *search) extents(extent int) ([]repeated, error) {
	m, length := s.request.Method, s.request.Length
	for times := 1; (times == 1 || times == 2 && m.Stage() <= 6) && times*extent <= length.Max; times++ {
		size := times * extent
		whole, _ := s.find(brief{Length{size, size}, uint8(times), false}, Length{size, size}, hunt/times/times)
		if whole == nil {
			continue
		}
		for _, l := range []Length{length.best(m), length} {
			for count := max(1, l.Min/size); count*size <= l.Max; count++ {
				rest := l.less(count * size)
				if rest.Min <= 0 {
					return []repeated{{whole, count}}, nil
				}
				rest.Max = min(rest.Max, extent)
				if rest.Min > rest.Max {
					continue
				}
				// It comes last, since it may come round inside a lead.
				if part, _ := s.find(brief{rest, 1, true}, rest.best(m), look); part != nil {
					return []repeated{{whole, count}, {part, 1}}, nil
				}
			}
		}
		return nil, errors.New("it has extents, but no true touch was found to make up the rest of the length")
	}
	return nil, fmt.Errorf("so long a touch needs every row, and no extent of %s was found; %s", words.Number(extent), s.account())
}

// polished finds a block, and goes on for as long as the request asks.
func (s *search) polished(b brief, best Length) *walk.Block {
	found, r := s.find(b, best, hunt)
	if s.request.Longer == nil {
		return found
	}
	ctx, stop := context.WithCancel(s.ctx)
	defer stop()
	go func() {
		select {
		case <-s.request.Longer:
			stop()
		case <-ctx.Done():
		}
	}()
	defer func(outer context.Context) { s.ctx = outer }(s.ctx)
	for s.ctx = ctx; !s.stopped(); {
		if found != nil {
			found = better(found, s.try(b, r, look))
			continue
		}
		walks := s.walks
		found, r = s.find(b, best, hunt)
		if s.walks == walks {
			break // there is nowhere left to look
		}
	}
	return found
}

// hopeless says why there can be no touch, if that is plain without searching.
func (s *search) hopeless(extent int) error {
	m, length := s.request.Method, s.request.Length
	course := m.LeadsInCourse() * len(m.Notation)
	switch {
	case !m.Calls.Has(ringing.Bobbed) && !m.Calls.Has(ringing.Singled) && course < min(length.Min, extent):
		return problem.Errorf("it has no usual calls, and its plain course is only %s; %v", words.Count(course, "change"), problem.GiveCalls)
	case m.Stage() > 8 || length.Min <= course:
		return nil
	}
	if m.Stage() == 8 && length.Min < extent/4 {
		return nil // not worth counting
	}
	g := s.graph(tier{fixed: m.Stage().Tenor() + 1, singles: true})
	if reach, known := g.Reach(); known && reach < min(length.Min, extent) {
		return fmt.Errorf("its leads and calls can reach only %s of the %s rows, so a longer touch would be false", words.Number(reach), words.Number(extent))
	}
	return nil
}

func (s *search) account() string {
	return fmt.Sprintf("a lead is %s, and %s tried one part and several, with and without singles, and with the tenors together and parted",
		words.Count(len(s.request.Method.Notation), "change"), words.Count(int(s.walks), "walk"))
}
