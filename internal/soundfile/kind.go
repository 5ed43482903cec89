package soundfile

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"lookto/internal/safefile"
)

// A kind is a family of files, as told by their first bytes.
type kind int

const (
	unknownKind kind = iota
	wavKind
	flacKind
	mp3Kind
	mp4Kind // M4A, MOV and 3GP too
	oggKind
	matroskaKind // WebM too
	aiffKind
	otherKind // some other sound or video
)

// signatures are how files begin. A question mark is any byte.
var signatures = []struct {
	start string
	kind
}{
	{"RIFF????WAVE", wavKind}, {"RF64????WAVE", wavKind}, {"BW64????WAVE", wavKind},
	{"fLaC", flacKind},
	{"????ftyphei", unknownKind}, {"????ftypavif", unknownKind}, {"????ftypmif1", unknownKind}, // photographs
	{"\x00???ftyp", mp4Kind}, {"\x00???moov", mp4Kind}, {"\x00???wide", mp4Kind},
	{"OggS\x00", oggKind},
	{"\x1a\x45\xdf\xa3", matroskaKind},
	{"FORM????AIF", aiffKind},
	{"RIFF????AVI ", otherKind}, {"RIFX????WAVE", otherKind}, {"riff\x2e\x91", otherKind},
	{"caff\x00", otherKind}, {".snd\x00", otherKind}, {"#!AMR", otherKind}, {"wvpk", otherKind}, {"FLV\x01", otherKind},
	{"\x30\x26\xb2\x75", otherKind},                  // WMA and WMV
	{"\x00\x00\x01\xba", otherKind},                  // MPEG video
	{"\xff\xf1", otherKind}, {"\xff\xf9", otherKind}, // bare AAC
}

var extensions = strings.Fields(`.wav .flac .mp3 .mp2 .m4a .aac .ogg .oga .opus .aif .aiff .caf .wma .amr .ac3
	.mp4 .m4v .mov .3gp .mkv .mka .webm .avi .wmv .mpg .mpeg .mts .m2ts`)

// Recognise reports whether a file looks like sound or video, by its first
// bytes or else by its name. [Open] has the last word.
func Recognise(path string) bool {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() {
		return false
	}
	if slices.Contains(extensions, strings.ToLower(filepath.Ext(path))) {
		return true
	}
	file, err := safefile.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	k, _ := kindOf(&window{file: file, size: info.Size()})
	return k != unknownKind
}

// kindOf returns a file's kind, and where it begins after any tags.
func kindOf(w *window) (kind, int64) {
	start := skipID3(w, 0)
	head := w.at(start, 16)
	for _, s := range signatures {
		if begins(head, s.start) {
			return s.kind, start
		}
	}
	const mostPadding = 64 << 10
	if first, ok := findMP3(w, start, start+mostPadding); ok && (start > 0 || onlyPadding(w, first)) {
		return mp3Kind, first
	}
	if start > 0 { // only sound has such a tag
		return mp3Kind, start
	}
	return unknownKind, 0
}

// onlyPadding reports whether the first n bytes are zeros. MP3 frames after anything else may be inside a video.
func onlyPadding(w *window, n int64) bool {
	return !slices.ContainsFunc(w.at(0, int(n)), func(b byte) bool { return b != 0 })
}

func begins(head []byte, signature string) bool {
	for i := range len(signature) {
		if i == len(head) || signature[i] != '?' && signature[i] != head[i] {
			return false
		}
	}
	return true
}

// skipID3 returns the offset after any ID3v2 tags that are at this one.
func skipID3(w *window, offset int64) int64 {
	const header, hasFooter = 10, 0x10
	for {
		h := w.at(offset, header)
		if len(h) < header || string(h[:3]) != "ID3" || h[3] > 4 {
			return offset
		}
		offset += header + int64(h[6])<<21 + int64(h[7])<<14 + int64(h[8])<<7 + int64(h[9])
		if h[5]&hasFooter != 0 {
			offset += header
		}
	}
}
