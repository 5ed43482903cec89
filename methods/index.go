package methods

import (
	"bytes"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"unsafe"
)

// The reasons that [Load] fails.
var (
	ErrNewerFormat = errors.New("the method library was written by a newer lookto")
	ErrDamaged     = errors.New("the method library is damaged")
)

// A stored library is one line that gives its format and the checksum of the
// rest, and then [Library.imported].
const (
	indexFormat = 1
	formatField = "lookto methods %d"
	indexHeader = formatField + " %08x\n"
)

// WriteTo stores the imported methods in the form that [Load] reads.
func (l *Library) WriteTo(w io.Writer) (int64, error) {
	n, err := fmt.Fprintf(w, indexHeader+"%s", indexFormat, crc32.ChecksumIEEE([]byte(l.imported)), l.imported)
	return int64(n), err
}

// Load returns the built-in methods and those that [Library.WriteTo] stored in
// data, which it keeps: the caller must not alter it. Its error is [ErrNewerFormat] or [ErrDamaged].
func Load(data []byte) (*Library, error) {
	end := bytes.IndexByte(data, '\n') + 1
	header, table := string(data[:end]), data[end:]
	var format int
	if _, err := fmt.Sscanf(header, formatField, &format); err == nil && format > indexFormat {
		return nil, ErrNewerFormat
	}
	if header != fmt.Sprintf(indexHeader, indexFormat, crc32.ChecksumIEEE(table)) {
		return nil, ErrDamaged
	}
	return &Library{imported: unsafe.String(unsafe.SliceData(table), len(table))}, nil
}
