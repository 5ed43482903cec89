package store

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"lookto/internal/plaintext"
)

// damage is what makes a file of a known format unreadable.
type damage struct {
	line   int // from 1; 0 if unknown
	reason string
}

func (d *damage) Error() string {
	if d.line == 0 {
		return plaintext.Printable(d.reason)
	}
	return fmt.Sprintf("line %d: %s", d.line, plaintext.Printable(d.reason))
}

// A badValue is a key at the top of a file whose value is out of bounds.
type badValue struct{ key, want string }

func (b badValue) Error() string { return b.key + " must be " + b.want }

func (f file[T]) encode(value T) ([]byte, error) {
	// Saving a bad value would cost the user the whole file at the next start.
	if err := f.check(&value); err != nil {
		return nil, err
	}
	body, err := toml.Marshal(value)
	if err != nil {
		return nil, err
	}
	text := fmt.Appendf(nil, "format = %d\n%s", f.format, body)
	_, err = f.decode(text)
	return text, err
}

func (f file[T]) decode(text []byte) (T, error) {
	value := f.blank()
	header := struct{ Format int }{f.format}
	err := toml.Unmarshal(text, &header)
	if header.Format > f.format {
		return value, fmt.Errorf("is from a newer lookto (format %d, and this one knows %d), so it is neither read nor changed; update lookto",
			header.Format, f.format)
	}
	if err != nil {
		return value, diagnose(text, err)
	}
	if header.Format < 1 {
		return value, diagnose(text, badValue{"format", "1 or more"})
	}
	unknown, err := decodeKnown(text, &value)
	if err != nil {
		return value, diagnose(text, err)
	}
	for _, u := range unknown {
		if key := keyOf(&u); !strings.EqualFold(key, "format") {
			return value, &damage{lineOf(&u), fmt.Sprintf("there is no key %q", key)}
		}
	}
	if err := f.check(&value); err != nil {
		return value, diagnose(text, err)
	}
	return value, nil
}

// decodeKnown fills in value, and returns the keys for which it has no place.
func decodeKnown[T any](text []byte, value *T) ([]toml.DecodeError, error) {
	err := toml.NewDecoder(bytes.NewReader(text)).DisallowUnknownFields().Decode(value)
	if missing, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		return missing.Errors, nil
	}
	return nil, err
}

// diagnose finds the line of text that err is about.
func diagnose(text []byte, err error) *damage {
	d := &damage{reason: strings.TrimPrefix(err.Error(), "toml: ")}
	if at, ok := errors.AsType[*toml.DecodeError](err); ok {
		d.line = lineOf(at)
		if strings.HasPrefix(d.reason, "cannot decode") {
			d.reason = "the value is of the wrong kind for its key" // the decoder names Go's types
		}
	}
	if bad, ok := errors.AsType[badValue](err); ok {
		keys, _ := decodeKnown(text, &struct{}{})
		for _, k := range keys {
			if strings.EqualFold(keyOf(&k), bad.key) {
				d.line = lineOf(&k)
			}
		}
	}
	return d
}

func keyOf(e *toml.DecodeError) string { return strings.Join(e.Key(), ".") }

func lineOf(e *toml.DecodeError) int {
	line, _ := e.Position()
	return line
}
