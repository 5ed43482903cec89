// Package plaintext takes text as people really save it, and makes it fit to
// parse and safe to show.
package plaintext

import (
	"bufio"
	"bytes"
	"io"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// sampleSize is how many bytes are examined to tell the encoding.
const sampleSize = 512

// NewReader returns the text of r as UTF-8, with each line ended by LF and no
// byte-order marks. It understands UTF-8, UTF-16 (marked, or evident from its
// zero bytes) and marked UTF-32, and takes bytes that are not UTF-8 to be
// Windows-1252. Lines may end with LF, CRLF or CR.
func NewReader(r io.Reader) io.Reader {
	buffered := bufio.NewReaderSize(r, 64<<10)
	sample, err := buffered.Peek(sampleSize)
	r = buffered
	if err != nil {
		// Peek has taken the error, which r need not repeat.
		r = io.MultiReader(bytes.NewReader(sample), failed{err})
	}
	if wide := wideEncoding(sample); wide != nil {
		r = wide.NewDecoder().Reader(r)
	}
	return transform.NewReader(r, new(tidier))
}

type failed struct{ err error }

func (f failed) Read([]byte) (int, error) { return 0, f.err }

// wideEncoding returns nil for text whose unit is the byte.
func wideEncoding(sample []byte) encoding.Encoding {
	begins := func(mark string) bool { return bytes.HasPrefix(sample, []byte(mark)) }
	var zeros [2]int // at even and at odd offsets
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	// Latin letters and digits have a high byte of zero.
	evident := func(high int) bool { return zeros[high] > len(sample)/4 && zeros[1-high] <= zeros[high]/8 }
	switch {
	case begins("\xff\xfe\x00\x00"), begins("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case begins("\xff\xfe"), begins("\xfe\xff"), evident(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case evident(0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}
