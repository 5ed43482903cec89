package soundfile

import (
	"bytes"
	"math/bits"
)

// isCut reports whether a file that is for ffmpeg promises more than it holds. Of most, ffmpeg would say nothing.
func isCut(w *window, k kind) bool {
	switch k {
	case mp4Kind:
		return isCutMP4(w)
	case oggKind:
		return isCutOgg(w)
	case matroskaKind:
		return isCutMatroska(w)
	case aiffKind:
		size := int64(big.Uint32(w.at(4, 4)))
		return size < leastGuess && size+8 > w.size+1
	}
	return false
}

// isCutMP4 reports whether the index is missing, or it or the sound runs past the end.
func isCutMP4(w *window) bool {
	indexed := false
	for offset := int64(0); ; {
		box := w.at(offset, 16)
		if len(box) < 8 {
			return !indexed
		}
		size, name := int64(big.Uint32(box)), string(box[4:8])
		if size == 1 && len(box) == 16 {
			size = int64(big.Uint64(box[8:]))
		}
		indexed = indexed || name == "moov"
		switch {
		case size > w.size-offset: // phones leave notes of their own after the last box
			return !indexed || name == "moov" || name == "mdat" || name == "moof"
		case size < 8:
			return !indexed
		}
		offset += size
	}
}

// isCutOgg reports whether the last page runs past the end.
func isCutOgg(w *window) bool {
	const header, longestPage = 27, 65307
	tail := w.at(max(0, w.size-longestPage), longestPage)
	last := bytes.LastIndex(tail, []byte("OggS\x00"))
	if last < 0 {
		return false
	}
	page := tail[last:]
	if len(page) < header || len(page) < header+int(page[header-1]) {
		return true
	}
	size := header
	for _, segment := range page[header:][:page[header-1]] {
		size += 1 + int(segment)
	}
	return size > len(page)
}

// isCutMatroska reports whether the heading, or the segment that follows it, runs past the end.
func isCutMatroska(w *window) bool {
	const id = 4
	var offset int64
	for range 2 {
		field := w.at(offset+id, 8)
		if len(field) < 8 {
			return true
		}
		width := min(8, 1+bits.LeadingZeros8(field[0]))
		unknown := uint64(1)<<(7*width) - 1
		size := big.Uint64(field) >> (64 - 8*width) & unknown
		if size == unknown {
			return false
		}
		offset += id + int64(width) + int64(size)
	}
	return offset > w.size
}
