// Package recording is the page of Review that shows what was heard in a recording of a real tower.
package recording

import (
	"fmt"
	"math"
	"path/filepath"
	"strings"

	"lookto/internal/heard"
	"lookto/internal/plaintext"
	"lookto/internal/session/hearing"
	"lookto/internal/session/learner"
	"lookto/render/diagram"
	"lookto/render/internal/nav"
	"lookto/render/internal/pane/dialogue"
	"lookto/render/internal/pane/form"
	"lookto/render/widget"
	"lookto/ringing"
)

const gap = 12

// A Page shows the chosen touch, or else how the listening is getting on.
type Page struct {
	hearing   *hearing.Hearing
	learner   *learner.Learner
	dialogues *dialogue.Stack
	nav       nav.Navigator

	card card // the one that shows, where there is room for only one
	look
}

// A look is how one touch is being looked at.
type look struct {
	touch    *heard.Touch
	followed ringing.Bell
	rows     scroller
	facts    string
	kind     int // of the events that are listed
	events   []events
	bells    list
	verdict
}

type card int

const (
	scoreCard card = iota
	eventsCard
	bellsCard
)

// New returns the page.
func New(h *hearing.Hearing, l *learner.Learner, dialogues *dialogue.Stack, n nav.Navigator) *Page {
	return &Page{hearing: h, learner: l, dialogues: dialogues, nav: n}
}

// Tick turns to any new touch.
func (p *Page) Tick() {
	if t := p.hearing.Touch(); t != p.touch {
		p.look = look{touch: t, followed: p.hearing.WorstWorking(), events: eventsOf(t), facts: strings.Join(hearing.Facts(t), " "), verdict: verdictOn(t)}
		if len(p.events[mistakes].all) == 0 && len(p.events[calls].all) > 0 {
			p.kind = calls
		}
	}
}

// Title returns what was rung, or else the name of the file.
func (p *Page) Title() string {
	if a := p.hearing.Attempt(); a != nil {
		return filepath.Base(a.Path)
	}
	return p.touch.Heading()
}

// Show draws all that is under the title.
func (p *Page) Show(ui *widget.UI, r diagram.Rect) {
	if a := p.hearing.Attempt(); a != nil {
		p.showAttempt(ui, r, a)
		return
	}
	r.CutTop(3)
	p.showFacts(ui, r.CutTop(36))
	r.CutTop(3)
	const leastWide, leastList = 520, 160
	forRows := max(min(r.Dx()*0.4, 560), min(p.widthToPlot(), r.Dx()-gap-leastWide), 280)
	p.showRows(ui, r.CutLeft(math.Floor(forRows)))
	r.CutLeft(gap)
	wide := r.Dx() >= leastWide
	p.showSelection(ui, &r, wide)
	r.CutTop(gap)
	actions := r.CutBottom(34)
	r.CutBottom(gap)
	if score := p.scoreHeight(ui, r.Dx()-2*margin.X) + 2*margin.Y; wide && r.Dy() >= score+gap+leastList {
		p.showScore(ui, panel(ui, r.CutTop(score)))
		r.CutTop(gap)
		p.showEvents(ui, panel(ui, r.Column(0, 2, gap)))
		p.showBells(ui, panel(ui, r.Column(1, 2, gap)))
	} else {
		p.showOneCard(ui, r)
	}
	p.showActions(ui, actions, wide)
}

// margin is what a panel leaves round what is on it.
var margin = diagram.Pt(20, 8)

func panel(ui *widget.UI, r diagram.Rect) (inside diagram.Rect) {
	ui.Fill(r, 14, ui.Theme.Panel)
	return r.Inset(margin.X, margin.Y)
}

func (p *Page) showOneCard(ui *widget.UI, r diagram.Rect) {
	form.Set(ui, "recording cards", &p.card, form.Either("Score", scoreCard).Or("Faults, calls", eventsCard).Or("Each bell", bellsCard)).Show(r.CutTop(28))
	r.CutTop(6)
	show := [...]func(*widget.UI, diagram.Rect){scoreCard: p.showScore, eventsCard: p.showEvents, bellsCard: p.showBells}
	show[p.card](ui, panel(ui, r))
}

func (p *Page) showFacts(ui *widget.UI, r diagram.Rect) {
	buttons := r.Inset(0, 4)
	if all, chosen := p.hearing.Touches(); len(all) > 1 {
		if ui.Button("touches", buttons.CutLeft(124), fmt.Sprintf("Touch %d of %d", chosen+1, len(all)), widget.Plain) {
			p.dialogues.Open(p.touchChooser())
		}
		r.CutLeft(124 + gap)
	}
	if ui.Button("count bells", buttons.CutRight(120), fmt.Sprintf("Not %d bells?", p.touch.Stage()), widget.Plain) {
		p.dialogues.Open(p.bellsChooser(p.touch.Stage()))
	}
	r.CutRight(120 + gap)
	t, facts := ui.Theme, p.facts
	if name := plaintext.Printable(filepath.Base(p.hearing.Path())); t.Small.Width(facts+name)+2*gap < r.Dx() {
		ui.Label(r.CutRight(t.Small.Width(name)+gap), diagram.Right, name, t.Small, t.Quiet)
	}
	ui.Lines(r, facts, 2, t.Small, t.Ink)
}

func (p *Page) showActions(ui *widget.UI, r diagram.Rect, wide bool) {
	labels, fitting := [...]string{"Practise", "Keep bells", "Report"}, "Learning"
	if wide {
		labels, fitting = [...]string{"Practise this", "Keep these bells", "Save a report"}, "Learning the bells"
	}
	if p.hearing.Fitting() {
		labels[1] = fitting
	}
	if ui.Button("practise heard", r.Column(0, 3, 8), labels[0], lookIf(p.hearing.CanPractise())) {
		bell := p.followed
		p.hearing.Practise(func() {
			p.learner.TakeBells(bell)
			p.learner.TakeHold()
			p.nav.Go(nav.Practise)
		})
	}
	if ui.Button("keep bells", r.Column(1, 3, 8), labels[1], lookIf(!p.hearing.Fitting())) {
		if name, keep := p.hearing.KeepBells(); keep != nil {
			p.dialogues.ChoosePath("Save these bells, to practise on", widget.SaveFile, name, keep)
		}
	}
	if ui.Button("save report", r.Column(2, 3, 8), labels[2], widget.Plain) {
		name, save := p.hearing.SaveReport()
		p.dialogues.ChoosePath("Save the report as PDF, SVG or PNG", widget.SaveFile, name, save)
	}
}

func lookIf(possible bool) widget.Look {
	if possible {
		return widget.Plain
	}
	return widget.Disabled
}
