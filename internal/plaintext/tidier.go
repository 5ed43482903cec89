package plaintext

import (
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/transform"
)

const byteOrderMark = '\ufeff'

// A tidier mends line ends and stray bytes as they come, so that one accent at
// the end of a long file is read rightly without a second pass.
type tidier struct{ afterCR bool }

func (t *tidier) Reset() { t.afterCR = false }

func (t *tidier) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	for read < len(src) {
		if n := copy(dst[written:], tidyPrefix(src[read:])); n > 0 && !t.afterCR {
			written, read = written+n, read+n
			continue
		}
		if len(dst)-written < utf8.UTFMax {
			return written, read, transform.ErrShortDst
		}
		if !atEOF && !utf8.FullRune(src[read:]) {
			return written, read, transform.ErrShortSrc
		}
		r, size := decode(src[read:])
		switch {
		case r == byteOrderMark, r == '\n' && t.afterCR:
		case r == '\r':
			written += utf8.EncodeRune(dst[written:], '\n')
		default:
			written += utf8.EncodeRune(dst[written:], r)
		}
		read, t.afterCR = read+size, r == '\r'
	}
	return written, read, nil
}

// tidyPrefix returns the start of text that needs no mending.
func tidyPrefix(text []byte) []byte {
	for i, b := range text {
		if b == '\r' || b >= utf8.RuneSelf {
			return text[:i]
		}
	}
	return text
}

// decode returns the first character of text, in UTF-8 or else Windows-1252.
func decode(text []byte) (r rune, size int) {
	r, size = utf8.DecodeRune(text)
	if r == utf8.RuneError && size == 1 {
		r = charmap.Windows1252.DecodeByte(text[0])
	}
	return r, size
}
