package sidebar_test

import (
	"slices"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/render/internal/shell/shelltest"
)

func TestAStageInTheSearchBeatsTheNumberOfBells(t *testing.T) {
	u := shelltest.OnBells(t, 6)
	u.Press(ebiten.KeySlash)
	u.Write("bob doubles")
	u.Press(ebiten.KeyEnter)
	if u.View().Chosen.Title != "Plain Bob Doubles" {
		t.Errorf("ringing %s", u.View().Chosen.Title)
	}
}

func TestAMethodIsKeptOnOtherStages(t *testing.T) {
	u := shelltest.OnBells(t, 6)
	u.Press(ebiten.KeySlash)
	u.Write("cambridge")
	u.Press(ebiten.KeyEnter, ebiten.KeyEqual)
	u.Sees("There is nothing like")
	if u.View().Chosen.Title != "Cambridge Surprise Minor" || u.View().State == tower.Standing {
		t.Errorf("on seven, the piece is %s, in state %v", u.View().Chosen.Title, u.View().State)
	}
	u.Press(ebiten.KeyEqual)
	if u.View().Chosen.Title != "Cambridge Surprise Major" {
		t.Errorf("on eight, the piece is %s", u.View().Chosen.Title)
	}
}

// listed returns what the sidebar shows, and which of that is marked.
func listed(u *shelltest.User) (all, marked []string) {
	for _, text := range u.Texts() {
		if text.Bounds.Max.X < 270 {
			all = append(all, text.Text)
			if text.Colour == u.UI.Theme.Accent {
				marked = append(marked, text.Text)
			}
		}
	}
	return all, marked
}

func TestPlainChangesIsMarkedWhicheverBellHunts(t *testing.T) {
	u := shelltest.OnBells(t, 4)
	u.Press(ebiten.KeyU)
	u.Sees("Plain changes on 4, treble hunting")
	if _, marked := listed(u); !slices.Equal(marked, []string{"Plain changes"}) {
		t.Errorf("%q is marked", marked)
	}
}

func TestTheStandardMethodsAreInSightAndTheOrdersFolded(t *testing.T) {
	u := shelltest.OnBells(t, 4)
	for _, want := range [][]string{
		4: {"Plain Bob Minimus", "Grandsire Doubles", "Stedman Doubles", "Cambridge Surprise Minor"},
		5: {"Plain Bob Doubles", "Grandsire Doubles", "Stedman Doubles", "Cambridge Surprise Minor"},
		6: {"Plain Bob Minor", "Grandsire Doubles", "Stedman Doubles", "Cambridge Surprise Minor"},
		7: {"Plain Bob Triples", "Grandsire Triples", "Stedman Triples", "Cambridge Surprise Minor"},
		8: {"Plain Bob Major", "Grandsire Triples", "Stedman Triples", "Cambridge Surprise Major", "Yorkshire Surprise Major"},
	}[4:] {
		all, _ := listed(u)
		if slices.Contains(all, "Heap") || slices.ContainsFunc(append(want, "Plain changes"), func(s string) bool { return !slices.Contains(all, s) }) {
			t.Errorf("on %d, the sidebar shows %q", u.Catalogue.Stage(), all)
		}
		u.Press(ebiten.KeyEqual)
	}
}

func TestTheOrdersUnfold(t *testing.T) {
	u := shelltest.OnBells(t, 4)
	u.Size.Y = 1080
	u.Look()
	u.Click("► Other orders", "Heap")
	u.Sees("Heap on 4")
	if _, marked := listed(shelltest.Opened(t, what.Spec{What: "heap"})); !slices.Equal(marked, []string{"Heap"}) {
		t.Errorf("opened on an order, %q is marked", marked)
	}
}

func TestANarrowWindowFoldsTheSidebar(t *testing.T) {
	u := shelltest.OnBells(t, 6)
	u.Size = shelltest.Least
	u.Look()
	u.Click("Methods")
	u.CheckLayout(false)
	u.Click("Plain Bob Minor")
	u.Sees("60 changes")
	u.Press(ebiten.KeySlash)
	u.Write("stedman doubles")
	u.Press(ebiten.KeyEnter)
	if v := u.View(); v.Chosen.Title != "Stedman Doubles" || v.Standing() || u.Dialogues.Showing() {
		t.Errorf("%s is in state %d", v.Chosen.Title, v.State)
	}
}

func TestNoHeadingIsLeftWithNothingUnderIt(t *testing.T) {
	u := shelltest.OnBells(t, 6)
	u.Click("Plain Bob Minor", "Plain Hunt Minor", "Kent Treble Bob Minor")
	for height := 600.0; height < 900; height += 20 {
		u.Size.Y = height
		u.Look()
		all, _ := listed(u)
		if i := slices.Index(all, "RECENT"); i < 1 || all[i-1] == "MORE MINOR" {
			t.Errorf("at %v high, the sidebar shows %q", height, all)
		}
	}
}

func TestAMethodThatIsFoundAwayFromTheRopesIsRungByTheBand(t *testing.T) {
	u := shelltest.OnBells(t, 6)
	u.Click("Practise", "Touch")
	u.Control(ebiten.KeyF)
	u.Write("yorkshire major")
	u.Press(ebiten.KeyEnter)
	u.Listen(5 * time.Second)
	if v := u.View(); v.Standing() || v.Role.Practising || v.Chosen.Title != "Yorkshire Surprise Major" {
		t.Errorf("%s: standing is %v, and practising is %v", v.Chosen.Title, v.Standing(), v.Role.Practising)
	}
}
