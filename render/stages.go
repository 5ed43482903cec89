package render

import (
	"slices"
	"strconv"

	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing"
)

// usualStages have a button each. The rest are in a dialogue.
var usualStages = []ringing.Stage{4, 5, 6, 7, 8}

func (w *window) showStages(r diagram.Rect) {
	const gap = 4
	labels := make([]string, len(usualStages))
	for i, stage := range usualStages {
		labels[i] = strconv.Itoa(int(stage))
	}
	other := r.Column(len(labels), len(labels)+1, gap)
	r.CutRight(other.Dx() + gap)
	chosen := slices.Index(usualStages, w.sidebar.stage)
	if i, ok := w.ui.Segments("bells", r, labels, chosen); ok && i != chosen {
		w.chooseBells(int(usualStages[i]))
	}
	label, look := "…", widget.Plain
	if chosen < 0 {
		label, look = strconv.Itoa(int(w.sidebar.stage)), widget.Primary
	}
	if w.ui.Button("other bells", other, label, look) {
		w.dialogue = (*window).showEveryStage
	}
}

func (w *window) showEveryStage() {
	const across, side, gap = 8, 44, 8
	r := w.showDialogue("How many bells?", 480, 244)
	var line diagram.Rect
	for stage := ringing.MinStage; stage <= ringing.MaxStage; stage++ {
		column := int(stage-ringing.MinStage) % across
		if column == 0 {
			line = r.CutTop(side)
			r.CutTop(gap)
		}
		label, look := strconv.Itoa(int(stage)), widget.Plain
		if stage == w.sidebar.stage {
			look = widget.Primary
		}
		if w.ui.Button(widget.ID("bells "+label), line.Column(column, across, gap), label, look) {
			w.dialogue = nil
			w.chooseBells(int(stage))
		}
	}
}

// chooseBells lists the choices on so many bells, and rings the whole of the
// present piece on them.
func (w *window) chooseBells(bells int) {
	stage, err := ringing.StageOf(bells)
	if err != nil {
		w.notices.report(err)
		return
	}
	w.sidebar.browse(stage)
	spec := w.piece.Spec.On(bells)
	spec.First, spec.From, spec.Limit = "", "", ""
	w.open(spec)
}
