package fit

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"time"

	"lookto/audio/internal/bellmodel"
	"lookto/audio/internal/bellnames"
	"lookto/internal/resample"
	"lookto/internal/safefile"
	"lookto/internal/soundfile"
	"lookto/ringing"
)

const (
	longestWait    = time.Minute     // for the blow in a file of one bell
	longestRinging = 4 * time.Minute // that is measured
)

var endsInZero = regexp.MustCompile(`(^|\D)0+\.\w+$`)

// Folder returns the model of the bells that have a recording each in a folder.
func Folder(ctx context.Context, folder string) (bellmodel.Ring, error) {
	paths, err := bellFiles(folder)
	if err != nil {
		return nil, err
	}
	bells := make([]bell, len(paths))
	for i, path := range paths {
		sound, err := excerpt(ctx, path, 0, longestWait)
		if err != nil {
			return nil, err
		}
		if bells[i], err = measureBlow(sound); err != nil {
			return nil, fmt.Errorf("cannot use %q as a bell: %w", path, err)
		}
	}
	findNominals(bells)
	if err := checkOrder(bells, paths); err != nil {
		return nil, err
	}
	return model(bells), nil
}

// checkOrder refuses files that are numbered from the tenor, changed over or
// copied. A greater leap is let by: it is more likely a nominal that was mistaken.
func checkOrder(bells []bell, paths []string) error {
	const same, leap = 0.98, 1.3
	for i := 1; i < len(bells); i++ {
		if lighter, heavier := bells[i-1].nominal, bells[i].nominal; heavier > same*lighter && heavier < leap*lighter {
			return fmt.Errorf("%q, at %.0f Hz, should be a lower bell than %q, at %.0f Hz: number the files from 1 for the treble, which is the highest",
				paths[i], heavier, paths[i-1], lighter)
		}
	}
	return nil
}

// bellFiles returns the recordings of a folder's bells, from the treble. The
// front bells may be missing, but no others.
func bellFiles(folder string) ([]string, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, fmt.Errorf("cannot read the folder of bells: %w", err)
	}
	var names []string
	for _, e := range entries {
		if name := e.Name(); name[0] != '.' && soundfile.Recognise(filepath.Join(folder, name)) {
			names = append(names, name)
		}
	}
	byNumber, err := bellnames.Number(names, 0)
	if err != nil {
		return nil, fmt.Errorf("in %q, %w", folder, err)
	}
	numbers := slices.Sorted(maps.Keys(byNumber))
	if len(numbers) < int(ringing.MinStage) || len(numbers) > int(ringing.MaxStage) {
		return nil, fmt.Errorf("%q does not hold a ring of bells: give it a recording of one blow for each of %d to %d bells, from 1.wav for the treble",
			folder, ringing.MinStage, ringing.MaxStage)
	}
	placed := slices.Collect(maps.Values(byNumber))
	for _, name := range names {
		if !slices.Contains(placed, name) && (numbers[0] > 1 || endsInZero.MatchString(name)) { // it may be the treble, or the tenth
			return nil, fmt.Errorf("in %q, the name %q does not say which bell it is: number the files from 1 for the treble, or move it away", folder, name)
		}
	}
	paths := make([]string, len(numbers))
	for i, number := range numbers {
		if missing := numbers[0] + i; number != missing {
			return nil, fmt.Errorf("%q has no sound for bell %d: add a recording such as %[2]d.wav", folder, missing)
		}
		paths[i] = filepath.Join(folder, byNumber[number])
		if err := safefile.Note(paths[i]); err != nil {
			return nil, err
		}
	}
	return paths, nil
}

// Recording returns the model of bells that ring together in a file, given their
// nominals from the treble, and their blows.
func Recording(ctx context.Context, path string, nominals []float64, blows []ringing.Blow) (bellmodel.Ring, error) {
	if len(blows) == 0 {
		return nil, errors.New("there are no blows to make a model from")
	}
	first := slices.MinFunc(blows, byTime).At
	start := max(0, first-time.Second)
	sound, err := excerpt(ctx, path, start, longestRinging)
	if err != nil {
		return nil, err
	}
	var heard []ringing.Blow
	for _, b := range slices.SortedFunc(slices.Values(blows), byTime) {
		b.At -= start
		if samples(b.At.Seconds()) < len(sound) {
			heard = append(heard, b)
		}
	}
	bells, err := measureRinging(ctx, sound, nominals, heard)
	if err != nil {
		return nil, err
	}
	return model(bells), nil
}

func byTime(a, b ringing.Blow) int { return cmp.Compare(a.At, b.At) }

// excerpt returns up to some length of a recording, at the rate for fitting.
func excerpt(ctx context.Context, path string, start, length time.Duration) ([]float32, error) {
	f, err := soundfile.Open(ctx, path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	if start > 0 {
		if err := f.Seek(start); err != nil {
			return nil, err
		}
	}
	var sound []float32
	stream, piece := resample.NewStream[float32](f.Rate(), rate), make([]float32, 1<<15)
	for len(sound) < samples(length.Seconds()) {
		n, err := f.Read(piece)
		sound = stream.Append(sound, piece[:n])
		if errors.Is(err, io.EOF) || errors.Is(err, soundfile.ErrCut) && len(sound) > 0 {
			break
		}
		if err != nil {
			return nil, err
		}
	}
	return stream.Flush(sound), nil
}
