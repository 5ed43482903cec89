package review_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/analysis"
	"lookto/internal/corpus"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/internal/words"
	"lookto/render/diagram"
	"lookto/render/internal/nav"
	"lookto/render/internal/shell/shelltest"
	"lookto/render/widget"
	"lookto/ringing"
	"lookto/ringing/band"
	"lookto/ringing/striking"
)

// reviewing has rung a whole course, and is looking at the review.
func reviewing(t *testing.T, bells ...ringing.Bell) *shelltest.User {
	u := shelltest.WithRopes(t, what.Spec{What: "bob doubles"}, bells...)
	ringCourse(u, 100)
	u.Listen(5 * time.Second)
	u.Sees("You struck to 14 ms. Press S")
	if u.Screen() != nav.Practise {
		t.Error("the review stole the screen")
	}
	u.Press(ebiten.KeyS)
	return u
}

func checkReviewLayout(u *shelltest.User) {
	u.T.Helper()
	for _, u.Size = range shelltest.Sizes {
		u.Look()
		u.CheckLayout(false)
		for _, length := range []int{1, 20} {
			u.Notices.Warn(errors.New(strings.Repeat("A very long notice ", length)))
			u.Look()
			u.CheckLayout(true)
			u.Notices.Dismiss()
		}
	}
	u.Look()
}

func TestARunIsReviewedAndItsFaultReplayed(t *testing.T) {
	t.Parallel()
	u := reviewing(t, 2)
	for _, text := range []string{"14 ms", "First-rate", "20 late", "1 method error. No hold-ups. You are 20"} {
		u.Sees(text)
	}
	u.Click("Row 30, fifths place bell: you hunted on")
	u.Sees("From row 28 to row 33")
	s := u.Logbook.Reviewed()
	blows := s.BlowsOf(s.Around(s.Report.Faults[0]))
	if got := fmt.Sprint(len(blows), blows[0].Stroke, blows[len(blows)-1].Bell); got != "36 backstroke 6" {
		t.Errorf("the replay is of %s", got)
	}
	u.Click("Replay")
	u.Listen(4 * time.Second)
	if row := s.RowAt(u.View().ReplayAt); !u.Busy() || row < 32 || row > 34 {
		t.Errorf("the cursor is at row %.1f", row)
	}
	u.Click("Stop")
	if u.Busy() {
		t.Error("the window is not idle")
	}
	checkReviewLayout(u)
	u.Press(ebiten.KeyL)
	if u.Screen() != nav.Practise {
		t.Error("look to did not go back to the ropes")
	}
}

func TestRowsAreSelectedByKeysAndByDragging(t *testing.T) {
	t.Parallel()
	u := reviewing(t, 1, 2)
	u.Press(ebiten.KeyHome, ebiten.KeyPageDown, ebiten.KeyArrowRight)
	u.Do(widget.Input{Keys: []widget.Keystroke{{Chord: widget.Chord{Key: ebiten.KeyPageDown, Shift: true}}}})
	u.Sees("From row 2 to row 6")
	u.Press(ebiten.KeyZ, ebiten.KeyEnter)
	if !u.View().Replaying {
		t.Error("Enter did not replay")
	}
	u.Sees("row 20") // the last of the fewest that are ever in view
	u.Press(ebiten.KeySpace, ebiten.KeyZ, ebiten.KeyPeriod)
	u.Sees("BELL 2: MS LATE")
	middle := u.Sees("Drag").Centre().Sub(diagram.Pt(-2, 60))
	u.Tick(widget.Input{Pointer: middle, Pressed: true, Down: true})
	u.Do(widget.Input{Pointer: middle.Add(diagram.Pt(5000, 0))})
	u.Sees("From row 21 to rounds")
	u.Click("Next")
	u.Sees("From row 28 to row 33")
	checkReviewLayout(u)
}

