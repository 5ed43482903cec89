package what

import (
	"bufio"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"lookto/internal/plaintext"
)

var touchKey = regexp.MustCompile(`(?im)^\s*(format|what)\s*=`)

// file resolves a touch file or a file of rows, telling them apart by what is in them.
func (r *resolver) file(spec Spec) (Piece, error) {
	file, err := os.Open(spec.What)
	if err != nil {
		return Piece{}, fmt.Errorf("cannot %w", err)
	}
	defer file.Close()
	text := bufio.NewReader(plaintext.NewReader(file))
	head, _ := text.Peek(text.Size()) // a short file is no fault, and any other shows again below
	if touchKey.Match(head) || strings.EqualFold(filepath.Ext(spec.What), ".toml") {
		return r.touchFile(spec, text)
	}
	if err := spec.takes("a file of rows"); err != nil {
		return Piece{}, err
	}
	piece, err := readRows(r.ctx, text)
	if err != nil {
		return Piece{}, fmt.Errorf("%s: %w", spec.What, err)
	}
	if spec.Bells != nil && *spec.Bells != int(piece.Sequence.Stage()) {
		return Piece{}, fmt.Errorf("%s has %d bells changing, not %d: leave out --bells", spec.What, piece.Sequence.Stage(), *spec.Bells)
	}
	if piece.Title == "" {
		piece.Title = filepath.Base(spec.What)
	}
	return r.finish(piece, spec)
}
