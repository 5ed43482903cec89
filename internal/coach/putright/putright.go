// Package putright words what a conductor says to a ringer who has gone wrong.
package putright

import (
	"slices"
	"strconv"
	"strings"

	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/band"
	"lookto/ringing/work"
)

// An Instruction is one short thing that can be acted on at the next blow.
type Instruction struct {
	Text  string   // such as "Dodge with the 4"
	Words []string // the same, in phrases that the voice knows
}

// mostNamed is the last place bell that the voice can name.
const mostNamed = 12

// For returns what would put a bell right for its blow in rows[next], the most
// helpful first and the shortest last. A principle has no placeBells.
func For(bell ringing.Bell, rows []band.Row, next int, placeBells bool) (choices []Instruction) {
	row := rows[next]
	place := row.Bells.PlaceOf(bell)
	if place == 1 {
		return []Instruction{{"Lead now", []string{"lead now"}}}
	}
	if partner := dodgesWith(bell, rows, next); partner != 0 {
		choices = append(choices, about("dodge with the", partner))
	} else if placeBells && row.Mark.LeadHead && row.Part == band.Changes && place <= mostNamed {
		name := work.PlaceBell(place)
		choices = append(choices, Instruction{"You are " + name, []string{"you are", strings.TrimSuffix(name, " place bell"), "place bell"}})
	}
	return append(choices, about("follow the", row.Bells.At(place-1)))
}

// To returns i addressed to one bell of a pair.
func (i Instruction) To(bell ringing.Bell) Instruction {
	return Instruction{
		Text:  words.Capital(nameOf(bell)) + ": " + strings.ToLower(i.Text),
		Words: slices.Concat([]string{strconv.Itoa(int(bell))}, i.Words),
	}
}

func about(phrase string, bell ringing.Bell) Instruction {
	return Instruction{words.Capital(phrase) + " " + nameOf(bell), []string{phrase, strconv.Itoa(int(bell))}}
}

func nameOf(bell ringing.Bell) string {
	if bell == ringing.Treble {
		return "treble"
	}
	return strconv.Itoa(int(bell))
}

// dodgesWith returns the bell that it is about to dodge with, or zero. Two
// bells dodge when they cross three times running, and the second time is the step back.
func dodgesWith(bell ringing.Bell, rows []band.Row, next int) ringing.Bell {
	crosses := func(i int) ringing.Bell {
		if i < 1 || i >= len(rows) || rows[i].Part != band.Changes {
			return 0
		}
		if other := rows[i].Bells.At(rows[i-1].Bells.PlaceOf(bell)); other != bell {
			return other
		}
		return 0
	}
	partner := crosses(next)
	if crosses(next+1) == partner && (crosses(next-1) == partner || crosses(next+2) == partner) {
		return partner
	}
	return 0
}
