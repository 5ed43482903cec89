// Package flac encodes 16-bit sound as FLAC (RFC 9639). Any stretch can be
// encoded without the others, and nothing is mended afterwards, so a file can
// be made on many cores and written to a pipe.
package flac

import (
	"encoding/binary"
	"strings"
)

// BlockSize is the number of samples of each channel in all frames but the last.
const BlockSize = 4096

// MaxLength is the most samples of each channel that a header can count.
const MaxLength = 1<<36 - 1

const depth = 16 // bits in a sample

// A Stream describes a whole file.
type Stream struct {
	Rate     int
	Channels int   // 1 or 2
	Length   int64 // samples in each channel
	Title    string
}

// Header returns all that comes before the first frame. The sizes of the
// frames and the MD5 sum of the sound are marked as unknown.
func (s Stream) Header() []byte {
	const streamInfo, vorbisComment, last = 0, 4, 0x80
	info := binary.BigEndian.AppendUint32(nil, BlockSize<<16|BlockSize) // least and most
	info = append(info, make([]byte, 6)...)
	info = binary.BigEndian.AppendUint64(info, uint64(s.Rate)<<44|uint64(s.Channels-1)<<41|(depth-1)<<36|uint64(s.Length))
	info = append(info, make([]byte, 16)...)
	return appendMetadata(appendMetadata([]byte("fLaC"), streamInfo, info), last|vorbisComment, s.comments())
}

func (s Stream) comments() []byte {
	const longest = 1 << 20 // well within a block's 24-bit length
	body := appendText(nil, "lookto")
	title := strings.ToValidUTF8(s.Title[:min(len(s.Title), longest)], "\uFFFD")
	if title == "" {
		return binary.LittleEndian.AppendUint32(body, 0)
	}
	return appendText(binary.LittleEndian.AppendUint32(body, 1), "TITLE="+title)
}

func appendText(dst []byte, text string) []byte {
	return append(binary.LittleEndian.AppendUint32(dst, uint32(len(text))), text...)
}

func appendMetadata(dst []byte, kind uint32, body []byte) []byte {
	return append(binary.BigEndian.AppendUint32(dst, kind<<24|uint32(len(body))), body...)
}
