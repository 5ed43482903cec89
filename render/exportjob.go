package render

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"math"
	"sync/atomic"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/plaintext"
	"lookto/internal/safefile"
	"lookto/internal/words"
	"lookto/render/diagram"
	"lookto/render/widget"
)

// An exportJob is a file that is being written.
type exportJob struct {
	cancel      context.CancelFunc
	began       time.Time
	done, total atomic.Int64 // which the writer sets
}

// showExportBar says what would be written, how far it has got, or how it ended.
func (w *window) showExportBar(r diagram.Rect) {
	ui, t, d := &w.ui, w.ui.Theme, &w.export
	ui.Fill(r, 12, t.Panel)
	r = r.Inset(14, 4)
	button := r.CutRight(140).Inset(0, 10)
	r.CutRight(14)
	if d.job != nil {
		d.job.show(ui, r, button)
		return
	}
	p := d.proposal
	text, label, look, do := p.summary, "Export", widget.Primary, func() { w.chooseExport(p) }
	if p.err != nil {
		var tooLong bool
		if text, tooLong = p.refusal(); tooLong && !d.request.excerpt {
			label, do = "Take an excerpt", func() { d.takeExcerpt(true) }
		} else {
			look = widget.Disabled
		}
	}
	if d.outcome != "" {
		text = d.outcome
	}
	w.showWords(r, text)
	pressed := ui.Button("write export", button, label, look) || look != widget.Disabled && ui.Take(ctrl(ebiten.KeyS)[0])
	if d.pressed = (d.pressed || pressed) && look != widget.Disabled; d.pressed && !d.proposing {
		d.pressed = false
		do()
	}
}

// showWords centres text in r from top to bottom, in small type if it is long.
func (w *window) showWords(r diagram.Rect, text string) {
	font := w.ui.Theme.Body
	if font.Width(text) > r.Dx() {
		font = w.ui.Theme.Small
	}
	lines := font.Wrap(text, r.Dx(), int(r.Dy()/widget.Leading(font)))
	r.CutTop(math.Floor((r.Dy() - float64(len(lines))*widget.Leading(font)) / 2))
	w.ui.Paragraph(&r, text, font, w.ui.Theme.Ink)
}

func (j *exportJob) show(ui *widget.UI, r, button diagram.Rect) {
	share, caption := -1.0, "Starting"
	if done, total := j.done.Load(), j.total.Load(); done > 0 {
		share = float64(done) / float64(total)
		left := ui.Input.Now.Sub(j.began).Seconds() * (1 - share) / share
		caption = fmt.Sprintf("%.0f%% written, %s left", math.Floor(100*share), words.Time(math.Ceil(left)))
	}
	r = r.Inset(0, 6)
	ui.Label(r.CutTop(24), diagram.Left, caption, ui.Theme.Body, ui.Theme.Ink)
	ui.Progress(r, share)
	if ui.Button("write export", button, "Cancel", widget.Plain) {
		j.cancel()
	}
}

func (w *window) chooseExport(p proposal) {
	w.choosePath("Export", widget.SaveFile, p.name, func(path string) { w.startExport(p, path) })
}

// startExport writes p to path, while the rest of the window goes on.
func (w *window) startExport(p proposal, path string) {
	ctx, cancel := context.WithCancel(w.ctx)
	job := &exportJob{cancel: cancel, began: w.ui.Input.Now}
	w.export.job = job
	w.writeLater(func() func() {
		defer cancel()
		outcome := "Saved as " + path
		if err := job.write(ctx, p, path); err != nil && ctx.Err() != nil {
			outcome = "The export was cancelled, and no file was changed."
		} else if err != nil {
			outcome = err.Error()
		}
		return func() {
			w.export.job, w.export.outcome = nil, plaintext.Printable(outcome)
			if w.screen != exportScreen {
				w.notices.add(lasting, outcome)
			}
		}
	})
}

func (j *exportJob) write(ctx context.Context, p proposal, path string) error {
	if err := p.suits(path); err != nil {
		return err
	}
	if err := safefile.CheckRoom(path, p.room); err != nil {
		return err
	}
	return safefile.Stream(path, func(file io.Writer) error {
		err := p.write(ctx, file, func(done, total int64) {
			j.total.Store(total)
			j.done.Store(done)
		})
		return cmp.Or(err, ctx.Err())
	})
}
