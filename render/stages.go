package render

import (
	"fmt"
	"slices"
	"strconv"

	"lookto/internal/what"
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
// present piece on them if it can be. If not, the piece stays.
func (w *window) chooseBells(bells int) {
	stage, err := ringing.StageOf(bells)
	if err != nil {
		w.notices.report(err)
		return
	}
	w.sidebar.list = widget.List{}
	w.sidebar.browse(stage)
	w.touch.moveTo(stage)
	spec, own := w.piece.On(stage), stage == w.piece.Sequence.Stage()
	m, exists := w.sidebar.library.Exact(spec.What + " " + stage.Name())
	switch {
	case !own && (w.piece.Order != "" || spec.What == what.CallChanges):
		w.open(spec)
	case !own && exists && !w.method.spliced:
		w.open(what.Spec{What: m.Title})
	default:
		w.supersede(&w.stopOpening)
		if w.notices.report(nil); !own {
			w.notices.add(passing, fmt.Sprintf("There is nothing like %s on %d bells, so it stays. What there is on %[2]d is listed on the left.", w.piece.Title, bells))
		}
	}
}
