package best

import (
	"cmp"
	"slices"

	"lookto/ringing"
	"lookto/ringing/compose/internal/wish"
)

// A plan is one kind of touch to look for, which has a graph of its own.
type plan struct {
	group  group
	keeper wish.Keeper
	needed bool // whether it may hold a touch that no other plan does
}

// plans returns the plans, likeliest first, and whether they hold every touch.
func (p *problem) plans() (plans []plan, all bool) {
	keeper, together := p.Keeper(), p.Problem
	together.TenorsTogether = true
	narrow := together.Keeper()
	onePart := p.AllowsParts(1, p.First)
	groups, all := []group{groupOf(p.Stage().Rounds())}, true
	switch {
	case !onePart:
		groups, all = p.groups(keeper)
	case p.AllTheWork: // which is far easier in parts
		several, _ := p.groups(keeper)
		groups = append(several[:min(len(several), 4)], groups...)
	}
	for _, g := range groups {
		// With the tenors together there are far fewer ways to go, and most of the music.
		if !p.TenorsTogether && p.Stage() > 7 && p.keepsPartEnds(narrow, g) {
			plans = append(plans, plan{group: g, keeper: narrow})
		}
		plans = append(plans, plan{group: g, keeper: keeper, needed: !onePart || len(g) == 1})
	}
	return plans, all
}

func (p *problem) keepsPartEnds(keeper wish.Keeper, g group) bool {
	return !slices.ContainsFunc(g[1:], func(names ringing.Row) bool { return !keeper.Keeps(names.Then(p.First), 0) })
}

// groups returns the groups of several parts that the wishes allow, and whether
// there can be no others. The most musical are first, except that all the work
// wants those that pass each job among the most bells.
func (p *problem) groups(keeper wish.Keeper) (groups []group, all bool) {
	if p.Offset > 0 {
		return nil, false
	}
	type ranked struct {
		group
		music float64
	}
	var found []ranked
	ends, all := p.partEnds()
	back, seen := p.First.Inverse(), map[string]bool{}
	for _, end := range ends {
		names := end.Then(back)
		if parts := names.Order(); parts == 1 || !p.divides(parts, false) || seen[names.String()] || !p.AllowsParts(parts, end) {
			continue
		}
		if !p.divides(names.Order(), true) { // each part would start at another six, and no graph has that
			all = false
			continue
		}
		r := ranked{group: groupOf(names)}
		for turn, names := range r.group {
			if p.endsPart(turn, len(r.group)) {
				seen[names.String()] = true
			}
			if turn > 0 {
				r.music += p.Music.Score(names.Then(p.First), p.GoAt.Next()) / float64(len(r.group)-1)
			}
		}
		if p.keepsPartEnds(keeper, r.group) && p.hasTimeForWork(r.group) {
			found = append(found, r)
		}
	}
	slices.SortStableFunc(found, func(a, b ranked) int { return cmp.Compare(b.music, a.music) })
	if p.AllTheWork {
		slices.SortStableFunc(found, func(a, b ranked) int { return a.teams() - b.teams() })
	}
	for _, r := range found {
		groups = append(groups, r.group)
	}
	return groups, all
}

// hasTimeForWork reports whether a part is long enough for all the work, if that is wanted.
// A bell that keeps its job in every part has to ring it all in each.
func (p *problem) hasTimeForWork(g group) bool {
	changes := 0
	for _, m := range p.Methods {
		places, leads := workingPlaces(m), 0
		for _, place := range places {
			team := g.teamSize(p.First.At(place))
			leads = max(leads, (len(places)+team-1)/team)
		}
		changes += leads * len(m.Notation)
	}
	return !p.AllTheWork || changes*len(g) <= p.Max
}

// divides reports whether so many equal parts can have a length that is wished for,
// if each has whole leads, or else if it need only end at a calling point.
func (p *problem) divides(parts int, wholeLeads bool) bool {
	unit := 0
	for _, m := range p.Methods {
		if wholeLeads {
			unit = gcd(unit, len(m.Notation))
		} else {
			unit = gcd(unit, len(m.Notation)/len(m.Calls))
		}
	}
	return p.Max/(parts*unit)*(parts*unit) >= max(p.Min, 1)
}

// partEnds returns rows that the first part might end in, and whether those are all.
func (p *problem) partEnds() (ends []ringing.Row, all bool) {
	if p.PartHead != nil {
		return []ringing.Row{p.PartHead}, true
	}
	var rows []ringing.Row
	rounds := p.Stage().Rounds()
	for _, still := range []int{1, 0} {
		for by := still + 1; by < len(rounds) && (still == 1 || len(p.Methods[0].HuntBells()) == 0); by++ {
			rows = append(rows, slices.Concat(rounds[:still], rounds[by:], rounds[still:by]))
		}
	}
	if p.Cyclic {
		return rows, len(p.Methods[0].HuntBells()) == 0 || p.keepsTreble()
	}
	for _, names := range groupOf(p.Methods[0].LeadHead()) {
		rows = append(rows, p.First.Then(names))
	}
	const mostMoved = 7
	places := rounds
	if p.keepsTreble() {
		places = rounds[1:]
	}
	moved := places[:min(len(places), mostMoved)]
	permute(slices.Clone(p.First), int(moved[0])-1, int(moved[len(moved)-1])-1, &rows)
	return rows, len(moved) == len(places)
}

// keepsTreble reports whether every lead of every method ends with the same bell leading.
func (p *problem) keepsTreble() bool {
	for method, m := range p.Methods {
		leads, _ := p.leadsOf(method, 0, 0)
		if len(m.Calls) > 1 || slices.ContainsFunc(leads, func(l lead) bool { return l.end[0] != ringing.Treble }) {
			return false
		}
	}
	return true
}

// permute appends each arrangement of row[from..to], starting with those that leave the back alone.
func permute(row ringing.Row, from, to int, rows *[]ringing.Row) {
	if to <= from {
		*rows = append(*rows, slices.Clone(row))
		return
	}
	for i := to; i >= from; i-- {
		row[i], row[to] = row[to], row[i]
		permute(row, from, to-1, rows)
		row[i], row[to] = row[to], row[i]
	}
}
