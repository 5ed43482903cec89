// Package ffmpeg finds and runs ffmpeg, for the kinds of sound that lookto has no code for.
package ffmpeg

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"time"

	"lookto/internal/plaintext"
)

// ErrMissing is wrapped by the error of [Find], which goes on to say how to get ffmpeg.
var ErrMissing = errors.New("ffmpeg was not found")

// A Program is the path of an ffmpeg.
type Program string

// Find looks for ffmpeg on the PATH, and then where this system's installers put it.
func Find() (Program, error) { return find(installOn(runtime.GOOS)) }

func find(usual install) (Program, error) {
	for _, name := range append([]string{"ffmpeg"}, usual.paths...) {
		if path, err := exec.LookPath(name); err == nil {
			return Program(path), nil
		}
	}
	return "", fmt.Errorf("%w: %s", ErrMissing, usual.advice)
}

// An install is how a system gets ffmpeg.
type install struct {
	advice string
	paths  []string
}

func installOn(system string) install {
	switch system {
	case "windows":
		return install{advice: `install it with "winget install Gyan.FFmpeg", and start lookto again`}
	case "darwin":
		// Finder gives an app a PATH that has neither Homebrew's folders nor MacPorts'.
		return install{`install it with "brew install ffmpeg"`, []string{"/opt/homebrew/bin/ffmpeg", "/usr/local/bin/ffmpeg", "/opt/local/bin/ffmpeg"}}
	}
	return install{advice: `install your system's package of it, as with "sudo apt install ffmpeg"`}
}

func (p Program) command(ctx context.Context, args []string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, string(p), slices.Concat([]string{"-nostdin"}, args)...)
	cmd.WaitDelay = 2 * time.Second // a wrapper's child may hold the pipes open
	hideConsole(cmd)
	return cmd
}

// run runs p until it ends or ctx does, while feed writes its standard input.
// Nothing in args may be a user's text, which ffmpeg could take for an option or a protocol.
func (p Program) run(ctx context.Context, args []string, feed func(io.Writer) error, output io.Writer) error {
	running, stop := context.WithCancel(ctx)
	defer stop()
	// Without -xerror, it succeeds though the end of its file could not be written.
	cmd := p.command(running, slices.Concat([]string{"-loglevel", "error", "-xerror"}, args))
	said := &complaint{most: shortComplaint}
	cmd.Stdout, cmd.Stderr = output, said
	stdin, err := cmd.StdinPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		return fmt.Errorf("cannot start ffmpeg: %w", err)
	}
	context.AfterFunc(running, func() { stdin.Close() })
	input := &watched{Writer: stdin}
	fed := feed(input)
	feedFailed := fed != nil && input.err == nil
	if feedFailed {
		stop()
	}
	stdin.Close()
	ended := cmd.Wait()
	switch {
	case ctx.Err() != nil:
		return ctx.Err()
	case feedFailed:
		return fed
	case ended != nil:
		return fmt.Errorf("ffmpeg failed: %s", said.or(ended.Error()))
	case fed != nil: // not wrapped, since a closed pipe would pass for a reader who has had enough
		return fmt.Errorf("ffmpeg failed: %s", said.or("it stopped before the end"))
	}
	return nil
}

// A watched writer remembers its failure.
type watched struct {
	io.Writer
	err error
}

func (w *watched) Write(p []byte) (int, error) {
	n, err := w.Writer.Write(p)
	if err != nil {
		w.err = err
	}
	return n, err
}

// A complaint is the start of what ffmpeg says. The cause comes first, and its consequences after.
type complaint struct {
	text []byte
	most int // bytes that are kept
}

const shortComplaint = 400

func (c *complaint) Write(p []byte) (int, error) {
	c.text = append(c.text, p[:min(len(p), c.most-len(c.text))]...)
	return len(p), nil
}

// or returns the complaint on one line, or otherwise if there was none.
func (c *complaint) or(otherwise string) string {
	lines := strings.FieldsFunc(string(c.text), func(r rune) bool { return r == '\n' || r == '\r' })
	if len(lines) == 0 {
		return otherwise
	}
	return plaintext.Printable(strings.Join(lines, "; "))
}
