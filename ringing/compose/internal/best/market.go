package best

import (
	"context"
	"math"
)

// A market sets an outlook's prices. It imagines every path home being rung,
// true or not, each the more often the more it gains, and raises the price of
// any clique that the average path rings more than once. Following the best
// path alone would do in the end, but moves only a few prices at a time.
//
// How often each chunk is rung comes from the forward-backward algorithm
// (Rabiner, Proc. IEEE 77, 1989), and the prices move by Rprop (Riedmiller and
// Braun, 1993).
type market struct {
	*outlook
	heat float64 // a path that gains this much more is rung e times as often

	flows   []flow    // by hop
	ways    []float64 // by step and then node: the weight of all paths home, over e to the step's level
	level   []float64 // by step
	traffic []float64 // by step and then node: the share of paths that pass
	use     []float64 // by body
	demand  []float64 // for each thing with a price
	move    []float64 // the last change in each price
}

// A flow is how a hop stands in a market.
type flow struct {
	weight float64
	use    float64 // how often the average path rings it
}

func newMarket(o *outlook) *market {
	return &market{
		outlook: o, flows: make([]flow, len(o.hops)), level: make([]float64, o.steps()+o.span+1),
		use: make([]float64, len(o.bodies)), demand: make([]float64, len(o.price)), move: make([]float64, len(o.price)),
	}
}

// tradeEffort is the work of moving the prices once.
func (m *market) tradeEffort() effort {
	return effort((5*m.chunks+150)*m.steps() + 40*m.chunks + 20*m.cliques + 3*m.memberships + 40*len(m.bodies) + 100)
}

// trade moves the prices so many times, and brings the outlook up to date.
func (m *market) trade(ctx context.Context, times int, heat float64) effort {
	m.heat = heat * m.scale * float64(m.lead)
	cells := len(m.from) * len(m.level) // beyond the last step there are no ways, and no hop need check for it
	m.ways, m.traffic = make([]float64, cells), make([]float64, cells)
	for range times {
		if ctx.Err() != nil {
			break
		}
		m.countWays()
		m.countDemand()
		m.movePrices()
	}
	m.countWays()
	m.update()
	nodes := len(m.from)
	for cell, ways := range m.ways[:len(m.ahead)] {
		if ways > 0 {
			ahead := &m.ahead[cell]
			ahead.hope = max(ahead.most, m.heat*(math.Log(ways)+m.level[cell/nodes]))
		}
	}
	m.ways, m.traffic = nil, nil
	return effort(times+3) * m.tradeEffort()
}

// exp is kept well within what a float64 can multiply together, and do so quickly.
func exp(x float64) float64 {
	if x < -200 {
		return 0
	}
	return math.Exp(min(x, 200))
}

// rates fills in what turns the ways of each later step into the terms of a level.
func (m *market) rates(rates []float64, step int, level float64) {
	for ahead := 1; ahead < len(rates); ahead++ {
		rates[ahead] = 1
		if later := m.level[step+ahead]; later != level {
			rates[ahead] = exp(later - level)
		}
	}
}

// weightOf returns how much more often a path is rung for having c in it.
func (m *market) weightOf(c *chunk) float64 { return exp((c.score - m.toll[c.body]) / m.heat) }

// waysHome returns the weight of ending the part with c, over e to a level.
func (m *market) waysHome(c *chunk, step int, level float64) float64 {
	gain := m.atHome(step*m.unit + int(c.changes))
	if gain == hopeless {
		return 0
	}
	return m.weightOf(c) * exp(gain/m.heat-level)
}

// countWays works backwards from home.
func (m *market) countWays() {
	m.addUpTolls()
	for i, h := range m.hops {
		m.flows[i] = flow{weight: m.weightOf(h.chunk)}
	}
	steps, nodes, rates := m.steps(), len(m.from), make([]float64, m.span+1)
	for step := steps; step < len(m.level); step++ {
		m.level[step] = m.atHome(m.most) / m.heat
	}
	for step := steps - 1; step >= 0; step-- {
		level, later := m.level[step+1], m.ways[step*nodes:]
		ways := later[:nodes]
		m.rates(rates, step, level)
		clear(ways)
		flows := m.flows[:len(m.hops)]
		for i := range m.hops {
			h := &m.hops[i]
			ways[h.from] += flows[i].weight * rates[h.steps] * later[h.cell]
		}
		for _, h := range m.lastHops {
			ways[h.from] += m.waysHome(h.chunk, step, level)
		}
		m.level[step] = level + rescale(ways)
	}
}

// rescale keeps some weights within range, and returns the logarithm of what it has divided them by.
func rescale(ways []float64) float64 {
	const tiny = 1e-120
	greatest := 0.0
	for i, w := range ways {
		if w > greatest {
			greatest = w
		}
		if w < tiny {
			ways[i] = 0
		}
	}
	if greatest < tiny || 1e-12 < greatest && greatest < 1e12 {
		return 0
	}
	for i := range ways {
		ways[i] *= 1 / greatest
	}
	return math.Log(greatest)
}

// countDemand works forwards from the start.
func (m *market) countDemand() {
	const negligible = 1e-7
	clear(m.traffic)
	clear(m.use)
	clear(m.demand)
	m.traffic[0] = 1
	nodes, rates := len(m.from), make([]float64, m.span+1)
	for step := range m.steps() {
		m.rates(rates, step, m.level[step])
		traffic, ways := m.traffic[step*nodes:], m.ways[step*nodes:]
		for node, passing := range traffic[:nodes] {
			if passing <= negligible || ways[node] == 0 {
				continue
			}
			each := passing / ways[node]
			for i := m.firstHop[node]; i < m.firstHop[node+1]; i++ {
				h, f := &m.hops[i], &m.flows[i]
				share := each * (f.weight * rates[h.steps] * ways[h.cell])
				f.use += share
				traffic[h.cell] += share
			}
		}
		for _, h := range m.lastHops {
			if traffic[h.from] > negligible && ways[h.from] > 0 {
				m.use[h.chunk.body] += traffic[h.from] * m.waysHome(h.chunk, step, m.level[step]) / ways[h.from]
			}
		}
	}
	for i, h := range m.hops {
		m.use[h.chunk.body] += m.flows[i].use
	}
	for i, use := range m.use {
		for _, clique := range m.bodies[i].cliques {
			m.demand[clique] += use
		}
		for _, c := range m.bodies[i].claims {
			m.demand[m.cliques+c.quota] += use * c.amount
		}
	}
}

// movePrices makes each move greater while it keeps its direction, and smaller when it turns.
func (m *market) movePrices() {
	for i, demand := range m.demand {
		excess := demand - m.limit[i]
		if excess <= 0 && m.price[i] == 0 {
			continue
		}
		size := math.Abs(m.move[i])
		switch {
		case size == 0:
			size = m.heat / 10
		case (m.move[i] > 0) == (excess > 0):
			size *= 1.3
		default:
			size /= 2
		}
		size = min(max(size, m.heat/2000), m.heat/2, m.heat*math.Abs(math.Log(demand/m.limit[i]+1e-9)))
		m.move[i] = math.Copysign(size, excess)
		m.price[i] = max(0, m.price[i]+m.move[i])
	}
}
