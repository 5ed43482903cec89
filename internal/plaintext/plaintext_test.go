package plaintext

import (
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"pgregory.net/rapid"
)

func TestEveryWayOfSaving(t *testing.T) {
	encodings := map[string]encoding.Encoding{
		"UTF-8":           unicode.UTF8,
		"UTF-8 marked":    unicode.UTF8BOM,
		"UTF-16LE":        unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE":        unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-16LE marked": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE marked": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-32LE":        utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		"UTF-32BE":        utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
		"Windows-1252":    charmap.Windows1252,
	}
	texts := []string{
		"", "1", "1234\n\n2143\n", "“St Rémy’s” Delight\ncafé",
		strings.Repeat("123456\n", 20_000) + "é\n", strings.Repeat("é\n", 5000),
	}
	for name, enc := range encodings {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			for _, want := range texts {
				saved, err := enc.NewEncoder().String(strings.ReplaceAll(want, "\n", end))
				if err != nil {
					t.Fatal(err)
				}
				if got, err := io.ReadAll(NewReader(strings.NewReader(saved))); string(got) != want || err != nil {
					t.Errorf("%s with %q: got %.30q, %v; want %.30q", name, end, got, err, want)
				}
			}
		}
	}
}

func TestAnyBytesInAnyPieces(t *testing.T) {
	pieces := rapid.SampledFrom([]string{"\r", "\n", "1", "é", "\xe9", "\xf0\x9f", "🔔", "\ufeff", "\x81", "\x00"})
	rapid.Check(t, func(t *rapid.T) {
		saved := strings.Repeat("-", sampleSize) + strings.Join(rapid.SliceOf(pieces).Draw(t, "text"), "")
		whole, _ := io.ReadAll(NewReader(strings.NewReader(saved)))
		if !utf8.Valid(whole) || strings.ContainsAny(string(whole), "\r\ufeff") {
			t.Fatalf("untidy: %q", whole[sampleSize:])
		}
		if err := iotest.TestReader(NewReader(iotest.OneByteReader(strings.NewReader(saved))), whole); err != nil {
			t.Fatal(err)
		}
	})
}

func TestAnEarlyErrorIsNotLost(t *testing.T) {
	_, err := io.ReadAll(NewReader(iotest.TimeoutReader(strings.NewReader("1234\n"))))
	if !errors.Is(err, iotest.ErrTimeout) {
		t.Errorf("got %v, want the reader's error", err)
	}
}

func TestPrintable(t *testing.T) {
	for text, want := range map[string]string{
		`St Rémy’s "Bob" C:\peals 🔔`: `St Rémy’s "Bob" C:\peals 🔔`,
		"\x1b[2Jgone\a":              `\x1b[2Jgone\a`,
		"two\r\nlines\t\u2028":       `two\r\nlines\t\u2028`,
		"\u009b\u202e\xff\x00":       `\u009b\u202e\xff\x00`,
	} {
		if got := Printable(text); got != want || Printable(got) != got {
			t.Errorf("Printable(%q) = %q, want %q", text, got, want)
		}
	}
}
