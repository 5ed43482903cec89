package render

import (
	"image/color"
	"iter"
	"math"
	"slices"
	"strconv"

	"lookto/internal/tower"
	"lookto/render/diagram"
	"lookto/ringing"
	"lookto/ringing/band"
)

var ropesCard = card{
	heading: "Ropes",
	height:  func(*window) float64 { return stripHeight },
	narrow:  true,
	grows:   true,
	show:    (*window).showRopes,
}

var (
	hemp = diagram.RGB(0xB9A47E)
	wool = []color.NRGBA{diagram.RGB(0xD8453A), diagram.RGB(0xFFFFFF), diagram.RGB(0x2F6BD8)}
)

func (w *window) showRopes(r diagram.Rect) {
	for bell, lane := range w.lanes(r) {
		if w.ui.Input.Pointer.In(lane) {
			w.offerToFollow(bell)
		}
		hand := slices.Index([]ringing.Bell{w.followed()}, bell)
		w.showRopeNumber(lane.CutBottom(26), bell, hand)
		w.showRope(lane.Inset(0, 2), w.turnOf(bell), hand >= 0)
	}
}

// lanes shares r among the ropes.
func (w *window) lanes(r diagram.Rect) iter.Seq2[ringing.Bell, diagram.Rect] {
	const mostApart = 96
	bells := int(w.now.Bells)
	r = r.Inset(max(0, r.Dx()-mostApart*float64(bells))/2, 0)
	return func(yield func(ringing.Bell, diagram.Rect) bool) {
		for i := 0; i < bells && yield(ringing.Bell(i+1), r.Column(i, bells, 0)); i++ {
		}
	}
}

func (w *window) rowTime() float64 { return band.Pace{Speed: w.now.Speed}.RowTime(w.now.Bells) }

func (w *window) turnOf(bell ringing.Bell) float64 {
	swing := w.now.Swings[bell-1]
	if w.standing() && swing.Until != tower.Never {
		swing = tower.Swing{Since: tower.Never, Until: tower.Never} // stood before its time
	}
	return turned(swing, w.rowTime())
}

// turned returns how far a bell is through its full circle, from 0, set at
// handstroke, to 1, set at backstroke. It swings as a pendulum does from the
// balance, slowly at each end, and strikes as it rises on the far side.
func turned(s tower.Swing, rowTime float64) float64 {
	const briskness, lag = 3.6, 0.5 // lag is the seconds from the bottom to the blow
	haste := max(1, 1.9/rowTime)    // no real bell could keep up with the fastest speeds
	swung := func(sinceBlow float64) float64 {
		return math.Atan(math.Exp(briskness*(haste*sinceBlow+lag))) * 2 / math.Pi
	}
	towardsNext := 1 - swung(s.Since.Seconds()) + swung(-s.Until.Seconds())
	if s.Stroke == ringing.Backstroke {
		return 1 - towardsNext
	}
	return towardsNext
}

// pulley is how far a bell has turned when its rope is longest.
const pulley = 0.27

// sallyHeight returns how high the sally is, from 0 to 1. The rope is longest
// when its hole in the wheel passes the pulley, so at handstroke the sally dips
// and then flies up, and at backstroke it falls and bobs back to the hand.
func sallyHeight(turned float64) float64 {
	return min(math.Abs(turned-pulley)/(1-pulley), 1)
}

// showRope draws a rope and the hands on it. They hold the sally at handstroke,
// with the tail in a loop, and are drawn up by the tail at backstroke.
func (w *window) showRope(lane diagram.Rect, turned float64, followed bool) {
	const stripes = 6
	ui := &w.ui
	tint := func(c color.NRGBA) color.NRGBA {
		if followed {
			return c
		}
		return diagram.Mix(c, ui.Theme.Panel, 0.35)
	}
	stripe := math.Floor(min(max(lane.Dy()*0.035, 4), 18))
	width := 2 * math.Floor(min(lane.Dx()*0.28, stripe*0.7+2))
	cord, length := math.Round(max(2, width/6)), stripe*stripes
	travel := (lane.Dy() - length) / 1.3 // the rest is for the loop of the tail
	top := ui.Snap(lane.Min.Y + (1-sallyHeight(turned))*travel)
	end := top + length + travel*0.55 // of the tail, were it let go
	hands := top + length/2
	if turned > pulley {
		hands = min(end, lane.Min.Y+travel+length/2)
	}
	x := ui.Snap(lane.Centre().X)
	hanging := func(from, to, width float64) diagram.Rect {
		return diagram.Rect{Min: diagram.Pt(x-width/2, from), Max: diagram.Pt(x+width/2, to)}
	}
	bight := ui.Snap(max((end+hands)/2, top+length))
	ui.Fill(hanging(lane.Min.Y, bight, cord), 0, tint(hemp))
	if hands = ui.Snap(hands); bight-hands > 3*cord {
		ui.Clip(diagram.Rect{Min: diagram.Pt(lane.Min.X, hands), Max: lane.Max}, func() {
			loop := diagram.Rect{Min: diagram.Pt(x-cord/2, hands-length/2), Max: diagram.Pt(x+width/2+cord, bight+width/2)}
			ui.Outline(loop, width, cord, tint(hemp))
		})
	}
	sally := hanging(top, top+length, width)
	ui.Fill(sally.Inset(-1, -1), width, tint(hemp)) // or the white wool is lost on a pale card
	ui.Fill(sally, width, tint(wool[0]))
	for i := 1; i < stripes; i++ {
		y := top + float64(i)*stripe
		ui.Clip(hanging(y, y+stripe, width), func() { ui.Fill(sally, width, tint(wool[i%len(wool)])) })
	}
	ui.Fill(hanging(hands-stripe*0.7, hands+stripe*0.7, min(width+6, lane.Dx()-2)), stripe/2, tint(ui.Theme.Quiet))
}

// showRopeNumber picks out the number if it is of a followed bell: hand is which, or -1.
func (w *window) showRopeNumber(r diagram.Rect, bell ringing.Bell, hand int) {
	font, ink := w.ui.Theme.Small, w.ui.Theme.Quiet
	label := strconv.Itoa(int(bell))
	if r.Dx() < 22 {
		label = bell.String()
	}
	if hand >= 0 {
		font.Bold, ink = true, w.ui.Theme.Followed(hand)
	}
	if yours := slices.Contains(w.ringers(), bell); !yours && w.now.Sounding != 0 && w.now.Rows[w.now.Current].Bells.At(w.now.Sounding) == bell {
		w.ui.Disc(r.Centre(), min(12, math.Floor(r.Dx()/2)), w.ui.Theme.Lit)
		ink = diagram.Light().Ink
	}
	w.ui.Text(r.Centre(), diagram.Centre, label, font, ink)
}
