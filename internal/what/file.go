package what

import (
	"bufio"
	"io"
	"path/filepath"
	"regexp"
	"strings"

	"lookto/internal/plaintext"
	"lookto/internal/problem"
	"lookto/internal/rowfile"
	"lookto/internal/safefile"
	"lookto/internal/soundfile"
	"lookto/ringing"
)

// headSize is how much of a text is looked at to tell its kind.
const headSize = rowfile.HeadSize

var touchKey = regexp.MustCompile(`(?im)^\s*(format|what)\s*=`)

// file resolves the file that spec names.
func (r *resolver) file(spec Spec) (Piece, error) {
	file, err := safefile.Open(spec.What)
	if err != nil {
		return Piece{}, problem.Errorf("cannot %w", err)
	}
	defer file.Close()
	r.files = append(r.files, spec.What)
	if rowfile.HoldsMore(r.ctx, file, ringing.MaxRows) {
		return Piece{}, problem.Errorf("%s: %w", spec.What, rowfile.ErrTooManyRows)
	}
	piece, err := r.text(spec, file)
	if err != nil && soundfile.Recognise(spec.What) {
		err = problem.Errorf("%s: it is a recording: %v", spec.What, problem.HearIt)
	}
	return piece, err
}

// text resolves a file's text or a pasted one, telling its kind by what is in it.
// Its name, for errors and for want of a title, is spec.What.
func (r *resolver) text(spec Spec, source io.Reader) (Piece, error) {
	text := bufio.NewReaderSize(plaintext.NewReader(source), headSize)
	head, _ := text.Peek(headSize) // a short text is no fault, and any other shows again below
	extension := strings.ToLower(filepath.Ext(spec.What))
	var read func(Spec, io.Reader) (Piece, error)
	switch {
	case isSirilFile(extension, head):
		read = r.siril
	case touchKey.Match(head) || extension == ".toml":
		return r.touchFile(spec, text)
	case rowfile.IsJSON(string(head)):
		read = complibRows
	case r.isCheckedComposition(string(head)):
		read = r.compositionText
	case r.isLeadHeads(string(head)):
		read = r.leadHeads
	case rowfile.IsRows(string(head)):
		read = r.rows
	case isCallList(head):
		read = r.callList
	default:
		read = r.compositionText
	}
	piece, err := read(spec, text)
	if err != nil {
		return Piece{}, problem.Errorf("%s: %w", spec.What, err)
	}
	if piece.Title == "" {
		piece.Title = filepath.Base(spec.What)
	}
	return r.finish(piece, spec)
}
