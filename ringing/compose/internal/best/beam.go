package best

import (
	"slices"

	"lookto/ringing"
)

// take goes on from each candidate of one length.
func (p *pass) take(step int) {
	p.sift(&p.waiting[step])
	candidates := p.waiting[step].candidates
	var room []uint64
	if old := step - p.span - 1; old >= 0 {
		room, p.states[old] = p.states[old][:0], nil
	}
	p.states[step] = slices.Grow(room, len(candidates)*p.words)[:len(candidates)*p.words]
	p.trail[step] = make([]link, len(candidates))
	for i, cand := range candidates {
		c := &p.graph.from[cand.node][cand.chunk]
		p.trail[step][i] = link{cand.parent, cand.node, cand.chunk}
		s, b := p.startAt(step, int32(i), c.to, cand.gain), &p.bodies[c.body]
		copy(s.state, p.state(step-int(c.steps), cand.parent))
		s.state[hashWord], s.state[turnWord], s.state[methodWord] = p.after(s.state, cand.node, c)
		s.state[routeWord] += scramble(uint64(c.to))
		b.false.addTo(s.rung)
		if len(s.ledger) > 0 {
			p.duties.record(s.ledger, c, b.work)
		}
		way := homeward{p.graph, s.rung, homewardTries}
		if way.isOpen(home, min(p.approach, p.least-step*p.unit)) {
			p.goOn(s)
		}
		p.spent += effort(280 + 10*(homewardTries-way.tries) + 2*p.words + 2*len(b.false) + (30+2*len(s.ledger))*len(p.graph.from[c.to]))
	}
	p.waiting[step].candidates = nil
	if next := step + p.span + 1; next < len(p.waiting) {
		p.waiting[next].candidates = candidates[:0]
	}
}

// after returns the first words of a state once c has been rung from a node.
func (p *pass) after(state []uint64, node int32, c *chunk) (hash, turn, method uint64) {
	turn, method = state[turnWord]+uint64(c.turn), state[methodWord]
	if turn >= uint64(p.parts) {
		turn -= uint64(p.parts)
	}
	if node == 0 && p.parts > 1 && !p.problem.splicesAtLeads() {
		method = uint64(c.last.Method)
	}
	return state[hashWord] + scramble(uint64(c.body)), turn, method
}

// goOn tries each chunk that may follow s.
func (p *pass) goOn(s start) {
	const slack = 1e-7 // for rounding, so that a tie is not taken for better
	chunks, steps, owed := p.graph.from[s.node], len(p.waiting), p.duties.owed(s.ledger)
	for i := range chunks {
		c := &chunks[i]
		if has(s.rung, c.body) {
			continue
		}
		ahead := p.via(c, s.step, steps)
		if ahead.most == hopeless || p.bounded && s.gain+ahead.most+p.purse < slack {
			continue
		}
		promise := s.gain + ahead.hope
		if len(s.ledger) > 0 {
			left := p.most - s.step*p.unit - int(c.changes)
			after, ok := p.duties.owedAfter(owed, s.ledger, c, p.bodies[c.body].work)
			if !ok || after.least > left || c.to == home && after.least > 0 {
				continue
			}
			promise -= p.temper.urgency * p.scale * after.about * after.about / float64(left+1)
		}
		hash, turn, method := p.after(s.state, s.node, c)
		if c.to == home {
			if p.problem.endsPart(int(turn), p.parts) && (p.parts == 1 || p.problem.mayFollow(c.last, int(method))) {
				p.finish(s, c)
			}
			continue
		}
		hash = scramble(hash ^ uint64(c.to)<<32 ^ turn<<8 ^ method ^ p.temper.seed)
		promise += p.temper.noise * p.scale * float64(p.lead) * float64(uint16(hash)) / (1 << 16)
		if list := &p.waiting[s.step+int(c.steps)]; promise > list.floor {
			route := uint32(scramble(s.state[routeWord] + uint64(c.to)))
			p.add(list, candidate{promise, s.gain + c.score - p.toll[c.body], hash, route, s.index, s.node, int32(i)})
		}
	}
}

// finish notes the touch that is s and then last.
func (p *pass) finish(s start, last *chunk) {
	path, score := []*chunk{last}, last.score
	for step, index := s.step, s.index; step > 0; {
		l := p.trail[step][index]
		c := &p.graph.from[l.node][l.chunk]
		path, score = append(path, c), score+c.score
		step, index = step-int(c.steps), l.parent
	}
	p.spent += effort(30 * len(path))
	changes := float64((s.step*p.unit + int(last.changes) - p.skip) * p.parts)
	t := touch{parts: p.parts, score: score / changes}
	if !p.found.wants(t) {
		return
	}
	for _, c := range slices.Backward(path) {
		t.part = append(t.part, slices.Repeat([]ringing.Lead{{Method: c.last.Method}}, int(c.leads)-1)...)
		t.part, t.bodies = append(t.part, c.last), append(t.bodies, p.bodies[c.body].id)
	}
	p.found.add(t)
}
