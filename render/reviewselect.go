package render

import (
	"fmt"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/words"
	"lookto/render/diagram"
	"lookto/render/widget"
)

const plotID widget.ID = "plot"

// fewestInView is as far as the plot zooms in.
const fewestInView = 24

// selectRows lets the pointer and the keys select rows of the plot in r.
func (w *window) selectRows(r diagram.Rect, s *study) {
	ui := &w.ui
	if w.review.summoned {
		w.review.summoned = false
		ui.Focus(plotID)
	}
	response := ui.Sense(plotID, r)
	if response.Held {
		across := min(max((ui.Input.Pointer.X-r.Min.X)/r.Dx(), 0), 1)
		row := min(s.view.from+int(across*float64(s.view.rows())), s.view.to)
		if ui.Input.Pressed && !(ui.Input.Shift && s.selected) {
			s.anchor = row
		}
		s.pick(s.anchor, row)
		ui.Focus(plotID)
	}
	if response.Hovered && ui.Input.Wheel != 0 {
		s.look(s.view.from-int(math.Round(ui.Input.Wheel*float64(s.view.rows())/8)), s.view.rows())
	}
	if response.Focused {
		w.selectByKeys(s)
	}
	ui.FocusRing(plotID, r)
}

func (w *window) selectByKeys(s *study) {
	ui, page, all := &w.ui, max(s.view.rows()/10, 2), len(s.starts)
	for key, by := range map[ebiten.Key]int{
		ebiten.KeyArrowLeft: -1, ebiten.KeyArrowRight: 1, ebiten.KeyPageUp: -page, ebiten.KeyPageDown: page, ebiten.KeyHome: -all, ebiten.KeyEnd: all,
	} {
		if ui.Take(widget.Chord{Key: key}) {
			s.pick(s.caret+by, s.caret+by)
		}
		if ui.Take(widget.Chord{Key: key, Shift: true}) {
			s.pick(s.anchor, s.caret+by)
		}
	}
	if ui.Take(widget.Chord{Key: ebiten.KeyEnter}) || ui.Take(widget.Chord{Key: ebiten.KeySpace}) {
		w.toggleReplay(s)
	}
	if ui.Take(widget.Chord{Key: ebiten.KeyZ}) {
		s.zoom()
	}
	s.chosen = (s.chosen + len(s.bells) + ui.Step(ebiten.KeyComma, ebiten.KeyPeriod)) % len(s.bells)
}

// look puts so many rows in view, starting as near from as it can.
func (s *study) look(from, rows int) {
	rows = min(rows, len(s.starts))
	from = min(max(from, 0), len(s.starts)-rows)
	s.view = rowSpan{from, from + rows - 1}
}

// reveal selects some rows, and zooms in on them if they would be too small to see.
func (s *study) reveal(rows rowSpan) {
	const most = 240
	shown := max(min(s.view.rows(), most), rows.rows())
	s.look(rows.from-(shown-rows.rows())/2, shown)
	s.pick(rows.from, rows.to)
}

func (s *study) canZoomIn() bool {
	return max(s.selection().rows(), fewestInView) < s.view.rows()
}

// zoom goes in to the selection or, from there, out to the whole.
func (s *study) zoom() {
	if !s.canZoomIn() {
		s.view, s.selected = s.all(), false
		return
	}
	rows := s.selection()
	shown := max(rows.rows(), fewestInView)
	s.look(rows.from-(shown-rows.rows())/2, shown)
}

// toggleReplay plays the selection. A single row is where to start from.
func (w *window) toggleReplay(s *study) {
	if w.now.Replaying {
		w.tower.StopReplay()
		return
	}
	rows := s.selection()
	if rows.rows() == 1 {
		rows.to = s.all().to
	}
	blows, stage := s.blowsOf(rows), s.stage
	w.later(func() func() {
		err := w.tower.Replay(blows, stage)
		return func() { w.notices.report(err) }
	})
}

func (w *window) showPlotControls(r diagram.Rect, s *study) {
	ui := &w.ui
	replay, zoom, look := "Replay", "Show all", widget.Plain
	if w.now.Replaying {
		replay = "Stop"
	}
	if s.canZoomIn() {
		zoom = "Zoom in"
	} else if !s.selected && s.view == s.all() {
		look = widget.Disabled
	}
	replayButton := r.CutRight(80)
	r.CutRight(8)
	zoomButton := r.CutRight(88)
	r.CutRight(8)
	if s.report != nil && len(s.bells) > 1 {
		if i, ok := ui.Segments("hands", r.CutRight(140), []string{s.bells[0].name(), s.bells[1].name()}, s.chosen); ok {
			s.chosen = i
		}
	}
	if ui.Button("zoom", zoomButton, zoom, look) {
		s.zoom()
	}
	if ui.Button("replay", replayButton, replay, widget.Primary) {
		w.toggleReplay(s)
	}
}

// rowName returns a row's number as the coach counts, or "rounds".
func (s *study) rowName(row int) string {
	if n := row - s.before + 1; 1 <= n && n <= s.rung {
		return "row " + words.Number(n)
	}
	return "rounds"
}

func (s *study) selectionInWords() string {
	rows := s.selection()
	switch {
	case !s.selected:
		return "Drag, or Shift and arrows, to select"
	case rows.rows() == 1:
		return "From " + s.rowName(rows.from)
	}
	return fmt.Sprintf("From %s to %s", s.rowName(rows.from), s.rowName(rows.to))
}
