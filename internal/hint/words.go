package hint

import (
	"slices"
	"strings"

	"lookto/ringing"
	"lookto/ringing/work"
)

// notable reports whether p is worth announcing while it is still some way off.
func (s sight) notable(p work.Piece) bool {
	if p.Kind == work.Blows && len(s.methods) == 0 {
		return false // in plain changes, a bell is still far more often than not
	}
	return !p.Kind.Plain() || p.Call != "" || p.Within != ""
}

func isCalled(p work.Piece) bool { return p.Call != "" }

// toCome returns the pieces as the learner meets them, or none if the method is only rounds.
func (s sight) toCome() []work.Piece {
	if len(s.pieces) == 0 || len(s.methods) > 0 && IsRounds(s.methods[0]) {
		return nil
	}
	pieces := slices.Clone(s.pieces)
	p := &pieces[0]
	// Once a call that changed nothing has passed, the work is all that matters.
	if isCalled(*p) && p.CallRow < 0 && p.InsteadOf == "" {
		p.Call = ""
		if len(s.methods) > 0 {
			p.Name, p.How = p.How, ""
		}
	}
	if len(s.methods) > 0 && !p.Kind.Plain() && p.From < -max(len(s.past), 1) {
		s.joinPartWay(p)
	}
	return pieces
}

// joinPartWay renames a piece whose beginning was never rung, since the changes start inside it.
func (s sight) joinPartWay(p *work.Piece) {
	from, to := s.rows[0].PlaceOf(s.bell), s.rows[1].PlaceOf(s.bell)
	switch {
	case p.Kind == work.Blows:
		p.Name, p.How = "stay in "+work.PlaceName(to), ""
	case p.Kind != work.Dodge || p.To > 0 || len(s.past) > 1:
		p.Name = "finish the " + strings.TrimPrefix(p.Name, "double ")
	case to > from:
		p.Kind, p.Name = work.Hunt, "hunt up"
	default:
		p.Kind, p.Name = work.Hunt, "hunt down"
	}
}

// start says, during the rounds, how the changes begin.
func (s sight) start() []string {
	pieces := s.toCome()
	if len(pieces) == 0 {
		return nil
	}
	first := pieces[0]
	switch {
	case isCalled(first) && first.CallRow <= s.spoken:
		return []string{atCall(first)}
	case isCalled(first):
		return nil
	case first.Then != "":
		return []string{"to start, " + first.Name, wayIn(first)}
	}
	notes := []string{"to start, " + first.Name}
	if i := slices.IndexFunc(pieces[1:], s.notable); i >= 0 {
		notes = append(notes, "then "+pieces[1+i].Name)
	}
	return notes
}

// work returns the piece to announce, how soon it begins, and what else to say of it.
func (s sight) work() (name string, inRows int, notes []string) {
	pieces := s.toCome()
	if len(pieces) == 0 {
		return steady(s.rows[0]), 0, nil
	}
	i := max(slices.IndexFunc(pieces, s.notable), 0)
	if next := slices.IndexFunc(pieces, func(p work.Piece) bool { return isCalled(p) || !p.Kind.Plain() }); next >= 0 && pieces[next].InsteadOf != "" {
		i = next
	}
	p, later := pieces[i], pieces[i+1:]
	switch called := slices.IndexFunc(later, isCalled); {
	case called >= 0: // it is news, but there is other work to do first
		name, notes = p.Name, append([]string{atCall(later[called])}, aboutCall(later[called])...)
	case isCalled(p):
		name, notes = atCall(p), append(aboutCall(p), s.nextMethod(), s.sequel(pieces, i))
	default:
		name, notes = p.Name, []string{wayIn(p), s.nextMethod(), within(p), how(p), s.sequel(pieces, i)}
	}
	return name, max(p.From, 0), slices.DeleteFunc(notes, func(note string) bool { return note == "" })
}

// sequel says what leads up to pieces[i] or, once it has begun, what follows it.
func (s sight) sequel(pieces []work.Piece, i int) string {
	p := pieces[i]
	switch last := i == len(pieces)-1; {
	case i > 0:
		return "now " + pieces[0].Name
	case last && p.To+1 >= s.left && slices.IsSorted(s.after):
		return "then rounds"
	case last && p.To+1 >= s.left:
		return "then back to the start"
	case last || p.Then != "" || len(s.methods) == 0 && !s.notable(pieces[1]):
		return ""
	case pieces[1].Within != p.Within && pieces[1].Within != "" && len(s.methods) > 0:
		return "then " + largerName(pieces[1])
	}
	return "then " + pieces[1].Name
}

// wayIn says, in Stedman's 4-5 down, whether to go in quick or slow.
func wayIn(p work.Piece) string {
	if p.Then == "" {
		return ""
	}
	return "then " + p.Then
}

// atCall names the work at a call, as in "Bob: run in" or "2 to 3: move up over the 3".
func atCall(p work.Piece) string { return string(p.Call) + ": " + p.Name }

// aboutCall says what the work at a call replaces or, if the bell is unaffected, what it still does.
func aboutCall(p work.Piece) (notes []string) {
	if p.Then != "" {
		notes = append(notes, "you will go "+p.Then)
	}
	switch {
	case p.InsteadOf != "":
		first, _, _ := strings.Cut(p.InsteadOf, " and ")
		notes = append(notes, "instead of "+first, how(p))
	case p.Call == ringing.Bob || p.Call == ringing.Single:
		notes = slices.Insert(notes, 0, p.How+" as usual")
	}
	return notes
}

// how spells out a name, unless it is only hunting.
func how(p work.Piece) string {
	if p.Kind == work.Hunt {
		return ""
	}
	return p.How
}

// within names the larger piece that p is part of, unless p says so itself.
func within(p work.Piece) string {
	if strings.Contains(p.Name, p.Within) || strings.Contains(p.How, p.Within) {
		return ""
	}
	return largerName(p)
}

func largerName(p work.Piece) string {
	switch p.Within {
	case "slow", "quick":
		return p.Within + " work"
	case "whole hunt", "half hunt":
		return "you are the " + p.Within
	case "extreme":
		return "an extreme"
	}
	return p.Within
}
