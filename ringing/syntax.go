package ringing

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// A SyntaxError is a fault in notation or a calling. It blames the bytes Text[Start:End].
type SyntaxError struct {
	Text, Reason string
	Start, End   int
}

// Error returns the reason.
func (e *SyntaxError) Error() string { return e.Reason }

// Caret returns the line of the text that is at fault, cut short if it is long,
// and a line to print beneath it that points at the fault.
func (e *SyntaxError) Caret() (line, caret string) {
	const reach = 60
	before := []rune(e.Text[strings.LastIndexByte(e.Text[:e.Start], '\n')+1 : e.Start])
	rest, _, _ := strings.Cut(e.Text[e.Start:], "\n")
	after := []rune(rest)
	if len(before) > reach {
		before = append([]rune("…"), before[len(before)-reach:]...)
	}
	if len(after) > reach {
		after = append(after[:reach], '…')
	}
	line = strings.Map(func(r rune) rune { return max(r, ' ') }, string(before)+string(after))
	width := max(1, min(len(after), utf8.RuneCountInString(e.Text[e.Start:e.End])))
	return line, strings.Repeat(" ", len(before)) + strings.Repeat("^", width)
}

// A scanner is a position in some text that a ringer has written.
type scanner struct {
	text string
	at   int
}

// end is what a scanner sees when it has run out of text.
const end rune = -1

// peek returns the next character, with a hyphen for any of the dashes that
// word processors put in its place.
func (s *scanner) peek() rune {
	r, size := utf8.DecodeRuneInString(s.text[s.at:])
	switch {
	case size == 0:
		return end
	case strings.ContainsRune("‐‑‒–—−", r):
		return '-'
	case r == '×':
		return 'x'
	}
	return r
}

func (s *scanner) take() rune {
	r := s.peek()
	_, size := utf8.DecodeRuneInString(s.text[s.at:])
	s.at += size
	return r
}

// accept takes the next character if it is one of these.
func (s *scanner) accept(these string) bool {
	if !strings.ContainsRune(these, s.peek()) {
		return false
	}
	s.take()
	return true
}

const spaces = " \t\r\n\u00a0"

func (s *scanner) skip(these string) {
	for s.accept(these) {
	}
}

// blame returns an error about the text from start up to the present position.
func (s *scanner) blame(start int, reason string) error {
	return &SyntaxError{Text: s.text, Reason: reason, Start: start, End: s.at}
}

// unexpected returns an error about the next character.
func (s *scanner) unexpected(wanted string) error {
	start := s.at
	if r := s.take(); r != end {
		return s.blame(start, fmt.Sprintf("expected %s, not %q", wanted, r))
	}
	return s.blame(start, "expected "+wanted+" at the end")
}
