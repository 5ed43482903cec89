package review

import (
	"fmt"
	"time"

	"lookto/internal/analysis"
	"lookto/internal/millis"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing/striking"
)

func earlyOrLate(mean time.Duration) string {
	switch ms := millis.Whole(mean); {
	case ms < 0:
		return fmt.Sprint(-ms, " early")
	case ms > 0:
		return fmt.Sprint(ms, " late")
	}
	return "on time"
}

func (p *page) showScore(ui *widget.UI, r diagram.Rect) {
	t, whole := ui.Theme, p.Whole.Both
	heading, bells := "Your RMS error", p.Bells
	if p.Report == nil {
		heading, bells = "The band's RMS error", []analysis.Bell{{Sums: p.Whole}, p.Bells[p.chosen]}
	}
	r = ui.Card(r, heading)
	if whole.Count == 0 {
		ui.Paragraph(&r, "No blow was in its place, so there is no score.", t.Small, t.Quiet)
		return
	}
	ui.Label(r.CutTop(40), diagram.Left, millis.Text(whole.RMS), diagram.Font{Size: 34, Bold: true}, t.Ink)
	if len(p.Warnings) > 0 {
		ui.Paragraph(&r, p.Warnings[0]+moreLike(len(p.Warnings)-1), t.Small, t.Red)
	} else {
		ui.Paragraph(&r, analysis.Standard(whole.RMS), t.Small, t.Quiet)
	}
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
			sum := []striking.Errors{b.Hand, b.Back, b.Both}[i]
			if sum.Count > 0 {
				ui.Label(rms, diagram.Right, millis.Text(sum.RMS), t.Small, t.Ink)
				ui.Label(mean, diagram.Right, earlyOrLate(sum.Mean), t.Caption, t.Quiet)
			}
		}
	}
	for _, b := range bells {
		ui.Label(names.CutTop(line), diagram.Left, nameOf(b), t.Small, t.Ink)
		ui.Label(names.CutTop(line), diagram.Left, "mean", t.Caption, t.Quiet)
	}
}

func nameOf(b analysis.Bell) string {
	if b.Bell == 0 {
		return "Band"
	}
	return fmt.Sprint("Bell ", int(b.Bell))
}

// showBandBells sets out each bell's RMS and mean under a button that plots it.
func (p *page) showBandBells(ui *widget.UI, r diagram.Rect) {
	const cell, button, line = 33, 26, 17
	t := ui.Theme
	r = ui.Card(r, "Each bell, in ms; + is late")
	names := r.CutLeft(38)
	banks := (len(p.Bells)-1)/max(int(r.Dx()/cell), 1) + 1
	across, height := (len(p.Bells)-1)/banks+1, max(r.Dy()/float64(banks), button+2*line)
	worst := p.Bells[p.Worst()]
	first := 0
	if float64(banks)*height > r.Dy()+1 { // no room for all, so begin at the chosen one
		first = p.chosen / across * across
	}
	for ; first < len(p.Bells) && height <= r.Dy()+1; first += across {
		bank, name := r.CutTop(height), names.CutTop(height)
		name.CutBottom(button)
		ui.Label(name.CutBottom(line), diagram.Left, "mean", t.Caption, t.Quiet)
		ui.Label(name.CutBottom(line), diagram.Left, "RMS", t.Caption, t.Quiet)
		buttons, bells := bank.CutBottom(button), p.Bells[first:min(first+across, len(p.Bells))]
		var labels []string
		for i, b := range bells {
			column, sum := bank.Column(i, len(bells), 0), b.Both
			ui.Label(column.CutBottom(line), diagram.Centre, fmt.Sprintf("%+d", millis.Whole(sum.Mean)), t.Caption, t.Quiet)
			ui.Label(column.CutBottom(line), diagram.Centre, fmt.Sprintf("%.0f", millis.Of(sum.RMS)), t.Small, t.Ink)
			bar := column.CutBottom(max(column.Dy()-4, 0) * float64(sum.RMS) / float64(worst.Both.RMS+1))
			ui.Fill(bar.Inset(bar.Dx()/2-6, 0), 3, diagram.Mix(t.Panel, t.Accent, 0.6))
			labels = append(labels, fmt.Sprint(int(b.Bell)))
		}
		chosen := p.chosen - first
		if chosen < 0 || chosen >= len(bells) {
			chosen = -1
		}
		if i, ok := ui.Segments(widget.ID(fmt.Sprint("bells from ", first)), buttons, labels, chosen); ok {
			p.chosen = first + i
		}
	}
}

// moreLike counts the warnings for which the card has no room.
func moreLike(n int) string {
	if n == 0 {
		return ""
	}
	return fmt.Sprintf(" (And %d more.)", n)
}
