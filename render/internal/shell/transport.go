package shell

import (
	"fmt"

	"lookto/internal/session/notice"
	"lookto/internal/session/player"
	"lookto/internal/tower"
	"lookto/render/diagram"
	"lookto/render/internal/pane/form"
	"lookto/render/widget"
	"lookto/ringing/band"
)

// The transport is the bar along the bottom that starts, stops and paces the bells.
type transport struct {
	player       *player.Player
	notices      *notice.Board
	lookTo, help func()

	speed widget.Field
}

// show draws the bar, with its buttons under the sidebar, whose width is indent. With none, all is set closer.
// Unless the bells are ringing, it plays the screen's own sound if that is not nil.
func (b *transport) show(ui *widget.UI, r diagram.Rect, indent float64, screen playing) {
	gap, volumeWidth := 20.0, 104.0
	if indent == 0 {
		gap, volumeWidth, indent = 8, 88, 164
	}
	ui.Fill(r, 0, ui.Theme.Panel)
	ui.Fill(r.CutTop(1), 0, ui.Theme.Edge)
	buttons := r.CutLeft(indent).Inset(max(gap, 12), 17.5)
	r.CutRight(gap + 4)
	help := diagram.Around(r.CutRight(32).Centre(), 32, 32)
	r.CutRight(gap - 4)
	volume := r.CutRight(volumeWidth)
	r.CutRight(gap)
	if state := b.player.View().State; screen != nil && (state == tower.Standing || state == tower.Paused) {
		bar, caption := overCaption(r.Inset(gap, 0))
		screen.ShowTransport(ui, buttons, bar, caption)
	} else {
		speed := r.CutRight(136)
		b.showStartAndStop(ui, buttons)
		b.showPosition(ui, r.Inset(gap, 0))
		b.showSpeed(ui, speed)
	}
	b.showVolume(ui, volume)
	if ui.Button("keys", help, "?", widget.Plain) {
		b.help()
	}
}

// overCaption divides a stretch of the bar between a control and the words beneath it.
func overCaption(r diagram.Rect) (control, caption diagram.Rect) {
	r.CutTop(12)
	return r.CutTop(30), r.CutTop(24)
}

func (b *transport) showStartAndStop(ui *widget.UI, r diagram.Rect) {
	label, do := "Stand", b.player.Stand
	pause, look := "Pause", widget.Plain
	switch b.player.View().State {
	case tower.Standing:
		label, do, look = "Look to", b.lookTo, widget.Disabled
	case tower.Paused:
		pause = "Go on"
	}
	if ui.Button("look to", r.CutLeft(r.Dx()*0.53), label, widget.Primary) {
		do()
	}
	r.CutLeft(8)
	if ui.Button("pause", r, pause, look) {
		b.player.Pause()
	}
}

func (b *transport) showSpeed(ui *widget.UI, r diagram.Rect) {
	const id widget.ID = "speed"
	r, caption := overCaption(r)
	less, more := r.CutLeft(30), r.CutRight(30)
	if ui.Button("shorter peal", less, "−", widget.Plain) {
		b.player.LengthenPeal(-1)
	}
	if !ui.Focused(id) {
		b.speed.SetText(b.player.View().Speed.String())
	}
	if _, entered := ui.Field(id, r.Inset(4, 0), &b.speed, "usual"); entered {
		speed, err := form.Parse[band.Speed](b.speed.Text())
		b.notices.Report(err)
		if err == nil {
			b.player.SetSpeed(speed)
			ui.Focus("")
		}
	}
	if ui.Button("longer peal", more, "+", widget.Plain) {
		b.player.LengthenPeal(1)
	}
	ui.Label(caption, diagram.Centre, "Peal speed", ui.Theme.Small, ui.Theme.Quiet)
}

func (b *transport) showVolume(ui *widget.UI, r diagram.Rect) {
	r, caption := overCaption(r)
	if volume, slide := ui.Slider("volume", r, b.player.Volume(), player.VolumeStep); slide != widget.Still {
		b.player.SetVolume(volume)
	}
	ui.Label(caption, diagram.Centre, fmt.Sprintf("Volume %.0f%%", 100*b.player.Volume()), ui.Theme.Small, ui.Theme.Quiet)
}
