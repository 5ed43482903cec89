package session

import (
	"slices"

	"lookto/internal/safefile"
)

// narrowInputs says which files are still in use, so that one that was opened earlier may be replaced.
func (s *Session) narrowInputs() {
	inUse := []string{string(s.Player.Options().Tone.Bells), string(s.Exporter.Options().Tone.Bells)}
	if reviewed := s.Logbook.Reviewed(); reviewed != nil {
		inUse = append(inUse, reviewed.File)
	}
	safefile.NarrowInputs(slices.Concat(inUse, s.Hearing.Files(), s.Player.View().Chosen.Files)...)
}
