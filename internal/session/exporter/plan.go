package exporter

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"lookto/audio"
	"lookto/internal/export"
	"lookto/internal/paper"
	"lookto/internal/safefile"
	"lookto/internal/session/job"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/internal/words"
	"lookto/render/diagram"
	"lookto/ringing"
)

// A Request is what the user has chosen to export.
type Request struct {
	Excerpt     bool
	From, Limit string // of the excerpt, as typed

	Container export.Container
	Format    audio.Format

	Diagram bool // and not sound
	Paper   paper.Format
	Style   diagram.Style
}

// An order is a request, and all else that decides what the file holds.
type order struct {
	Request
	opened  int // counts the pieces that have been opened
	options tower.Options
	bell    ringing.Bell
}

// A Plan is an export that is ready to be written, or the reason why it is not.
type Plan struct {
	Err     error
	Summary string
	Name    string       // for the file
	Room    int64        // bytes of disk to ask for
	Page    diagram.Page // the first, of a diagram

	encode func(context.Context, io.Writer, *job.Progress) error
}

func (o order) plan(ctx context.Context, piece what.Piece, shelf what.Shelf) (_ Plan, err error) {
	if o.Excerpt {
		spec := piece.ToStore()
		spec.From, spec.Limit = o.From, o.Limit
		piece, err = what.Resolve(ctx, spec, shelf)
		if err != nil {
			return Plan{}, err
		}
	}
	if o.Diagram {
		return o.planDiagram(piece)
	}
	return o.planSound(piece)
}

func (o order) planSound(piece what.Piece) (Plan, error) {
	if err := o.Container.Check(); err != nil {
		return Plan{}, err
	}
	sound, err := export.NewSound(piece, o.options, o.Format)
	if err != nil {
		return Plan{}, err
	}
	room := o.Container.Room(sound.Recording)
	size := "takes " + words.Bytes(room)
	switch {
	case o.Container == export.FLAC:
		size = "needs about " + words.Bytes(room) + " free"
	case o.Container.IsLossy():
		size = "takes about " + words.Bytes(room)
	}
	return Plan{
		Summary: fmt.Sprintf("Lasts %s, and %s.", words.Time(o.Format.Rate.Duration(sound.Length).Seconds()), size),
		Name:    safefile.NameFor(piece.Title) + string(o.Container), Room: room,
		encode: func(ctx context.Context, w io.Writer, p *job.Progress) error {
			return o.Container.Write(ctx, w, sound.Recording, func(done audio.Frame) { p.Set(int64(done), int64(sound.Length)) })
		},
	}, nil
}

func (o order) planDiagram(piece what.Piece) (Plan, error) {
	const roomForAPage = 50_000
	line, err := export.NewLine(piece, o.bell, o.Style, o.Paper)
	if err != nil {
		return Plan{}, err
	}
	page, pages := line.Preview()
	return Plan{
		Summary: fmt.Sprintf("On A4, following bell %d.", o.bell),
		Name:    safefile.NameFor(piece.Title) + "." + string(o.Paper), Room: int64(pages) * roomForAPage, Page: page,
		encode: func(ctx context.Context, w io.Writer, p *job.Progress) error {
			return line.Write(ctx, w, func(done, of int) { p.Set(int64(done), int64(of)) })
		},
	}, nil
}

// write refuses a path whose extension belies what would be in the file.
func (p Plan) write(ctx context.Context, path string, progress *job.Progress) error {
	if want := filepath.Ext(p.Name); !strings.EqualFold(filepath.Ext(path), want) {
		return fmt.Errorf("“%s” was not written: end its name in %s, or choose another kind of file", filepath.Base(path), want)
	}
	if err := safefile.CheckRoom(path, p.Room); err != nil {
		return err
	}
	return safefile.Stream(path, func(file io.Writer) error {
		if err := p.encode(ctx, file, progress); err != nil {
			return err
		}
		return ctx.Err()
	})
}
