package audio

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"lookto/audio/internal/bellnames"
	"lookto/internal/safefile"
	"lookto/ringing"
)

// bellFiles returns the paths of the WAV files of so many bells, from the
// treble. Of a larger ring it takes the back bells, to end on the tenor.
func bellFiles(folder string, bells ringing.Stage) ([]string, error) {
	names, err := wavNames(folder)
	if err != nil {
		return nil, err
	}
	byNumber, err := bellnames.Number(names, int(bells))
	if err != nil {
		return nil, fmt.Errorf("in %q, %w", folder, err)
	}
	if len(byNumber) == 0 {
		return nil, fmt.Errorf("%q has no bells in it: give it a WAV file for each, from 1.wav for the treble", folder)
	}
	for _, name := range byNumber { // the bells that are not rung are no less the user's
		if err := safefile.Note(filepath.Join(folder, name)); err != nil {
			return nil, err
		}
	}
	tenor := max(int(bells), slices.Max(slices.Collect(maps.Keys(byNumber))))
	var paths, missing []string
	for number := tenor - int(bells) + 1; number <= tenor; number++ {
		if name, ok := byNumber[number]; ok {
			paths = append(paths, filepath.Join(folder, name))
		} else {
			missing = append(missing, strconv.Itoa(number))
		}
	}
	if len(missing) > 0 {
		return nil, fmt.Errorf("%q has no sound for bell %s: to ring %d bells, add %s.wav",
			folder, strings.Join(missing, " or "), int(bells), strings.Join(missing, ".wav, "))
	}
	return paths, nil
}

// wavNames lists a folder's WAV files, but not the hidden ones that macOS
// leaves beside them.
func wavNames(folder string) ([]string, error) {
	if info, err := os.Stat(folder); errors.Is(err, fs.ErrNotExist) || err == nil && !info.IsDir() {
		return nil, fmt.Errorf("%q is neither a kind of bell nor a folder: choose tower, simple, old, hand, a folder of WAV files, or a model whose name ends in .toml", folder)
	}
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, fmt.Errorf("cannot read the folder of bells: %w", err)
	}
	var names []string
	for _, e := range entries {
		if name := e.Name(); strings.EqualFold(filepath.Ext(name), ".wav") && name[0] != '.' && !e.IsDir() {
			names = append(names, name)
		}
	}
	return names, nil
}
