package live

import (
	"path/filepath"
	"slices"
	"testing"
	"time"

	"lookto/internal/e2e"
	"lookto/internal/e2e/desktop"
	"lookto/internal/e2e/ear"
	"lookto/internal/slow"
)

func TestRowsOfARecordingAreHeardAgain(t *testing.T) {
	slow.Test(t)
	t.Parallel()
	const bells, first = 4, 11
	want := e2e.PlainChangesRung(t, bells, 3)[first : first+2]
	path := filepath.Join(t.TempDir(), "band.flac")
	e2e.Output(t, "export", "plain-changes", "--bells", "4", "--rounds", "3", "--sound", "simple", "--no-voice", "-o", path)
	d := desktop.ForTest(t, screenWidth, screenHeight)
	p := launch(t, d, nil, path)
	awaitPicture(t, d, p)
	e2e.NoError(t, p.Until("Play in the place of Pause", func() bool { return isBlue(screenshot(t, d).RGBAAt(230, 762)) }))

	recording, err := d.Record()
	e2e.NoError(t, err)
	e2e.NoError(t, d.Press(append(slices.Repeat([]string{"Right"}, first), "shift+Right", "Return")...))
	e2e.NoError(t, p.Until("the rows, and then silence", func() bool {
		return soundedFor(recording, 3*time.Second) && endPeak(recording.Since(0), 2*time.Second) == 0
	}))
	sound, _ := ear.CloseUp(recording.Since(0))
	blows := ear.Hear(sound, bells)
	if len(blows) > 0 && blows[0].At < 50*time.Millisecond { // the hum of the bell before, fading in
		blows = blows[1:]
	}
	e2e.NoError(t, ear.CompareRows(ear.InRows(blows, bells), want))
}
