package sidebar

import (
	"slices"
	"strconv"

	"lookto/internal/words"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing"
)

// usualStages have a button each. The rest are in a dialogue.
var usualStages = []ringing.Stage{4, 5, 6, 7, 8}

func (s *Sidebar) showStages(ui *widget.UI, r diagram.Rect) {
	const gap = 4
	labels := words.Numerals(usualStages)
	other := r.Column(len(labels), len(labels)+1, gap)
	r.CutRight(other.Dx() + gap)
	chosen := slices.Index(usualStages, s.catalogue.Stage())
	if i, ok := ui.Segments("bells", r, labels, chosen); ok && i != chosen {
		s.chooseStage(usualStages[i])
	}
	label, look := "…", widget.Plain
	if chosen < 0 {
		label, look = strconv.Itoa(int(s.catalogue.Stage())), widget.Primary
	}
	if ui.Button("other bells", other, label, look) {
		s.dialogues.Open(s.showEveryStage)
	}
}

func (s *Sidebar) chooseStage(stage ringing.Stage) {
	s.choices = widget.List{}
	s.commands.ChooseBells(int(stage))
}

func (s *Sidebar) showEveryStage(ui *widget.UI) (closed bool) {
	const across, side, gap = 8, 44, 8
	r, closed := ui.Dialogue("How many bells?", 480, 244)
	var line diagram.Rect
	for stage := ringing.MinStage; stage <= ringing.MaxStage; stage++ {
		column := int(stage-ringing.MinStage) % across
		if column == 0 {
			line = r.CutTop(side)
			r.CutTop(gap)
		}
		label, look := strconv.Itoa(int(stage)), widget.Plain
		if stage == s.catalogue.Stage() {
			look = widget.Primary
		}
		if ui.Button(widget.ID("bells "+label), line.Column(column, across, gap), label, look) {
			s.chooseStage(stage)
			closed = true
		}
	}
	return closed
}
