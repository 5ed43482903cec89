package render

import (
	"fmt"
	"time"

	"lookto/render/diagram"
	"lookto/render/widget"
)

func inMilliseconds(d time.Duration) string { return fmt.Sprintf("%.0f ms", milliseconds(d)) }

func earlyOrLate(mean time.Duration) string {
	switch ms := mean.Round(time.Millisecond).Milliseconds(); {
	case ms < 0:
		return fmt.Sprint(-ms, " early")
	case ms > 0:
		return fmt.Sprint(ms, " late")
	}
	return "on time"
}

// standardOf places an RMS error beside the best that is rung.
func standardOf(rms time.Duration) string {
	const best = "The best twelve-bell bands reach 24 to 31 ms."
	switch ms := rms.Round(time.Millisecond).Milliseconds(); {
	case ms <= 31:
		return "First-rate. " + best
	case ms <= 45:
		return "Good. " + best
	case ms <= 70:
		return "Fair. " + best
	}
	return "Uneven. " + best
}

func (w *window) showScore(r diagram.Rect, s *study) {
	ui, t, whole := &w.ui, w.ui.Theme, s.whole[bothStrokes]
	heading, bells := "Your RMS error", s.bells
	if s.report == nil {
		heading, bells = "The band's RMS error", []studiedBell{{sums: s.whole}, s.bells[s.chosen]}
	}
	if r = ui.Card(r, heading); whole.Count == 0 {
		ui.Paragraph(&r, "No blow was in its place, so there is no score.", t.Small, t.Quiet)
		return
	}
	ui.Label(r.CutTop(40), diagram.Left, inMilliseconds(whole.RMS), diagram.Font{Size: 34, Bold: true}, t.Ink)
	ui.Paragraph(&r, standardOf(whole.RMS), t.Small, t.Quiet)
	line := min(r.Dy()/float64(1+2*len(bells)), 24)
	if line < t.Small.Size+3 {
		return
	}
	r.CutTop(min(r.Dy()-line*float64(1+2*len(bells)), 10))
	names := r.CutLeft(48)
	names.CutTop(line)
	for i, stroke := range []string{"Hand", "Back", "Both"} {
		column := r.Column(i, 3, 0)
		ui.Label(column.CutTop(line), diagram.Right, stroke, t.Caption, t.Quiet)
		for _, b := range bells {
			rms, mean := column.CutTop(line), column.CutTop(line)
			if sum := b.sums[i]; sum.Count > 0 {
				ui.Label(rms, diagram.Right, inMilliseconds(sum.RMS), t.Small, t.Ink)
				ui.Label(mean, diagram.Right, earlyOrLate(sum.Mean), t.Caption, t.Quiet)
			}
		}
	}
	for _, b := range bells {
		ui.Label(names.CutTop(line), diagram.Left, b.name(), t.Small, t.Ink)
		ui.Label(names.CutTop(line), diagram.Left, "mean", t.Caption, t.Quiet)
	}
}

func (b studiedBell) name() string {
	if b.bell == 0 {
		return "Band"
	}
	return fmt.Sprint("Bell ", int(b.bell))
}

// showBandBells sets out each bell's RMS and mean under a button that plots it.
func (w *window) showBandBells(r diagram.Rect, s *study) {
	const cell, button, line = 33, 26, 17
	ui, t := &w.ui, w.ui.Theme
	r = ui.Card(r, "Each bell, in ms; + is late")
	names := r.CutLeft(38)
	banks := (len(s.bells)-1)/int(r.Dx()/cell) + 1
	across, height := (len(s.bells)-1)/banks+1, max(r.Dy()/float64(banks), button+2*line)
	worst := s.bells[s.worstBell()]
	first := 0
	if float64(banks)*height > r.Dy()+1 { // no room for all, so begin at the chosen one
		first = s.chosen / across * across
	}
	for ; first < len(s.bells) && height <= r.Dy()+1; first += across {
		bank, name := r.CutTop(height), names.CutTop(height)
		name.CutBottom(button)
		ui.Label(name.CutBottom(line), diagram.Left, "mean", t.Caption, t.Quiet)
		ui.Label(name.CutBottom(line), diagram.Left, "RMS", t.Caption, t.Quiet)
		buttons, bells := bank.CutBottom(button), s.bells[first:min(first+across, len(s.bells))]
		var labels []string
		for i, b := range bells {
			column, sum := bank.Column(i, len(bells), 0), b.sums[bothStrokes]
			ui.Label(column.CutBottom(line), diagram.Centre, fmt.Sprintf("%+d", sum.Mean.Round(time.Millisecond).Milliseconds()), t.Caption, t.Quiet)
			ui.Label(column.CutBottom(line), diagram.Centre, fmt.Sprintf("%.0f", milliseconds(sum.RMS)), t.Small, t.Ink)
			bar := column.CutBottom(max(column.Dy()-4, 0) * float64(sum.RMS) / float64(worst.sums[bothStrokes].RMS+1))
			ui.Fill(bar.Inset(bar.Dx()/2-6, 0), 3, diagram.Mix(t.Panel, t.Accent, 0.6))
			labels = append(labels, fmt.Sprint(int(b.bell)))
		}
		chosen := s.chosen - first
		if chosen < 0 || chosen >= len(bells) {
			chosen = -1
		}
		if i, ok := ui.Segments(widget.ID(fmt.Sprint("bells from ", first)), buttons, labels, chosen); ok {
			s.chosen = first + i
		}
	}
}
