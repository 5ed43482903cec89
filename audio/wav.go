package audio

import (
	"context"
	"encoding/binary"
	"io"
	"math"
	"slices"
	"strings"
	"unsafe"

	"golang.org/x/sys/cpu"
)

const bytesPerSample = 2

var little = binary.LittleEndian

// WriteWAV writes r as a 16-bit WAV file, or as RF64 if it is past 4 GiB. It
// mixes on all cores and never seeks, so w may be a pipe. Unless it is nil,
// progress is told the number of frames written after each write.
func (r Recording) WriteWAV(ctx context.Context, w io.Writer, progress func(done Frame)) error {
	if err := r.check(); err != nil {
		return err
	}
	if _, err := w.Write(r.wavHeader()); err != nil {
		return err
	}
	return r.render(ctx, w, progress, func() encoder { return wavBytes })
}

// wavBytes lends the samples' own memory, since a copy costs as much as the mixing.
func wavBytes(samples []int16, _ Frame) []byte {
	data := unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(samples))), len(samples)*bytesPerSample)
	if cpu.IsBigEndian {
		for i, sample := range samples {
			little.PutUint16(data[i*bytesPerSample:], uint16(sample))
		}
	}
	return data
}

// WAVSize returns the number of bytes that WriteWAV writes.
func (r Recording) WAVSize() int64 { return int64(len(r.wavHeader())) + r.dataSize() }

func (r Recording) dataSize() int64 {
	return int64(r.Length) * int64(r.Format.Channels) * bytesPerSample
}

// wavHeader returns all that comes before the first sample.
func (r Recording) wavHeader() []byte {
	chunks := slices.Concat(r.Format.wavChunk(), titleChunk(r.tag()))
	data := r.dataSize()
	size := int64(len("WAVE")+len(chunks)+len(chunkHead("data", 0))) + data
	if size <= math.MaxUint32 {
		return slices.Concat(chunkHead("RIFF", uint32(size)), []byte("WAVE"), chunks, chunkHead("data", uint32(data)))
	}
	// RF64 (EBU Tech 3306) marks the 32-bit sizes as full, and gives the true
	// ones in a chunk of its own.
	const sizesLength, full = 28, math.MaxUint32
	sizes := chunkHead("ds64", sizesLength)
	sizes = little.AppendUint64(sizes, uint64(size)+uint64(len(sizes))+sizesLength)
	sizes = little.AppendUint64(sizes, uint64(data))
	sizes = little.AppendUint64(sizes, uint64(r.Length))
	sizes = little.AppendUint32(sizes, 0) // no other chunk is too long
	return slices.Concat(chunkHead("RF64", full), []byte("WAVE"), sizes, chunks, chunkHead("data", full))
}

func (f Format) wavChunk() []byte {
	const pcm = 1
	frameSize := f.Channels * bytesPerSample
	body := little.AppendUint16(nil, pcm)
	body = little.AppendUint16(body, uint16(f.Channels))
	body = little.AppendUint32(body, uint32(f.Rate))
	body = little.AppendUint32(body, uint32(int(f.Rate)*frameSize))
	body = little.AppendUint16(body, uint16(frameSize))
	body = little.AppendUint16(body, 8*bytesPerSample)
	return chunk("fmt ", body)
}

func titleChunk(title string) []byte {
	if title == "" {
		return nil
	}
	// The text ends at a NUL. A second makes the length even, since readers
	// disagree about the padding of a chunk that is odd.
	name := title + "\x00"
	name += strings.Repeat("\x00", len(name)%2)
	return chunk("LIST", append([]byte("INFO"), chunk("INAM", []byte(name))...))
}

func chunk(id string, body []byte) []byte {
	return append(chunkHead(id, uint32(len(body))), body...)
}

func chunkHead(id string, size uint32) []byte { return little.AppendUint32([]byte(id), size) }
