package bellmodel

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/pelletier/go-toml/v2"

	"lookto/internal/plaintext"
	"lookto/internal/tomlfault"
)

const (
	format  = 1
	largest = 1 << 20 // bytes
	// The decoder's time grows as the square of the keys in a table. The fullest
	// model has 16,034, and 96 brackets.
	mostKeys = 17000
)

var errNotModel = errors.New("it is not a model of bells, which has a [[bell]] for each: make one from a recording of the tower")

type file struct {
	Format int  `toml:"format"`
	Count  int  `toml:"bells"` // shows up a file that has been cut short between two bells
	Bells  Ring `toml:"bell"`
}

// Read returns the ring that a model's file describes.
func Read(r io.Reader) (Ring, error) {
	text, err := io.ReadAll(io.LimitReader(plaintext.NewReader(r), largest+1))
	if err != nil {
		return nil, err
	}
	if len(text) > largest {
		return nil, errors.New("a model of bells is limited to 1 MiB")
	}
	text = tomlfault.Straighten(text)
	if bytes.Count(text, []byte("="))+bytes.Count(text, []byte("[")) > mostKeys {
		return nil, fmt.Errorf("a model of bells is limited to %d keys and lists", mostKeys)
	}
	var f file
	err = toml.NewDecoder(bytes.NewReader(text)).DisallowUnknownFields().Decode(&f)
	unknown, strange := errors.AsType[*toml.StrictMissingError](err)
	switch {
	case (err == nil || strange) && len(f.Bells) == 0: // a touch file has a format too
		return nil, errNotModel
	case f.Format > format:
		return nil, fmt.Errorf("it is of format %d, and this lookto reads only up to format %d: get a newer one", f.Format, format)
	case strange:
		return nil, unknownKey(unknown.Errors[0])
	case err != nil:
		return nil, locate(text, err)
	case f.Format < 1:
		return nil, fmt.Errorf("it does not give its format: put format = %d at the top", format)
	case f.Count != len(f.Bells):
		return nil, fmt.Errorf("it describes %d bells, but does not say so: if none has been lost, put bells = %[1]d at the top", len(f.Bells))
	}
	if err := f.Bells.check(); err != nil {
		return nil, err
	}
	return f.Bells, nil
}

func unknownKey(fault toml.DecodeError) error {
	line, _ := fault.Position()
	key := fault.Key()
	return fmt.Errorf("line %d: a model has no key %q there", line, key[len(key)-1])
}

// locate gives the line and the reason for an error of the decoder's.
func locate(text []byte, err error) error {
	fault, ok := errors.AsType[*toml.DecodeError](err)
	if !ok {
		return errors.New(plaintext.Printable(err.Error()))
	}
	line, reason := tomlfault.Find[file](text, fault)
	return fmt.Errorf("line %d: %s", line, plaintext.Printable(reason.Error()))
}

const heading = `# A model of a ring of bells for lookto, from the treble to the tenor.
# Pitches are in hertz and levels in decibels. A decay is the seconds to fall by 60 dB.
format = %d
bells = %d
`

// Text returns r's file, with a line for each partial. It refuses a ring that
// could not be read back.
func (r Ring) Text() ([]byte, error) {
	text := fmt.Appendf(nil, heading, format, len(r))
	for i, b := range r {
		text = fmt.Appendf(text, "\n[[bell]] # %d\nnominal = %.1f\nlevel = %.1f\npartials = [\n", i+1, b.Nominal, b.Level)
		for _, p := range b.Partials {
			text = fmt.Appendf(text, "  { hertz = %.1f, level = %.1f, decay = %.2f },\n", p.Hertz, p.Level, p.Decay)
		}
		text = append(text, "]\nnoises = [\n"...)
		for _, n := range b.Noises {
			text = fmt.Appendf(text, "  { low = %.0f, high = %.0f, level = %.1f, decay = %.2f },\n", n.Low, n.High, n.Level, n.Decay)
		}
		text = append(text, "]\n"...)
	}
	if _, err := Read(bytes.NewReader(text)); err != nil {
		return nil, err
	}
	return text, nil
}
