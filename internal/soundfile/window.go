package soundfile

import (
	"encoding/binary"
	"io"
	"slices"
)

var little, big = binary.LittleEndian, binary.BigEndian

// A window shows any part of a file, and reads ahead.
type window struct {
	file  io.ReaderAt
	size  int64
	start int64
	bytes []byte
	err   error // the first failure of the disk
}

// at returns n bytes, or fewer at the end of the file. They are good until the next call.
func (w *window) at(offset int64, n int) []byte {
	if offset < 0 || offset >= w.size {
		return nil
	}
	end := min(offset+int64(n), w.size)
	if offset < w.start || end > w.start+int64(len(w.bytes)) {
		ahead := int(min(max(4*int64(n), 64<<10), w.size-offset))
		w.bytes = slices.Grow(w.bytes[:0], ahead)[:ahead]
		got, err := w.file.ReadAt(w.bytes, offset)
		if err != nil && err != io.EOF && w.err == nil {
			w.err = err
		}
		w.start, w.bytes = offset, w.bytes[:got]
	}
	return w.bytes[offset-w.start : min(end-w.start, int64(len(w.bytes)))]
}

// has reports whether the text is at the offset.
func (w *window) has(offset int64, text string) bool { return string(w.at(offset, len(text))) == text }

// short returns why there were too few bytes.
func (w *window) short() error {
	if w.err != nil {
		return w.err
	}
	return ErrCut
}
