package compose

import (
	"context"
	"math"
	"sync"

	"lookto/internal/parallel"
	"lookto/ringing/compose/internal/extents"
	"lookto/ringing/compose/internal/meet"
	"lookto/ringing/compose/internal/walk"
	"lookto/ringing/compose/internal/wish"
)

// A contest judges what the walk and the engines offer for one problem.
type contest struct {
	ctx      context.Context
	problem  wish.Problem
	liked    preferences
	improved func(Ranking)
	graphs   map[tier]*walk.Graph // that the walks have made

	judging  sync.Mutex // held to touch what follows, while any search runs
	board    board
	left     wish.Effort             // of the work that all the searches share
	ceilings map[preferences]float64 // the highest scores there are, where those are known
}

// run fills the board, or says why it cannot. TryTenors is whether to look
// specially among touches with the tenors together, though they rank no higher.
func (c *contest) run(tryTenors bool) (why error) {
	if err := c.walkFirst(); isHopeless(err) {
		return err
	}
	last := c.settleFewLeads()
	switch {
	case last.isFinal():
	case c.board.meets(usualCalls) && c.board.isFull() && c.board.chosen[0].Credit != "" && c.problem.Longer == nil:
		return nil // a classic is not bettered in a hurry
	case extents.Suits(c.problem):
		last = c.runEngines(c.problem, c.left, func(offered wish.Candidate) { c.judge(offered, nil) })
	case tryTenors && c.problem.Longer != nil:
		var both parallel.Group
		both.Go(func() { c.search(usualCalls|tenorsTogether, all) })
		last = c.search(usualCalls, all)
		both.Wait()
	case tryTenors:
		c.search(usualCalls|tenorsTogether, most)
		last = c.search(usualCalls, all)
	default:
		last = c.descend()
	}
	if !last.isFinal() && !extents.Suits(c.problem) {
		why = c.walkOn(last.taken)
	}
	if !c.board.isEmpty() || c.ctx.Err() != nil {
		return nil
	}
	return c.blame(last, why)
}

// settleFewLeads tries every calling of a short touch that the walk has failed at,
// since there may well be none, and the beam would be slow to give up.
func (c *contest) settleFewLeads() (o outcome) {
	if p := c.problem; c.board.isEmpty() && walksHard(p) && meet.HasFewLeads(p) {
		o.note(meet.Halves(c.ctx, p, func(offered wish.Candidate) { c.judge(offered, nil) }))
	}
	return o
}

// descend gives the engines fewer and fewer preferences, until there are enough answers.
func (c *contest) descend() (last outcome) {
	likely := c.liked &^ (severalParts | bobsOnly)
	if c.board.meets(usualCalls) {
		likely = c.board.chosen[0].met | tenorsTogether
	}
	outcomes := map[preferences]outcome{}
	try := func(step preferences, s share) outcome {
		if _, tried := outcomes[step]; !tried {
			outcomes[step] = c.search(step, s)
		}
		return outcomes[step]
	}
	traded := tradable(c.problem.Methods[0])
	for i, step := range c.liked.ladder(likely) {
		if i > 0 {
			step &^= traded
		}
		if c.ctx.Err() != nil || c.problem.IsOvertime() && c.board.meets(step) {
			break
		}
		last = try(step, c.shareFor(step))
		if step&severalParts != 0 && c.mayHaveFewCalls() {
			try(step&^severalParts, c.shareFor(step&^severalParts))
		}
		if last.taken && c.board.isFull() && c.board.meets(step) && step&traded == 0 {
			break
		}
		// Before trying every step, find out whether there is any touch at all.
		if c.board.isEmpty() {
			last = try(usualCalls, some)
		}
		if c.board.isEmpty() && !last.isFinal() {
			try(c.liked&(usualCalls|tenorsTogether), some)
		}
		if c.board.isEmpty() {
			break
		}
	}
	return last
}

// mayHaveFewCalls reports whether the touch has so few leads that its best one-part may be easy to learn.
func (c *contest) mayHaveFewCalls() bool {
	const leads = 50
	m := c.problem.Methods[0]
	return c.problem.Min*len(m.Calls) <= leads*len(m.Notation)
}

// search runs the engines with some preferences required.
func (c *contest) search(step preferences, s share) outcome {
	p := step.requiring(c.problem)
	if err := p.Impossible(); err != nil {
		return outcome{err: err}
	}
	if p.Top > 1 {
		p.Top = min(4*p.Top, p.Top+mostAnswers) // since some will be alike
	}
	if c.problem.IsOvertime() || step&tradable(p.Methods[0]) != 0 {
		p.Longer = nil // it gets its usual share, and leaves any more time to the wider search
	}
	highest := math.Inf(-1)
	var noting sync.Mutex
	o := c.runEngines(p, c.allot(s), func(offered wish.Candidate) {
		score, ok := c.judge(offered, nil)
		noting.Lock()
		defer noting.Unlock()
		if ok {
			highest = max(highest, score)
		}
	})
	if o.exhausted && !math.IsInf(highest, -1) {
		c.judging.Lock()
		defer c.judging.Unlock()
		c.ceilings[step] = highest
	}
	return o
}

// judge puts a touch on the board if it meets the wishes. Blocks are how the
// walk made it, and are nil for an engine's.
func (c *contest) judge(offered wish.Candidate, blocks []repeated) (score float64, ok bool) {
	const quick = 100_000 // changes; so few are judged even if time is up
	ctx := c.ctx
	if c.problem.Max <= quick {
		ctx = context.WithoutCancel(ctx)
	}
	j, err := c.problem.Judge(ctx, offered.Composition)
	if err != nil {
		return 0, false
	}
	e := newEntry(j, c.liked.metBy(ctx, c.problem, j))
	e.Credit, e.Relaxed = offered.Credit, (c.liked &^ e.met).names(c.problem.Stage())
	if blocks != nil {
		e.blocks = blocks
	}
	c.judging.Lock()
	defer c.judging.Unlock()
	if c.board.add(e) && c.improved != nil {
		c.improved(c.ranking())
	}
	return j.Score, true
}

func (c *contest) ranking() (r Ranking) {
	music := c.problem.Music // a copy, so as not to keep the contest's graphs alive
	r.Worth = music.Score
	for _, e := range c.board.chosen {
		r.Results = append(r.Results, e.Result)
	}
	// The fewer the preferences, the stronger the claim.
	for set := usualCalls; set < 2*usualCalls; set++ {
		if ceiling, known := c.ceilings[set]; known && c.board.chosen[0].met&set == set && r.Results[0].Score >= ceiling {
			r.Exhaustive, r.Among = true, set.names(c.problem.Stage())
			break
		}
	}
	return r
}

func newContest(ctx context.Context, p wish.Problem, liked preferences, improved func(Ranking)) *contest {
	return &contest{
		ctx: ctx, problem: p, liked: liked, improved: improved, graphs: map[tier]*walk.Graph{},
		board: board{top: p.Top}, left: p.UsualEffort(), ceilings: map[preferences]float64{},
	}
}
