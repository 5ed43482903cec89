package export

import (
	"fmt"
	"math/big"
	"strings"

	"lookto/internal/blueline"
	"lookto/internal/what"
	"lookto/internal/words"
	"lookto/render/diagram"
	"lookto/ringing"
)

const between = " · "

// newSheet decides what is drawn of a piece, and what is said about it.
func newSheet(piece what.Piece, bell ringing.Bell, style diagram.Style) diagram.Sheet {
	s := diagram.Sheet{Title: piece.Title, Warnings: piece.Notes, Rows: piece.Rows(), From: piece.From, Touch: piece.Touch, Style: style}
	var c ringing.Composition
	if piece.Touch != nil {
		c = piece.Touch.Composition()
	}
	plain := len(c.Methods) == 1 && c.Leads == nil && !piece.Excerpt
	switch {
	case bell != 0:
		s.Follow = []ringing.Bell{bell}
	case style != diagram.GridStyle:
		s.Follow = blueline.UsualBells(piece)
	}
	if plain {
		s.From = nil
	}
	about := []string{length(piece, plain)}
	if plain && style == diagram.GridStyle {
		piece.To = big.NewInt(min(int64(len(c.Methods[0].Notation)), piece.To.Int64()))
		s.Rows, about = piece.Rows(), append(about, "one lead is drawn")
	}
	if len(s.Follow) > 0 {
		about = append(about, following(s.Follow))
	}
	s.Facts = []string{strings.Join(append(about, calling(piece, c, plain)...), between)}
	if len(c.Methods) == 1 {
		s.Facts = append(methodFacts(c.Methods), s.Facts...)
	} else {
		s.Facts = append(s.Facts, methodFacts(c.Methods)...)
	}
	return s
}

func length(piece what.Piece, plain bool) string {
	switch {
	case piece.Excerpt:
		return fmt.Sprintf("Rows %s to %s", words.Big(piece.From), words.Big(piece.To))
	case plain:
		return "Plain course of " + words.Count(piece.To.Int64(), "change")
	}
	return words.Count(piece.To.Int64(), "change")
}

func following(bells []ringing.Bell) string {
	if len(bells) == 1 {
		return fmt.Sprintf("the thick line is bell %d", bells[0])
	}
	return "bells " + words.List(words.Numerals(bells), "and") + " each ring a different line"
}

// calling returns a plain course's place bells, or how a touch is called.
func calling(piece what.Piece, c ringing.Composition, plain bool) (facts []string) {
	if text := piece.Spec.Calling + piece.Spec.Leads; text != "" && !strings.Contains(text, "\n") {
		return []string{"called " + text}
	}
	if !plain {
		return nil
	}
	name := "place bells "
	if c.Methods[0].InSixes() {
		name = "starts "
	}
	for _, cycle := range c.Methods[0].PlaceBells() {
		facts = append(facts, name+strings.Join(words.Numerals(cycle), " "))
	}
	return facts
}

// methodFacts returns a line for each method.
func methodFacts(all []ringing.Method) (lines []string) {
	for _, m := range all {
		class := m.Class()
		facts := []string{class.String(), "lead head " + m.LeadHead().String(), m.Notation.String()}
		if code := m.Code(); code != "" {
			facts[1] += " (" + code + ")"
		}
		if len(all) > 1 {
			facts[0] = m.Title
		} else if class.Family != ringing.Principle {
			facts[0] += " method"
		}
		lines = append(lines, strings.Join(facts, between))
	}
	return lines
}
