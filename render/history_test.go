package render

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/store"
)

func TestAWeakPlaceBellIsDrilledAnotherEveningAndFades(t *testing.T) {
	t.Parallel()
	first := reviewing(t, 2)
	runs, err := first.store.History()
	if err != nil || len(runs) != 1 {
		t.Fatal(runs, err)
	}
	r := runs[0]
	got := fmt.Sprintln(r.Method, r.Name, int(r.Stage), int(r.Bells), r.Band, r.Speed, r.Changes, r.Finished, r.Mistakes, r.Handstroke, r.Backstroke, r.PlaceBells)
	if want := "Plain Bob Doubles Plain Bob 5 6 steady 2h45 40 true 1 0 20 [{2 1 0} {3 1 0} {4 1 0} {5 1 1}]\n"; got != want {
		t.Errorf("stored %s", got)
	}
	u := launched(t, Launch{Spec: first.piece.Spec.On(5), Store: first.store})
	u.press(ebiten.KeyS)
	u.sees("100% wrong")
	u.checkReviewLayout()
	u.click("Drill")
	piece, options := u.tower.Piece()
	if got := fmt.Sprint(piece.Title, options.Practice.Bells); u.screen != practiseScreen || got != "Plain Bob Doubles, fifths-place bell[5]" {
		t.Fatalf("the drill is %s", got)
	}
	u.ringCourse(80)
	u.press(ebiten.KeyT, ebiten.KeyS)
	u.listen(30 * time.Second)
	u.click("Progress")
	u.sees("None in Plain Bob Doubles")
	u.sees("2 RUNS")
}

func TestARunIsSavedOnClosingEvenIfAnEarlierSaveFailed(t *testing.T) {
	t.Parallel()
	dir := filepath.Join(t.TempDir(), "home")
	if err := os.WriteFile(dir, nil, 0o644); err != nil {
		t.Fatal(err)
	}
	u := pupil(t, dir, 2)
	u.ringCourse(6)
	u.press(ebiten.KeyT)
	u.listen(20 * time.Second)
	u.sees("Cannot")
	if err := os.Remove(dir); err != nil {
		t.Fatal(err)
	}
	u.ringCourse(8)
	u.tower.Close()
	if err := u.saveLastRuns(); err != nil {
		t.Fatal(err)
	}
	if runs, err := u.store.History(); err != nil || len(runs) != 2 || runs[0].Blows != 6 || runs[1].Blows != 8 || runs[1].Finished {
		t.Errorf("stored %+v, %v", runs, err)
	}
}

func TestProgressOverTenYears(t *testing.T) {
	t.Parallel()
	u := onBells(t, 4)
	u.press(ebiten.KeyS)
	u.sees("NOTHING TO REVIEW YET")
	runs := make(store.History, 5000)
	for i := range runs {
		runs[i] = store.Run{At: time.Unix(int64(i)*60_000, 0), Title: fmt.Sprint("Method ", i%2), Stage: 6, Blows: 50, Error: 80 - float64(i)/100}
	}
	u.learnHistory(runs, nil)
	u.press(ebiten.KeyS)
	u.sees("80 ms at first and 30 ms lately, over 2,500 runs · Method 1")
	u.click("All")
	u.sees("80 ms at first and 30 ms lately, over 5,000 runs")
	u.checkReviewLayout()
}
