// Package coach puts a bell's path into ringers' words, and tells a learner
// what they did wrong. It works from the rows alone, so it knows any method.
package coach

import (
	"fmt"

	"lookto/ringing"
	"lookto/ringing/band"
)

// A Work is something that a bell does other than hunt.
type Work struct {
	Name     string      // such as "dodge 3-4 down"
	done     string      // the same, to follow "you should have"
	From, To band.Number // the rows in which the bell is not where hunting on would put it
	Usual    bool        // whether it is only the lead or lie of plain hunting
}

// A path is a bell's place in each of some rows.
type path struct {
	places []int
	first  band.Number
	last   int // the last place of the bells that change
}

func pathOf(bell ringing.Bell, rows []band.Row, stage ringing.Stage) path {
	p := path{last: int(stage)}
	for _, row := range rows {
		p.places = append(p.places, int(row.Bells.PlaceOf(bell)))
	}
	if len(rows) > 0 {
		p.first = rows[0].Number
	}
	return p
}

// worksOf returns what bell does in rows, which follow one another, with so many bells changing.
func worksOf(bell ringing.Bell, rows []band.Row, stage ringing.Stage) []Work {
	p := pathOf(bell, rows, stage)
	var works []Work
	for i := 1; i < len(rows); i++ {
		if rows[i].Part != band.Changes {
			continue
		}
		end := i
		var work Work
		switch {
		case p.step(i) == 0:
			for end+1 < len(rows) && rows[end+1].Part == band.Changes && p.step(end+1) == 0 {
				end++
			}
			work = p.place(p.places[i], end-i+2)
		case p.turnsAt(i):
			for end+1 < len(rows) && p.turnsAt(end+1) {
				end++
			}
			work = p.turns(i, end-i+1)
		default:
			continue
		}
		work.From, work.To, i = p.first+band.Number(i), p.first+band.Number(end), end
		works = append(works, work)
	}
	return works
}

// step returns how far the bell moves to reach row i.
func (p path) step(i int) int {
	if i < 1 {
		return 0
	}
	return p.places[i] - p.places[i-1]
}

// turnsAt reports whether the bell goes back in row i to the place that it has just left.
func (p path) turnsAt(i int) bool { return p.step(i)*p.step(i-1) == -1 }

func (p path) place(place, blows int) Work {
	where := "in " + placeName(place)
	switch {
	case place == 1 && blows == 2:
		return Work{Name: "lead", done: "led", Usual: true}
	case place == p.last && blows == 2:
		return Work{Name: "lie behind", done: "lain behind", Usual: true}
	case blows == 2:
		return Work{Name: "make " + placeName(place), done: "made " + placeName(place)}
	case place == 1:
		where = "at lead"
	case place >= p.last:
		where = "behind"
	}
	if blows >= len(numbers) { // nobody counts so many
		return Work{Name: "stay " + where, done: "stayed " + where}
	}
	name := fmt.Sprint(inWords(blows), " blows ", where)
	return Work{Name: name, done: "made " + name}
}

// turns names so many changes of direction in a row, the first in row i. An
// even number of them leaves the bell going the way that it came.
func (p path) turns(i, turns int) Work {
	lower := min(p.places[i], p.places[i-1])
	pair := fmt.Sprintf("%d-%d", lower, lower+1)
	switch {
	case turns == 1:
		return Work{Name: "point " + placeName(p.places[i-1]), done: "made point " + placeName(p.places[i-1])}
	case turns == 3:
		return Work{Name: "fishtail in " + pair, done: "made a fishtail in " + pair}
	case turns%2 == 1:
		name := fmt.Sprint(inWords(turns), " points in ", pair)
		return Work{Name: name, done: "made " + name}
	}
	if pair += " down"; p.step(i-1) > 0 {
		pair = fmt.Sprintf("%d-%d up", lower, lower+1)
	}
	times := map[int]string{1: "", 2: "double ", 3: "triple "}
	if multiple, ok := times[turns/2]; ok {
		return Work{Name: multiple + "dodge " + pair, done: multiple + "dodged " + pair}
	}
	pair += fmt.Sprint(" ", inWords(turns/2), " times")
	return Work{Name: "dodge " + pair, done: "dodged " + pair}
}
