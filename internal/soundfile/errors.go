package soundfile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
)

// The faults of a file, for [errors.Is]. There is also ffmpeg.ErrMissing.
var (
	ErrNotSound = errors.New("it is not a recording: choose a file of sound or video")
	ErrEmpty    = errors.New("it has no sound in it: copy or record it again")
	ErrCut      = errors.New("it is cut short: copy it again from where it was recorded")
	ErrDamaged  = errors.New("it is damaged: copy or record it again")
	ErrTooLong  = fmt.Errorf("it is longer than %g hours: cut it into parts", Longest.Hours())
)

var (
	errNotAFile = notAFile{}
	errForeign  = errors.New("only ffmpeg can read it")
)

type notAFile struct{}

func (notAFile) Error() string        { return "it is a folder, a pipe or a device: choose a file" }
func (notAFile) Is(target error) bool { return target == ErrNotSound }

// An Error names the file that could not be read.
type Error struct {
	Path string
	Err  error // says why, and calls the file "it"
}

func (e *Error) Error() string { return fmt.Sprintf("cannot read %q: %v", e.Path, e.Err) }
func (e *Error) Unwrap() error { return e.Err }

func blame(path string, err error) error {
	if err == nil || err == io.EOF {
		return err
	}
	if named, ok := err.(*fs.PathError); ok {
		err = named.Err
	}
	return &Error{path, err}
}

// contain turns a panic into damage, since the decoders trust their input. It must be deferred.
func contain(err *error) {
	if recover() != nil {
		*err = ErrDamaged
	}
}
