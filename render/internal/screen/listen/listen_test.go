package listen_test

import (
	"math/big"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/render/diagram"
	"lookto/render/internal/pane/rows"
	"lookto/render/internal/shell/shelltest"
	"lookto/ringing"
)

func TestTheSoundingBellIsLit(t *testing.T) {
	u := shelltest.OnBells(t, 4)
	u.Press(ebiten.KeyL)
	u.Listen(tower.LookToTime + 600*time.Millisecond)
	var lit []string
	for i, s := range u.UI.Shapes {
		if s.Colour == u.UI.Theme.Lit && u.UI.Shapes[i+1].Kind == diagram.Text {
			lit = append(lit, u.UI.Shapes[i+1].Text)
		}
	}
	if !slices.Equal(lit, []string{"2", "2"}) {
		t.Errorf("lit %q, want bell 2 in the rows and under its rope", lit)
	}
}

func TestRowsScrollWithoutJumping(t *testing.T) {
	u := shelltest.OnBells(t, 4)
	u.Press(ebiten.KeyL)
	u.Listen(18 * time.Second)
	heights, moved := map[int64]float64{}, 0.0
	for range 200 {
		u.Listen(50 * time.Millisecond)
		column := rows.Pane{View: u.View()}.LayOut(&u.UI, diagram.Rect{Max: diagram.Pt(500, 500)})
		current := u.View().Current - column.First
		for i := range column.Entries {
			row, y := int64(u.View().Rows[u.View().Current].Number)+int64(i-current), column.At(i, 1).Y
			if was, ok := heights[row]; ok && (y > was || y < was-2) {
				t.Fatalf("row %d jumped from %v to %v", row, was, y)
			} else if ok && i == current {
				moved += was - y
			}
			heights[row] = y
		}
	}
	if moved < 4*rows.LeastHeight {
		t.Errorf("in ten seconds the rows moved %v pixels", moved)
	}
}

func TestAClickFollowsABell(t *testing.T) {
	u := shelltest.OnBells(t, 12)
	u.Click("E")
	if u.Player.Followed() != 11 {
		t.Errorf("following bell %d, want 11", u.Player.Followed())
	}
	u.Press(ebiten.KeyPeriod, ebiten.KeyPeriod)
	if u.Player.Followed() != ringing.Treble {
		t.Errorf("following bell %d, want the treble", u.Player.Followed())
	}
}

func TestHuntBellsAreRed(t *testing.T) {
	for title, want := range map[string][]string{"Grandsire Triples": {"1", "2"}, "Stedman Triples": nil, "Plain Bob Minor": {"1"}} {
		u := shelltest.Opened(t, what.Spec{What: title})
		var red []string
		for _, text := range u.Texts() {
			if text.Colour == u.UI.Theme.Red {
				red = append(red, text.Text)
			}
		}
		slices.Sort(red)
		if !slices.Equal(slices.Compact(red), want) {
			t.Errorf("in %s the red bells are %q, want %q", title, slices.Compact(red), want)
		}
	}
}

func TestYouAreHere(t *testing.T) {
	u := shelltest.Opened(t, what.Spec{What: "Cambridge Surprise Major"})
	u.Sees("You are here: eighths place bell")
	u.Tower.Seek(big.NewInt(40))
	u.Look()
	u.Sees("You are here: fifths place bell")
}

func TestRoundsIsNotShownAsAMethod(t *testing.T) {
	u := shelltest.Opened(t, what.Spec{What: "Rounds on 6", Leads: "2(p)"})
	u.Sees("The bells keep their order")
	u.Sees("Stand")
	for _, text := range u.Texts() {
		for _, unwanted := range []string{"Go Rounds", "That's all", "place bell", "123456"} {
			if strings.Contains(text.Text, unwanted) {
				t.Errorf("it shows %q", text.Text)
			}
		}
	}
}