func TestABandsFileIsReviewed(t *testing.T) {
	t.Parallel()
	for stage, rows := range map[int]int{6: 40, 12: 5042, 24: 60} {
		var blows []ringing.Blow
		for i := range stage * rows {
			b := ringing.Blow{Bell: ringing.Bell(i%stage + 1), At: time.Duration(i+i/(2*stage)) * 200 * time.Millisecond}
			if b.Bell == 3 {
				b.At += 40 * time.Millisecond
			}
			blows = append(blows, b)
		}
		var text strings.Builder
		if err := striking.WriteHawkEar(&text, slices.Values(blows)); err != nil {
			t.Fatal(err)
		}
		u := shelltest.OnBells(t, 4)
		dropBlows(u, text.String())
		u.Sees("THE BAND'S RMS")
		u.Sees("BELL 3: MS LATE")
		u.Sees("row " + words.Number(rows))
		if n := len(u.UI.Shapes); n > 1000 {
			t.Errorf("%d rows take %d shapes", rows, n)
		}
		checkReviewLayout(u)
		dropBlows(u, text.String()+"1,soon\n")
		u.Sees(fmt.Sprint("Cannot review band.csv: line ", len(blows)+2))
	}
}

func dropBlows(u *shelltest.User, text string) {
	path := filepath.Join(u.T.TempDir(), "band.csv")
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		u.T.Fatal(err)
	}
	u.Do(widget.Input{Dropped: []string{path}})
}

// BenchmarkReviewOfAPeal measures what the tick does when a peal with a slow blow in every 50 rows stands.
func BenchmarkReviewOfAPeal(b *testing.B) {
	u := shelltest.Opened(b, what.Spec{What: "Cambridge Surprise Maximus", Leads: "105(pb)"})
	piece, options := u.Tower.Piece()
	plan, _ := options.Plan(piece)
	record := tower.Record{Piece: piece, Bells: 12, Pace: options.PaceOn(12), Practice: tower.Practice{Bells: []ringing.Bell{5}}}
	ringers := band.New(plan, record.Pace, 0)
	for blow := range ringers.Ring(210 * time.Minute) {
		if record.Blows = append(record.Blows, blow.Blow); blow.Bell == 5 {
			row, _ := ringers.Conductor().Row(blow.Turn.Row)
			late := time.Duration(row.Number%50/49) * 400 * time.Millisecond
			record.Rows = append(record.Rows, row)
			record.Attempts = append(record.Attempts, band.Attempt{Turn: blow.Turn, Bell: 5, Outcome: band.Struck, Due: blow.At, At: blow.At + late})
		}
	}
	for b.Loop() {
		analysis.OfRun(record)
	}
	u.Logbook.Add(record)
	u.Press(ebiten.KeyS)
	u.Sees("Row 46, fifths place bell: you were 0.4 s slow")
	checkReviewLayout(u)
}

func TestRealBandsAreReviewed(t *testing.T) {
	paths, _ := filepath.Glob(corpus.Path(t, "striking", "*", "*"))
	paths = slices.DeleteFunc(paths, func(path string) bool { return !analysis.HoldsBlows(path) })
	if len(paths) == 0 {
		t.Fatal("there are no files of blows")
	}
	u := shelltest.OnBells(t, 4)
	for _, path := range paths {
		u.Do(widget.Input{Dropped: []string{path}})
		u.Sees(filepath.Base(path))
		checkReviewLayout(u)
	}
	t.Log(len(paths), "files")
}

// ringCourse rings up to so many rows, 20 ms late at backstroke. The 2 misses the dodge in row 30.
func ringCourse(u *shelltest.User, rows band.Number) {
	u.Press(ebiten.KeyL)
	u.Ring(rows, func(blow band.Blow, interval time.Duration) time.Duration {
		late := time.Duration(blow.Stroke) * 20 * time.Millisecond
		if blow.Bell == 2 {
			late += map[band.Number]time.Duration{33: 2, 34: 1}[blow.Turn.Row] * interval
		}
		return late
	}, u.Listen)
}
