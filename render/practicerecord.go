package render

import (
	"io"
	"slices"

	"lookto/internal/safefile"
	"lookto/internal/tower"
	"lookto/ringing/striking"
)

// writeRecord writes the blows that a tower has kept to path, unless that is empty.
func writeRecord(path string, bells *tower.Tower) error {
	if path == "" {
		return nil
	}
	return safefile.Write(path, func(file io.Writer) error {
		return striking.WriteHawkEar(file, slices.Values(bells.Blows()))
	})
}
