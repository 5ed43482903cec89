package render

import (
	"fmt"
	"strings"

	"lookto/internal/plaintext"
	"lookto/internal/tower"
	"lookto/internal/words"
	"lookto/render/diagram"
	"lookto/render/widget"
)

// roomy is the width from which the screen has room for more than it needs.
const roomy = 860

func (w *window) showPractise(r diagram.Rect) {
	if len(w.ringers()) == 0 {
		return // the piece is being arranged
	}
	w.showPracticeHeadline(&r)
	bar := r.CutBottom(34)
	r.CutBottom(12)
	w.showPracticeCards(&r)
	w.showPracticeRows(r)
	w.showCalls(bar)
}

func (w *window) showPracticeHeadline(r *diagram.Rect) {
	ui, t := &w.ui, w.ui.Theme
	r.CutTop(4)
	top := r.CutTop(32)
	if ui.Button("offer choices", top.CutRight(92), "Choices", widget.Plain) {
		w.offerChoices()
	}
	if top.CutRight(16); r.Dx() >= roomy {
		ahead := w.aheadQuestion()
		ahead.Show(top.CutRight(288))
		ui.Label(top.CutRight(t.Small.Width(ahead.Label)+12), diagram.Left, ahead.Label, t.Small, t.Quiet)
		top.CutRight(16)
	}
	w.showTitle(top, plaintext.Printable(w.arranged.rung.Title))
	r.CutTop(4)
	lines := r.CutTop(2 * widget.Leading(t.Small))
	r.CutTop(8)
	if prompt := w.prompt(); prompt != "" {
		ui.Fill(lines, 8, diagram.Mix(t.Ground, t.Lit, 0.3))
		w.showTitleIn(lines.Inset(12, 2), prompt, t.Strong)
		return
	}
	ui.Label(lines.CutTop(widget.Leading(t.Small)), diagram.Left, w.partInWords(), t.Small, t.Ink)
	ui.Label(lines, diagram.Left, w.advice(), t.Small, t.Quiet)
}

// prompt returns what the ringer must be told at once, if anything.
func (w *window) prompt() string {
	switch remark := w.practice.remark; {
	case remark.text != "" && w.ui.Input.Now.Before(remark.until):
		return remark.text
	case w.now.StandingIn:
		return "The band is ringing for you. Strike when you are ready to join in."
	case w.now.Awaited != 0:
		return fmt.Sprintf("The band is waiting for %s: press %v.", theBell(w.now.Awaited), w.keyFor(w.now.Awaited))
	case w.arranged.refusal != nil && w.standing():
		return sentence(w.arranged.refusal.Error()) + "."
	}
	return ""
}

// partInWords sums up the choices.
func (w *window) partInWords() string {
	a, yours := w.arranged, w.ringers()
	parts := []string{"You ring " + theBell(yours[0]), "Band: " + a.part.Manner.String()}
	if len(yours) > 1 {
		parts[0] = fmt.Sprintf("You ring %d-%d", yours[0], yours[1])
	}
	switch {
	case a.role.drill != nil:
		parts = append(parts, "Drill")
	case a.refusal == nil:
		parts = append(parts, "Conductor: "+strings.ToLower(conductors[w.conductor()].label))
	}
	if s := a.role.stretch; s.loop > 0 && a.role.drill == nil {
		parts = append(parts, "Looping "+words.Count(int64(s.loop), "lead"))
	}
	return strings.Join(parts, " · ")
}

func (w *window) advice() string {
	switch {
	case w.standing():
		return fmt.Sprintf("Press %v to look to, and %v when your bell should sound. Click a rope to take it.", w.keyOf(lookToKey), w.keyOf(bellKey))
	case w.now.State != tower.Ringing:
		return w.stateInWords()
	case w.arranged.part.Bidden && !w.inChanges():
		return fmt.Sprintf("Press %v to go, or %v to stand.", w.keyOf(goKey), w.keyOf(standKey))
	}
	return mannerInWords[w.arranged.part.Manner]
}

// showCalls has a button for each call, and then those that choose the lead.
func (w *window) showCalls(r diagram.Rect) {
	withKeys := r.Dx() >= roomy
	w.showLeads(r.CutRight(min(max(r.Dx()*0.4, 256), 380)))
	r.CutRight(min(r.Dx()*0.04, 32))
	calls := []string{goKey, bobKey, singleKey, thatsAllKey, roundsKey}
	r = r.CutLeft(640)
	spare, labels := r.Dx()+4, make([]string, len(calls))
	for i, id := range calls {
		b, _ := bindingOf(id)
		if labels[i] = b.name; withKeys && len(w.keyOf(id).String()) <= 3 {
			labels[i] += "  ·  " + w.keyOf(id).String()
		}
		spare -= w.ui.Theme.Body.Width(labels[i]) + 4
	}
	for i, id := range calls {
		b, _ := bindingOf(id)
		if w.ui.Button(widget.ID(id), r.CutLeft(w.ui.Theme.Body.Width(labels[i])+spare/float64(len(calls))), labels[i], widget.Plain) {
			b.do(w)
		}
		r.CutLeft(4)
	}
}

func (w *window) showLeads(r diagram.Rect) {
	ui, desk := &w.ui, &w.practice
	if desk.drill != nil {
		if ui.Button("end drill", r.CutRight(150), "End the drill", widget.Plain) {
			desk.drill = nil
		}
		return
	}
	loop := r.CutRight(76)
	r.CutRight(8)
	label := fmt.Sprintf("Redo lead %d", w.lead()+1)
	if w.standing() {
		label = fmt.Sprintf("From lead %d", w.lead()+1)
	}
	if ui.Theme.Body.Width(label) > r.Dx()-72 {
		label = fmt.Sprintf("Lead %d", w.lead()+1)
	}
	before, after := r.CutLeft(28), r.CutRight(28)
	for i, cell := range []diagram.Rect{before, r.Inset(4, 0), after} {
		if ui.Button(widget.ID(fmt.Sprint("lead ", i)), cell, []string{"‹", label, "›"}[i], widget.Plain) {
			w.restart(i - 1)
		}
	}
	if ui.Check("loop", loop, "Loop", desk.stretch.loop > 0) {
		w.switchLoop()
	}
}
