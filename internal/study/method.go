package study

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/work"
)

// working names the line that all the working bells share.
const working = "The working bells"

func ofMethod(m ringing.Method) (*Subject, error) {
	lead := len(m.Notation)
	if lead*int(m.Stage()) > mostRows {
		return nil, fmt.Errorf("%s is too long to study: its place bells have more than %s between them", m.Title, words.Count(mostRows, "change"))
	}
	course, err := ringing.Composition{Methods: []ringing.Method{m}}.Touch()
	if err != nil {
		return nil, err
	}
	s := &Subject{Title: m.Title, Method: &m, Facts: []string{m.Notation.String()}}
	hunts := m.HuntBells()
	for _, cycle := range m.PlaceBells() {
		line := trace(course, ringing.Bell(cycle[0]), 0, lead*len(cycle))
		if len(hunts) == 0 {
			line = cutAtWork(course, line)
		} else {
			line.Hunts = hunts
			line.cutAtLeads(lead)
			s.Facts = append(s.Facts, "place bells "+strings.Join(words.Numerals(cycle), " "))
		}
		line.Name = "Bells " + strings.Join(words.Numerals(slices.Sorted(slices.Values(cycle))), ", ")
		if len(m.PlaceBells()) == 1 {
			line.Name = working
		}
		s.Lines = append(s.Lines, line)
	}
	for _, hunt := range hunts {
		line := trace(course, hunt, 0, lead)
		line.Name = fmt.Sprintf("The %d, in the hunt", hunt)
		if hunt == ringing.Treble {
			line.Name = "The treble"
		} else if hunts[0] == ringing.Treble {
			line.Hunts = hunts[:1]
		}
		line.cutAtLeads(lead)
		line.Parts[0].Name = line.Name
		s.Lines = append(s.Lines, line)
	}
	s.Calls = callsOf(m)
	return s, nil
}

// trace follows a bell for so many changes from a row. They must all be in s.
func trace(s ringing.Sequence, bell ringing.Bell, start, changes int) Line {
	line := Line{Bell: bell, Start: start}
	for row := range s.From(big.NewInt(int64(start))) {
		line.Rows = append(line.Rows, slices.Clone(row))
		if len(line.Rows) > changes {
			break
		}
	}
	for _, p := range work.Of(s, bell, big.NewInt(int64(start)), changes+1) {
		name := p.Name
		if p.Then != "" {
			name += ", then " + p.Then
		}
		line.Work = append(line.Work, Work{Span: Span{p.From, p.To}, Name: name, Within: p.Within, Passing: p.Kind.Plain()})
		large := Work{Span: Span{p.WithinFrom, p.WithinTo}, Name: p.Within}
		if p.Within != "" && !slices.Contains(line.Large, large) {
			line.Large = append(line.Large, large)
		}
	}
	return line
}

func (l *Line) cutAtLeads(lead int) {
	for from := 0; from < l.Last(); from += lead {
		span, place := Span{from, from + lead}, l.Place(from)
		l.Parts = append(l.Parts, Part{Span: span, Name: words.Capital(work.PlaceBell(place)), PlaceBell: place, Treble: l.passes(span)})
	}
}

// passes says where the line crosses the treble's. A dodge with it counts once.
func (l *Line) passes(span Span) string {
	if !slices.Contains(l.Hunts, ringing.Treble) {
		return ""
	}
	var all []string
	crossed := -2
	for row := span.From + 1; row <= span.To; row++ {
		was, now := l.Place(row-1), l.Place(row)
		if l.Rows[row-1].At(now) != ringing.Treble {
			continue
		}
		if crossed != row-1 {
			way := "up"
			if now < was {
				way = "down"
			}
			all = append(all, fmt.Sprintf("%d-%d %s", min(was, now), max(was, now), way))
		}
		crossed = row
	}
	if all == nil {
		return ""
	}
	return words.List(all, "and")
}
