package work

import (
	"fmt"
	"strconv"

	"lookto/ringing"
)

const unaffected = "unaffected"

var placeNames = [...]string{
	1: "lead", "seconds", "thirds", "fourths", "fifths", "sixths", "sevenths", "eighths",
	"ninths", "tenths", "elevenths", "twelfths", "thirteenths", "fourteenths", "fifteenths", "sixteenths",
	"seventeenths", "eighteenths", "nineteenths", "twentieths",
	"twenty-firsts", "twenty-seconds", "twenty-thirds", "twenty-fourths", "twenty-fifths",
}

// numbers are as many as a ringer would count.
var numbers = [...]string{2: "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"}

// PlaceName returns a place as ringers say it: "lead", "seconds", "thirds".
func PlaceName(p ringing.Place) string {
	if p == 0 || int(p) >= len(placeNames) {
		return "place " + strconv.Itoa(int(p))
	}
	return placeNames[p]
}

// PlaceBell returns the name of the bell that starts a lead in p, such as
// "thirds place bell".
func PlaceBell(p ringing.Place) string {
	if p == 1 {
		return "treble place bell"
	}
	return PlaceName(p) + " place bell"
}

func placeName(place int) string { return PlaceName(ringing.Place(place)) }

func bellName(b ringing.Bell) string {
	if b == ringing.Treble {
		return "the treble"
	}
	return fmt.Sprintf("the %d", b)
}

// pairName names a place and the next.
func pairName(lower int) string { return fmt.Sprintf("%d-%d", lower, lower+1) }

func way(step int) string {
	if step > 0 {
		return "up"
	}
	return "down"
}

func hunting(step int) Piece {
	return Piece{Kind: Hunt, Name: "hunt " + way(step), Done: "hunted " + way(step)}
}

// where says where a bell stays, if last is the last place.
func where(place, last int) string {
	switch place {
	case 1:
		return "at lead"
	case last:
		return "behind"
	}
	return "in " + placeName(place)
}

func staying(place, last int) Piece {
	return Piece{Kind: Blows, Name: "stay " + where(place, last), Done: "stayed " + where(place, last)}
}

// making names two or more blows in one place.
func making(place, last, blows int) Piece {
	switch {
	case blows == 2 && place == 1:
		return Piece{Kind: Lead, Name: "lead", Done: "led"}
	case blows == 2 && place == last:
		return Piece{Kind: Lie, Name: "lie behind", Done: "lain behind"}
	case blows == 2:
		return Piece{Kind: Place, Name: "make " + placeName(place), Done: "made " + placeName(place)}
	case blows >= len(numbers):
		return staying(place, last)
	}
	name, how := numbers[blows]+" blows "+where(place, last), ""
	if blows == 4 && place == last {
		how = "long " + placeName(place)
	} else if blows == 4 && place > 1 {
		name, how = "long "+placeName(place), name
	}
	return Piece{Kind: Blows, Name: name, Done: "made " + name, How: how}
}

// turning names so many turns running, the first in place after a step. An even
// number of them leaves the bell going the way that it came.
func turning(place, step, turns int) Piece {
	pair := pairName(min(place, place-step))
	times := (turns + 1) / 2
	switch {
	case turns == 1:
		return Piece{Kind: Point, Name: "point " + placeName(place), Done: "made point " + placeName(place)}
	case times >= len(numbers):
		return Piece{Kind: Dodge, Name: "keep dodging in " + pair, Done: "kept dodging in " + pair}
	case turns == 3:
		return Piece{Kind: Fishtail, Name: "fishtail in " + pair, Done: "made a fishtail in " + pair, How: "two points " + where(place, 0)}
	case turns%2 == 1:
		name := numbers[times] + " points " + where(place, 0)
		return Piece{Kind: Fishtail, Name: name, Done: "made " + name}
	}
	pair += " " + way(step)
	if times > 3 {
		pair += " " + numbers[times] + " times"
		times = 1
	}
	multiple := [...]string{2: "double ", 3: "triple "}[times]
	return Piece{Kind: Dodge, Name: multiple + "dodge " + pair, Done: multiple + "dodged " + pair}
}
