package cli

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"syscall"

	"golang.org/x/term"

	"lookto/internal/paper"
	"lookto/internal/safefile"
)

// standardOutput is the name of standard output where a file's name is wanted.
const standardOutput = "-"

// writeTo runs write on the named file, or on standard output, once it knows
// that there is room for size bytes.
func writeTo(name string, size int64, write func(io.Writer) error) error {
	if name == standardOutput {
		return write(os.Stdout)
	}
	if err := safefile.CheckRoom(name, size); err != nil {
		return err
	}
	return safefile.Stream(name, write)
}

// A pendingFile is ready to be written.
type pendingFile struct {
	name    string
	content io.WriterTo
}

// writeAll writes each file inside the last, so that a failure leaves none.
func writeAll(ctx context.Context, files ...pendingFile) error {
	if len(files) == 0 {
		return ctx.Err()
	}
	return writeTo(files[0].name, 0, func(w io.Writer) error {
		if _, err := files[0].content.WriteTo(w); err != nil {
			return err
		}
		return writeAll(ctx, files[1:]...)
	})
}

// paperFormatOf returns the format that an output's name asks for. A stream with no extension gets SVG.
func paperFormatOf(name string) (paper.Format, error) {
	if isStream(name) && filepath.Ext(name) == "" {
		return paper.SVG, nil
	}
	return paper.FormatOf(name)
}

// isStream reports whether name is standard output, a pipe, a device or, like /dev/stdout, a link.
func isStream(name string) bool {
	info, err := os.Lstat(name)
	return name == standardOutput || err == nil && !info.Mode().IsRegular() && !info.IsDir()
}

// pathOf returns the name by which safefile knows an output.
func pathOf(name string) string {
	if name == standardOutput {
		return safefile.StandardOutput
	}
	return name
}

// isClosedPipe reports whether the reader of our output has had enough.
func isClosedPipe(err error) bool {
	const brokenPipe, noData = syscall.Errno(109), syscall.Errno(232) // as Windows numbers them
	if runtime.GOOS == "windows" {
		return errors.Is(err, brokenPipe) || errors.Is(err, noData)
	}
	return errors.Is(err, syscall.EPIPE)
}

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }

// wantsColour honours the NO_COLOR convention.
func wantsColour() bool {
	return isTerminal(os.Stdout) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
}
