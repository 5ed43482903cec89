package render

import (
	"fmt"
	"maps"

	"lookto/audio"
	"lookto/internal/export"
	"lookto/internal/plaintext"
	"lookto/internal/tower"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing"
	"lookto/ringing/band"
)

// An exportDesk is the state of the Export screen.
type exportDesk struct {
	request     request
	changes     map[string]alteration // to the settings, for exports only
	from, limit widget.Field
	speed       entry
	form        widget.Form

	proposal  proposal
	proposing bool
	pressed   bool       // the button, whose work waits for the proposal
	job       *exportJob // nil unless a file is being written
	outcome   string     // of the last job, until the request alters
}

func newExportDesk() exportDesk {
	return exportDesk{changes: map[string]alteration{}, request: request{
		container: export.WAV, format: audio.Format{Rate: 48000, Channels: 2}, paper: export.PDF, style: diagram.NumbersStyle,
	}}
}

func (w *window) showExport(r diagram.Rect) {
	const widest = 1100
	ui, d := &w.ui, &w.export
	if r = r.CutLeft(widest); !d.request.drawn {
		r = r.CutLeft(widestForm)
	}
	top := r.CutTop(34)
	choose(ui, "export as", d.request.drawn, []choice[bool]{{"Sound", false}, {"Diagram", true}},
		func(drawn bool) { d.request.drawn = drawn }).Show(top.CutRight(220).Inset(0, 1))
	top.CutRight(16)
	w.showTitle(top, plaintext.Printable(w.piece.Title))
	r.CutTop(8)
	bottom := r.CutBottom(64)
	r.CutBottom(8)
	if d.request.drawn {
		w.showPreview(r.CutRight(ui.Snap(r.Dx()*0.42)).Inset(0, 6))
		r.CutRight(cardGap)
		ui.Form("export", r, &d.form, w.diagramQuestions())
	} else {
		ui.Form("export", r, &d.form, w.recordingQuestions())
	}
	w.propose()
	w.showExportBar(bottom)
}

// exportOptions are the window's own, but for what was altered on this screen.
func (w *window) exportOptions() tower.Options {
	_, options := w.tower.Piece()
	for change := range maps.Values(w.export.changes) {
		change(&options)
	}
	return options
}

func (w *window) recordingQuestions() []widget.Question {
	ui, d, q := &w.ui, &w.export, &w.export.request
	f := soundForm{w, w.exportOptions(), func(name string, change alteration) { d.changes[name] = change }}
	rates := []choice[audio.Rate]{{"22.05 kHz", 22050}, {"44.1 kHz", 44100}, {"48 kHz", 48000}, {"96 kHz", 96000}}
	return []widget.Question{
		together("Rows", w.extentQuestion(), widget.Question{Show: w.showExcerpt}),
		together("File",
			choose(ui, "container", q.container, []choice[export.Container]{{"WAV", export.WAV}, {"FLAC", export.FLAC}}, into(&q.container)),
			choose(ui, "channels", q.format.Channels, []choice[int]{{"Stereo", 2}, {"Mono", 1}}, into(&q.format.Channels))),
		choose(ui, "Rate", q.format.Rate, rates, into(&q.format.Rate)),
		f.bells(), f.muffle(), f.voice(),
		enter(w, "Speed", "The time for 5,040 rows, such as 2h50", &d.speed, f.now.Pace.Speed, func(speed band.Speed) {
			f.alter("Speed", func(o *tower.Options) { o.Pace.Speed = speed })
		}),
		f.unevenness(), f.cover(),
	}
}

func into[T comparable](field *T) func(T) { return func(value T) { *field = value } }

func (w *window) diagramQuestions() []widget.Question {
	ui, q := &w.ui, &w.export.request
	styles := []choice[diagram.Style]{{"Numbers", diagram.NumbersStyle}, {"Line", diagram.LineStyle}, {"Grid", diagram.GridStyle}}
	return []widget.Question{
		choose(ui, "File", q.paper, []choice[export.LineFormat]{{"PDF", export.PDF}, {"SVG", export.SVG}, {"PNG", export.PNG}}, into(&q.paper)),
		choose(ui, "Style", q.style, styles, into(&q.style)),
		{Label: "Bell", Show: w.showBlueBell},
		w.extentQuestion(),
		{Show: w.showExcerpt},
	}
}

// drawnBell is the bell that is followed, unless that is the cover, which no diagram has.
func (w *window) drawnBell() ringing.Bell { return min(w.followed(), w.piece.Sequence.Stage().Tenor()) }

func (w *window) showBlueBell(r diagram.Rect) {
	ui, bell, tenor := &w.ui, w.drawnBell(), w.piece.Sequence.Stage().Tenor()
	if ui.Button("lighter bell", r.Column(0, 3, 4), "Lighter", widget.Plain) {
		w.follow = max(bell-1, ringing.Treble)
	}
	ui.Label(r.Column(1, 3, 4), diagram.Centre, fmt.Sprint(int(bell)), ui.Theme.Strong, ui.Theme.Accent)
	if ui.Button("heavier bell", r.Column(2, 3, 4), "Heavier", widget.Plain) {
		w.follow = min(bell+1, tenor)
	}
}

func (w *window) extentQuestion() widget.Question {
	return choose(&w.ui, "Rows", w.export.request.excerpt, []choice[bool]{{"All", false}, {"Excerpt", true}}, w.export.takeExcerpt)
}

func (d *exportDesk) takeExcerpt(on bool) {
	if d.request.excerpt = on; d.limit.Text() == "" {
		d.limit.SetText("720")
	}
}

func (w *window) showExcerpt(r diagram.Rect) {
	ui, d := &w.ui, &w.export
	if !d.request.excerpt {
		return
	}
	joint := diagram.Around(r.Centre(), 44, r.Dy())
	ui.Field("excerpt rows", r.Column(0, 2, joint.Dx()), &d.limit, "all")
	ui.Label(joint, diagram.Centre, "from", ui.Theme.Small, ui.Theme.Quiet)
	ui.Field("excerpt from", r.Column(1, 2, joint.Dx()), &d.from, "row 0")
}

// showPreview draws the first page, as large as fits.
func (w *window) showPreview(r diagram.Rect) {
	const legible = 3.5 // pixels
	ui, page := &w.ui, w.export.proposal.page
	if page.Size.X == 0 {
		return
	}
	scale := min(r.Dx()/page.Size.X, r.Dy()/page.Size.Y)
	at := func(p diagram.Point) diagram.Point {
		return diagram.Pt(r.Centre().X-page.Size.X*scale/2, r.Min.Y).Add(p.Mul(scale))
	}
	paper := diagram.Rect{Min: at(diagram.Point{}), Max: at(page.Size)}
	ui.Fill(paper, 0, diagram.RGB(0xffffff))
	ui.Outline(paper, 0, 1, ui.Theme.Edge)
	for _, s := range page.Shapes {
		s.Bounds, s.From, s.To = diagram.Rect{Min: at(s.Bounds.Min), Max: at(s.Bounds.Max)}, at(s.From), at(s.To)
		s.Radius, s.Width, s.Font.Size = s.Radius*scale, s.Width*scale, s.Font.Size*scale
		if s.Kind == diagram.Line {
			ui.Line(s.From, s.To, max(s.Width, 1), s.Colour)
		} else if s.Kind == diagram.Box || s.Font.Size >= legible {
			ui.Shapes = append(ui.Shapes, s)
		}
	}
}
