package what

import (
	"errors"
	"io"
	"strings"

	"lookto/internal/problem"
	"lookto/internal/rowfile"
	"lookto/ringing"
)

// rows resolves a text of rows.
func (r *resolver) rows(spec Spec, text io.Reader) (Piece, error) {
	if err := spec.takes("a file of rows"); err != nil {
		return Piece{}, err
	}
	file, err := rowfile.Read(r.ctx, text, r.isMethod)
	if err != nil {
		return Piece{}, err
	}
	return spec.pieceOf(file)
}

// complibRows resolves rows in Complib's JSON.
func complibRows(spec Spec, text io.Reader) (Piece, error) {
	if err := spec.takes("a file of rows"); err != nil {
		return Piece{}, err
	}
	file, err := rowfile.ReadComplib(text)
	if err != nil {
		return Piece{}, err
	}
	return spec.pieceOf(file)
}

func (s Spec) pieceOf(file rowfile.File) (Piece, error) {
	if stage := file.Rows.Stage(); s.Bells != nil && *s.Bells != int(stage) {
		return Piece{}, problem.Errorf("it has %d bells changing, not %d: %v", stage, *s.Bells, problem.DropBells)
	}
	piece := Piece{Title: file.Title, Name: file.Name, Sequence: file.Rows, GoAt: file.GoAt, Notes: file.Notes, called: file.Called}
	if file.Called != nil {
		piece.Written = s.asCallChanges(file.Called)
	}
	if file.Covered {
		piece.Covers = 1
	}
	return piece, nil
}

// isMethod takes a name only as the library spells it, and never a near miss.
func (r *resolver) isMethod(name string, stage ringing.Stage) bool {
	m, err := r.methods().Find(name, stage)
	return err == nil && strings.HasPrefix(strings.ToLower(m.Title), strings.ToLower(name))
}

// isLeadHeads reports whether a whole text is a list of lead heads. Bare rows
// are so only under the title of a method that is called by leads.
func (r *resolver) isLeadHeads(head string) bool {
	list, ok := rowfile.ParseLeadHeads(head)
	if !ok || len(head) >= headSize {
		return false
	}
	if list.Method == "" {
		return !list.MayBeRows() && !rowfile.IsRows(head)
	}
	m, err := r.methods().Find(list.Method, 0)
	if err != nil {
		return !list.MayBeRows() && !rowfile.IsRows(head)
	}
	return len(m.Calls) == 1
}

// leadHeads resolves a list of lead heads, as a touch of the method in its title.
func (r *resolver) leadHeads(spec Spec, source io.Reader) (Piece, error) {
	if err := spec.takes("a list of lead heads", problem.Bob, problem.Single); err != nil {
		return Piece{}, err
	}
	text, err := io.ReadAll(source)
	if err != nil {
		return Piece{}, err
	}
	list, _ := rowfile.ParseLeadHeads(string(text))
	if list.Method == "" {
		return Piece{}, errors.New(`it is a list of lead heads, but names no method: put a title above it, such as "120 Plain Bob Minor"`)
	}
	spec.What = list.Method
	m, err := r.methodOf(spec)
	if err != nil {
		return Piece{}, err
	}
	c, err := spec.composition(m)
	if err != nil {
		return Piece{}, err
	}
	c, notes, err := list.Call(c)
	if err != nil {
		return Piece{}, err
	}
	piece, err := touchPiece(m.Title, c)
	if err != nil {
		return Piece{}, err
	}
	piece.Notes = append(notes, rowfile.LengthNotes(list.Length, piece.Sequence)...)
	piece.Written = spec
	piece.Written.What, piece.Written.Leads, piece.Written.First = m.Title, ringing.SpellLeads(c.Leads), c.First.String()
	return piece, nil
}
