package heard

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"lookto/audio/hear"
	"lookto/internal/problem"
	"lookto/internal/soundfile"
	"lookto/methods"
	"lookto/ringing"
)

// A Recording is all that was heard in one file.
type Recording struct {
	Touches []*Touch // at least one
	Damage  error    // why the file could not be read to its end, if so
}

// Options are for [Listen]. The zero Options will do.
type Options struct {
	Bells    ringing.Stage                    // 0 to find out
	Progress func(done, length time.Duration) // the length is 0 if the file does not say
}

// Listen finds, names and scores the touches in a file. If there are none, its
// error wraps [hear.ErrNoRinging]. A file that is cut short or damaged is refused,
// unless a whole touch comes before the fault.
func Listen(ctx context.Context, path string, library *methods.Library, o Options) (Recording, error) {
	ringing, damage, err := listen(ctx, path, o)
	if err != nil {
		return Recording{}, err
	}
	touches, err := All(ctx, ringing, library)
	switch {
	case err != nil:
		return Recording{}, fmt.Errorf("%s: %w", path, err)
	case damage != nil && !slices.ContainsFunc(touches, (*Touch).isWhole):
		return Recording{}, damage
	}
	return Recording{touches, damage}, nil
}

func (t *Touch) isWhole() bool {
	return !t.Lost && (!t.Cut || t.CameRound && t.FromRounds && t.Length > 0)
}

// Check says why a file cannot be listened to, as far as that is quickly known.
func Check(ctx context.Context, path string) error {
	file, _, err := open(ctx, path)
	if err != nil {
		return err
	}
	return file.Close()
}

// open takes even a file that is cut short, since a whole touch may come before the cut.
func open(ctx context.Context, path string) (file *soundfile.File, cut, err error) {
	file, err = soundfile.Open(ctx, path)
	if errors.Is(err, soundfile.ErrCut) {
		cut = err
		file, err = soundfile.OpenStart(ctx, path)
	}
	return file, cut, err
}

func listen(ctx context.Context, path string, o Options) (touches []hear.Touch, damage, err error) {
	file, damage, err := open(ctx, path)
	if err != nil {
		return nil, nil, cmp.Or(damage, err)
	}
	defer file.Close()
	options := hear.Options{Bells: o.Bells}
	if o.Progress != nil {
		options.Progress = func(done time.Duration) { o.Progress(done, file.Length()) }
	}
	touches, err = hear.Touches(ctx, file, options)
	_, namesFile := errors.AsType[*soundfile.Error](err)
	switch {
	case ctx.Err() != nil:
		return nil, nil, ctx.Err()
	case errors.Is(err, soundfile.ErrCut) || errors.Is(err, soundfile.ErrDamaged):
		return touches, err, nil
	case err == nil || damage != nil && errors.Is(err, hear.ErrNoRinging):
		return touches, damage, nil
	case namesFile:
		return nil, nil, err
	}
	return nil, nil, problem.Errorf("%s: %w", path, err)
}

// Warning says that only part of the file was heard, or is empty.
func (r Recording) Warning() string {
	if r.Damage == nil {
		return ""
	}
	return fmt.Sprintf("%v. Only the ringing before the fault was heard.", r.Damage)
}
