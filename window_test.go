package main

import (
	"image"
	"image/color"
	"slices"
	"testing"
	"time"

	"lookto/internal/desktop"
)

const (
	screenWidth, screenHeight = 1280, 800

	// lineHeight is more rows of pixels than coloured figures and labels fill.
	lineHeight = screenHeight * 2 / 5
)

func TestRingingInTheWindow(t *testing.T) {
	t.Parallel()
	const bells, rowsBeforeStand = 6, 8
	const rowTime = 2 * time.Hour / 5040
	want := plainChangesRung(t, bells, 1)
	d := desktop.ForTest(t, screenWidth, screenHeight)
	recording, err := d.Record()
	noError(t, err)
	p := launch(t, d, nil, "open", "plain-changes", "--bells", "6", "--speed", "2h", "--rounds", "1", "--no-voice")
	awaitPicture(t, d, p)

	noError(t, d.Press("l"))
	noError(t, p.Until("the first rows", func() bool { return soundedFor(recording, 4*rowTime) }))
	var first []image.Point
	noError(t, p.Until("a red line and a blue line", func() bool {
		shot := screenshot(t, d)
		first = line(shot, isBlue)
		return len(first) > lineHeight && len(line(shot, isRed)) > lineHeight
	}))
	noError(t, p.Until("the blue line to move", func() bool {
		moved := slices.DeleteFunc(line(screenshot(t, d), isBlue), func(at image.Point) bool { return slices.Contains(first, at) })
		return len(moved) > lineHeight/2
	}))
	noError(t, p.Until("more rows", func() bool { return soundedFor(recording, rowsBeforeStand*rowTime) }))

	noError(t, d.Press("t"))
	noError(t, p.Until("silence after stand", func() bool { return diedAway(recording) }))
	sound, _ := closeUp(recording.Since(0))
	heard := inRows(hear(sound, bells), bells)
	if len(heard) < rowsBeforeStand || len(heard)%2 != 0 {
		t.Errorf("heard %v; want %d rows or more, ending at backstroke", heard, rowsBeforeStand)
	}
	noError(t, compareRows(heard, want[:len(heard)]))
}

// BenchmarkWindow rings twelve bells in the real window, for a minute an
// operation (so -benchtime 10x is ten minutes), and counts the gaps in the sound.
func BenchmarkWindow(b *testing.B) {
	binaryPath(b) // built before the clock starts
	d := desktop.ForTest(b, screenWidth, screenHeight)
	recording, err := d.Record()
	noError(b, err)
	launched := time.Now()
	p := launch(b, d, nil, "open", "plain-changes", "--bells", "12", "--start")
	awaitPicture(b, d, p)
	shown := time.Since(launched)
	noError(b, p.Until("the first blow", func() bool { return soundedFor(recording, time.Millisecond) }))

	start, end := recording.Len(), recording.Len()
	for b.Loop() {
		end += samplesIn(time.Minute)
		noError(b, p.Until("a minute of ringing", func() bool { return recording.Len() >= end }))
	}
	sound := recording.Since(start)
	closed, dropouts := closeUp(sound)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(shown.Milliseconds()), "ms-to-show")
	b.ReportMetric(float64(dropouts), "dropouts")
	b.ReportMetric(float64((len(sound)-len(closed))/samplesIn(time.Millisecond)), "ms-silent")
}

// awaitPicture waits until p's window is open and has been drawn in.
func awaitPicture(tb testing.TB, d *desktop.Desktop, p *desktop.Process) {
	tb.Helper()
	noError(tb, d.WaitForWindow(p, "lookto"))
	noError(tb, p.Until("the first picture", func() bool { return len(line(screenshot(tb, d), isBlue)) > 0 }))
}

func screenshot(tb testing.TB, d *desktop.Desktop) image.Image {
	tb.Helper()
	shot, err := d.Screenshot()
	noError(tb, err)
	return shot
}

// tint is how far a colour's own channel must lead. The lines ahead are pale.
const tint = 30

func isRed(c color.RGBA) bool  { return int(c.R)-int(max(c.G, c.B)) > tint }
func isBlue(c color.RGBA) bool { return int(c.B)-int(max(c.R, c.G)) > tint }

// line returns a point for each row of pixels that a stroke of some colour
// crosses. Wide patches, such as buttons, are not strokes.
func line(picture image.Image, coloured func(color.RGBA) bool) (points []image.Point) {
	const widest = 16
	size := picture.Bounds().Size()
	for y := range size.Y {
		width := 0
		for x := range size.X {
			if coloured(color.RGBAModel.Convert(picture.At(x, y)).(color.RGBA)) {
				width++
			} else if 0 < width && width <= widest {
				points = append(points, image.Pt(x, y))
				break
			} else {
				width = 0
			}
		}
	}
	return points
}

// soundedFor goes by the sound itself, so that a slow machine only takes longer.
func soundedFor(r *desktop.Recording, d time.Duration) bool {
	sound, _ := closeUp(r.Since(0))
	return len(sound) >= samplesIn(d)
}

// diedAway reports whether the sound has faded out, as it does not before a
// dropout, and has been followed by silence for longer than any gap in ringing.
func diedAway(r *desktop.Recording) bool {
	all := r.Since(0)
	sound, _ := closeUp(all)
	return endPeak(sound, 100*time.Millisecond) < 0.01 && endPeak(all, 2*time.Second) == 0
}

// endPeak returns the highest level in the last stretch of sound.
func endPeak(sound []float32, last time.Duration) (peak float32) {
	for _, sample := range sound[max(0, len(sound)-samplesIn(last)):] {
		peak = max(peak, sample, -sample)
	}
	return peak
}
