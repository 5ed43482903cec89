package coach

import (
	"fmt"
	"slices"
	"strings"

	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/band"
	"lookto/ringing/work"
)

// A Fault is a blow, or a run of them, that was worse than ordinary bad striking.
type Fault struct {
	Verdict   Verdict // WrongPlace for a method error, or else Stray, Missed, Extra or StoodIn
	Bell      ringing.Bell
	Row, Last band.Number
	Spot             // of the first row
	Text      string // such as "row 37, thirds place bell: you hunted on where you should have dodged 3-4 up"
}

// faults gathers the blows of one mistake into one fault. Its text says only what happened.
func (l *Line) faults(route route) (faults []Fault) {
	add := func(verdict Verdict, row, last band.Number, text string) {
		faults = append(faults, Fault{Verdict: verdict, Bell: l.bell, Row: row, Last: last, Spot: route[row], Text: text})
	}
	mistakes := l.mistakes
	for i := 0; i < len(l.turns); i++ {
		b := l.turns[i]
		switch row := b.Turn.Row; {
		case len(mistakes) > 0 && mistakes[0].first == i:
			m := mistakes[0]
			add(WrongPlace, row, l.turns[m.last].Turn.Row, l.describe(m, route[row].Work))
			i, mistakes = m.last, mistakes[1:]
		case b.Verdict == StoodIn:
			for i+1 < len(l.turns) && l.turns[i+1].Verdict == StoodIn {
				i++
			}
			last := l.turns[i].Turn.Row
			add(StoodIn, row, last, "you stopped, and the band rang "+words.Count(int(last-row+1), "row")+" for you")
		case b.Verdict == Missed:
			add(Missed, row, row, "you missed your blow")
		case b.Verdict == Stray:
			add(Stray, row, row, describeStray(b))
		}
	}
	for _, extra := range l.extras {
		row := extra.Turn.Row
		if !slices.ContainsFunc(faults, func(f Fault) bool { return f.Row <= row && row <= f.Last }) {
			add(Extra, row, row, "you struck once too often")
		}
	}
	return faults
}

func describeStray(b Blow) string {
	switch {
	case b.Lateness() < 0:
		return fmt.Sprintf("you struck %.1f s too soon", -b.Lateness().Seconds())
	case b.HeldUp > 0:
		return fmt.Sprintf("you were slow, and held up the band for %.1f s", b.HeldUp.Seconds())
	}
	return fmt.Sprintf("you were %.1f s slow", b.Lateness().Seconds())
}

// describe words a mistake that began in a piece of work.
func (l *Line) describe(m span, piece work.Piece) string {
	text := fmt.Sprintf("you %s where you should have %s", l.did(m.first), piece.Done)
	switch {
	case piece.Done == "":
		text = "you " + l.did(m.first)
	case l.turns[m.first].aim.Plain && piece.Call != "":
		text = fmt.Sprintf("you missed the %s, and should have %s", strings.ToLower(string(piece.Call)), piece.Done)
	}
	if piece.Within != "" {
		text += " (" + piece.Within + ")"
	}
	if rows := m.last - m.first + 1; rows > 3 {
		text += fmt.Sprintf(", and lost the line for %d rows", rows)
	}
	return text
}

// did says what the learner's blow at turn i amounted to.
func (l *Line) did(i int) string {
	if l.turns[i].Outcome != band.Struck {
		return "stopped"
	}
	var places []ringing.Place
	for _, turn := range l.turns[max(i-2, 0) : i+1] {
		places = append(places, turn.aim.Place)
	}
	return Did(places)
}

// Did says what a bell did at the last of some blows, given its place at each: "hunted on", for one.
func Did(places []ringing.Place) string {
	i := len(places) - 1
	stepTo := func(i int) int {
		if i < 1 {
			return 0
		}
		return int(places[i]) - int(places[i-1])
	}
	switch place, step := places[i], stepTo(i); {
	case step == 0:
		return "stayed " + placed(place)
	case step*step > 1:
		return "struck " + placed(place)
	case step == stepTo(i-1):
		return "hunted on"
	case step == -stepTo(i-1):
		return "turned back"
	case step > 0:
		return "moved up to " + work.PlaceName(place)
	default:
		return "moved down to " + work.PlaceName(place)
	}
}

func placed(place ringing.Place) string {
	if place == 1 {
		return "at lead"
	}
	return "in " + work.PlaceName(place)
}

// where says where in the run a fault began.
func (c course) where(f Fault) string {
	if f.Index == nil {
		return "in rounds"
	}
	where := "row " + words.Number(int(f.Row-c.passes[0].rows[0].Number+1))
	if f.PlaceBell != 0 {
		where += ", " + work.PlaceBell(f.PlaceBell)
	}
	if f.PlaceBell != 0 && len(c.methods) > 1 {
		where += " of " + c.methodAt(f.Row).Name
	}
	return where
}
