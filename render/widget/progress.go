package widget

import "lookto/render/diagram"

// Progress shows how much of a job is done, from 0 to 1. If share is negative,
// for a job of unknown length, a short bar travels along instead.
func (ui *UI) Progress(r diagram.Rect, share float64) {
	const height, period = 8, 1500 // pixels; milliseconds
	track := diagram.Around(r.Centre(), r.Dx(), height)
	ui.Fill(track, height/2, ui.Theme.Edge)
	length := min(share, 1) * track.Dx()
	if share < 0 {
		length = track.Dx() / 5
		track.CutLeft(4 * length * float64(max(ui.Input.Now.UnixMilli(), 0)%period) / period)
	}
	ui.Fill(track.CutLeft(ui.Snap(length)), height/2, ui.Theme.Accent)
}
