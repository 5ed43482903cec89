package soundfile

import (
	"bytes"
	"math"
	"os"
	"slices"
	"testing"
	"time"
)

func FuzzWAV(f *testing.F) {
	levels := chirp(8000, 2*time.Millisecond)
	data := plain.samples(levels)
	extensible := slices.Concat(lowBytes(extensibleTag, 2), plain.format()[2:], lowBytes(22, 8), lowBytes(integerTag, 16))
	table := chunk("ds64", slices.Concat(lowBytes(0, 8), lowBytes(len(data), 8), make([]byte, 12)))
	fuzz(f, plain.file(levels),
		take{floatTag, 32, 8000, []float32{1}}.claiming(0, levels),
		take{integerTag, 24, 8000, []float32{1, -1, 1}}.claiming(0xffffffff, levels),
		riff(chunk("data", data), chunk("fmt ", extensible)),
		slices.Concat([]byte("RF64\xff\xff\xff\xffWAVE"), table, chunk("fmt ", plain.format()), []byte("data\xff\xff\xff\xff"), data))
}

func FuzzFLAC(f *testing.F) { fuzz(f, sample(f, "short.flac")) }

func FuzzMP3(f *testing.F) {
	mp3 := sample(f, "short.mp3")
	w := &window{file: bytes.NewReader(mp3), size: int64(len(mp3))}
	_, start := kindOf(w)
	var blocks [][]byte // the summary, and one of sound: decoding is slow
	for range 2 {
		h, _ := headerAt(w, start)
		blocks, start = append(blocks, mp3[start:][:h.size()]), start+int64(h.size())
	}
	tag := []byte("ID3\x03\x00\x00\x00\x00\x00\x01\x00")
	fuzz(f, blocks[1], slices.Concat(tag, blocks[1]), slices.Concat(blocks...))
}

// FuzzContainers tries the checks that come before ffmpeg.
func FuzzContainers(f *testing.F) {
	fuzz(f, []byte("\x00\x00\x00\x10ftypM4A \x00\x00\x00\x00\x00\x00\x00\x08moov"),
		[]byte("\x1a\x45\xdf\xa3\x80\x18\x53\x80\x67\x88........"),
		[]byte("OggS\x00.....................\x01\x02.."),
		[]byte("FORM\x00\x00\x00\x04AIFF"))
}

func sample(f *testing.F, name string) []byte {
	content, err := os.ReadFile("testdata/" + name)
	if err != nil {
		f.Fatal(err)
	}
	return content
}

// fuzz checks that whatever is read is numbers, as many as were promised, and as many after a seek.
func fuzz(f *testing.F, seeds ...[]byte) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Setenv("PATH", "")
	path := saved(f, "fuzz", nil)
	f.Fuzz(func(t *testing.T, content []byte) {
		if err := os.WriteFile(path, content, 0o666); err != nil {
			t.Fatal(err)
		}
		file, err := Open(t.Context(), path)
		if err != nil {
			readStart(t, path)
			return
		}
		defer file.Close()
		all, err := readAll(file)
		if err != nil {
			return
		}
		if int64(len(all)) != file.frames || math.IsNaN(distance(all, all)) {
			t.Fatalf("read %d levels of %d, or some are not numbers", len(all), file.frames)
		}
		file.Seek(file.Length() / 2)
		want := all[file.frame(file.Length()/2):]
		if rest, err := readAll(file); err != nil || len(rest) != len(want) {
			t.Fatalf("the second half has %d levels, want %d: %v", len(rest), len(want), err)
		}
	})
}

// readStart reads what comes before a fault, as is done with a file that is cut short.
func readStart(t *testing.T, path string) {
	file, err := OpenStart(t.Context(), path)
	if err != nil {
		return
	}
	defer file.Close()
	if all, _ := readAll(file); math.IsNaN(distance(all, all)) || file.Length() < 0 {
		t.Fatalf("it is %v long, or some levels are not numbers", file.Length())
	}
}
