package wish

import (
	"slices"

	"lookto/internal/problem"
	"lookto/ringing"
)

// A Keeper knows where the bells that are wished to stay together may be at
// the end of each lead, or each six. It may be used from many goroutines.
//
// The tenors, which are the bells from 7 up, must be in places that they have
// together in a plain course. So must the fixed bells, along with the tenor. A
// coursing pair must be where the last two working bells are in a plain course
// from rounds, either way round. Few pairs start so, and therefore the plain
// course is excused: the first call sets them coursing, and the last brings them home.
type Keeper struct{ groups []group }

// A group is some bells, and the places that they may have together.
type group struct {
	wish    problem.Field
	bells   []ringing.Bell
	allowed map[placing]bool
	excused *group // if it is not nil, it may allow what this does not
}

func (g *group) allows(row ringing.Row, point int) bool {
	return g.allowed[placingOf(g.bells, row, point)] || g.excused != nil && g.excused.allows(row, point)
}

type placing struct {
	places [ringing.MaxStage]ringing.Place
	point  int
}

func placingOf(bells []ringing.Bell, row ringing.Row, point int) placing {
	at := placing{point: point}
	for i, bell := range bells {
		at.places[i] = row.PlaceOf(bell)
	}
	return at
}

// Keeper returns the keeper of p's wishes, for a touch that starts at p.Offset.
func (p Problem) Keeper() Keeper {
	var k Keeper
	rounds, tenor := p.Stage().Rounds(), p.Methods[0].Tenor()
	head := p.Start()
	if p.Offset > 0 {
		head = head.Then(p.Methods[0].Notation[:p.Offset].End().Inverse())
	}
	if p.TenorsTogether {
		tenors := rounds[max(0, min(7, int(tenor)-1)-1):]
		k.groups = append(k.groups, group{problem.Tenors, tenors, p.plainPlaces(head, tenors), nil})
	}
	if len(p.Fixed) > 0 {
		fixed := slices.Clone(p.Fixed)
		if !slices.Contains(fixed, tenor) {
			fixed = append(fixed, tenor)
		}
		k.groups = append(k.groups, group{problem.Fixed, fixed, p.plainPlaces(head, fixed), nil})
	}
	if len(p.Coursing) > 0 {
		pairs := p.plainPlaces(rounds, []ringing.Bell{tenor - 1, tenor}, []ringing.Bell{tenor, tenor - 1})
		plainCourse := &group{bells: rounds, allowed: p.plainPlaces(head, rounds)}
		k.groups = append(k.groups, group{problem.Coursing, p.Coursing, pairs, plainCourse})
	}
	return k
}

// plainPlaces returns where each set of bells is in each method's plain course from head.
func (p Problem) plainPlaces(head ringing.Row, sets ...[]ringing.Bell) map[placing]bool {
	places := map[placing]bool{}
	for _, m := range p.Methods {
		row, points := head, len(m.Calls)
		var ends []ringing.Row
		for share := range slices.Chunk(m.Notation, len(m.Notation)/points) {
			ends = append(ends, share.End())
		}
		for i := range m.LeadsInCourse() * points {
			for _, bells := range sets {
				places[placingOf(bells, row, i%points)] = true
			}
			row = row.Then(ends[i%points])
		}
	}
	return places
}

// Keeps reports whether a lead may end in row, where point is the calling point
// that comes next, as [ringing.Pricker] has them.
func (k Keeper) Keeps(row ringing.Row, point int) bool { return k.broken(row, point) == "" }

func (k Keeper) broken(row ringing.Row, point int) problem.Field {
	for _, g := range k.groups {
		if !g.allows(row, point) {
			return g.wish
		}
	}
	return ""
}
