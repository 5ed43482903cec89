package diagram

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"lookto/ringing"
	"lookto/ringing/extent"
)

const cambridge = "x38x14x1258x36x14x58x16x78,12"

func sheetOf(t *testing.T, notation string, stage ringing.Stage, leads string) Sheet {
	t.Helper()
	changes, err := ringing.ParseNotation(notation, stage)
	if err != nil {
		t.Fatal(err)
	}
	c := ringing.Composition{Methods: []ringing.Method{ringing.NewMethod("", "", changes)}}
	if leads != "" {
		c.Leads, _ = ringing.ParseLeads(leads)
	}
	touch, err := c.Touch()
	if err != nil {
		t.Fatal(err)
	}
	return Sheet{Title: "Title", Rows: touch, Touch: touch, Follow: []ringing.Bell{2}, Style: NumbersStyle, From: new(big.Int)}
}

func TestNothingOverlapsOrLeavesThePaper(t *testing.T) {
	wordy := sheetOf(t, "3.1.7.3.1.3,1", 7, "20(psb)")
	wordy.Title = strings.Repeat("Wm. Whittington’s ", 30)
	wordy.Facts = slices.Repeat([]string{strings.Repeat("x16", 200)}, 27)
	wordy.Warnings = wordy.Facts
	wordy.From, _ = new(big.Int).SetString(strings.Repeat("9", 24), 10)
	pairs := sheetOf(t, "x.34.34", 24, "")
	pairs.Follow = []ringing.Bell{1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23}
	for name, sheet := range map[string]Sheet{
		"two bells":    sheetOf(t, "x", 2, ""),
		"24 bells":     sheetOf(t, strings.Repeat("x1N", 12)+",12", 24, ""),
		"many places":  sheetOf(t, "1234567890ETABCDFGHJKL.x", 24, ""),
		"a long lead":  sheetOf(t, strings.Repeat("x16x14", 250)+"x12", 6, "pb"),
		"Cambridge":    sheetOf(t, cambridge, 8, "10(pbs)"),
		"Erin":         sheetOf(t, "7,3.1.3", 7, "9(bs)"),
		"wordy":        wordy,
		"twelve lines": pairs,
		"jumps":        {Rows: extent.Orders()[1].On(5), Follow: []ringing.Bell{5}},
	} {
		for _, sheet.Style = range []Style{LineStyle, NumbersStyle, GridStyle} {
			count, draw := sheet.Pages()
			for n := range count {
				if fault := clash(draw(n)); fault != "" {
					t.Errorf("%s, %s, page %d: %s", name, sheet.Style, n+1, fault)
				}
			}
		}
	}
}

// clash describes a shape that is off the page, or two texts that overlap.
func clash(page Page) string {
	var texts []Shape
	for _, s := range page.Shapes {
		if s.Bounds.Intersect(Rect{Max: Pt(page.Size.X, page.Used)}.Inset(18, 18)) != s.Bounds {
			return fmt.Sprintf("%+v is off the page", s)
		}
		if s.Kind == Text {
			s.Bounds = s.Bounds.Inset(0, s.Font.Size*(textHeight-1)/2)
			texts = append(texts, s)
		}
	}
	slices.SortFunc(texts, func(a, b Shape) int { return cmp.Compare(a.Bounds.Min.Y, b.Bounds.Min.Y) })
	for i, a := range texts {
		for _, b := range texts[i+1:] {
			if b.Bounds.Min.Y >= a.Bounds.Max.Y {
				break
			}
			if !a.Bounds.Intersect(b.Bounds).Empty() {
				return fmt.Sprintf("%q overlaps %q at %v", a.Text, b.Text, a.From)
			}
		}
	}
	return ""
}

func TestCambridgeIsALeadToAColumnWithItsPlaceBells(t *testing.T) {
	l := sheetOf(t, cambridge, 8, "").chart().layOut()
	var circled string
	shapes := l.draw(0).Shapes
	for i, s := range shapes {
		if s.Kind == Box && s.Width > 0 {
			circled += shapes[i+1].Text
		}
	}
	if len(l.pages) != 1 || l.bands != 1 || len(l.pages[0]) != 7+2 || circled != "2673485" {
		t.Errorf("%d pages, %d bands, %d panels, place bells %s", len(l.pages), l.bands, len(l.pages[0]), circled)
	}
}

func TestEveryChangeOfALongTouchIsDrawnOnce(t *testing.T) {
	l, changes := sheetOf(t, cambridge, 8, "157(p)").chart().layOut(), 0
	for _, p := range slices.Concat(l.pages...) {
		if !p.isCall {
			changes += len(p.rows) - 1
		}
	}
	if changes != 157*32 || len(l.pages) < 2 {
		t.Errorf("%d changes on %d pages", changes, len(l.pages))
	}
}

func TestGrandsireCalls(t *testing.T) {
	c := sheetOf(t, "3,1.5.1.5.1", 5, "bp").chart()
	if c.rows[7].words != "Bob" || !slices.Equal(c.hunts, []ringing.Bell{1}) {
		t.Errorf("row 7 says %q, and %v hunt", c.rows[7].words, c.hunts)
	}
	var got []string
	for _, p := range c.calls {
		got = append(got, fmt.Sprint(p.caption, " ", p.rows[aboutCall+2].Row, " ", len(p.pens)))
	}
	if want := []string{"Bob 14523 4", "Single 15423 5"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestGridGivesEachOf24BellsItsOwnColour(t *testing.T) {
	sheet := sheetOf(t, "x1N", 24, "")
	sheet.Style = GridStyle
	pens, _ := sheet.chart().pens()
	colours := map[string]bool{}
	for _, p := range pens {
		colours[fmt.Sprint(p.colour)] = true
	}
	if len(colours) != 24 {
		t.Errorf("%d colours", len(colours))
	}
}

func TestShortLeadsDoNotBuryTheLine(t *testing.T) {
	var heads []int
	for i, r := range sheetOf(t, "x16", 6, "12(p)").chart().rows {
		if r.LeadHead {
			heads = append(heads, i)
		}
	}
	if !slices.Equal(heads, []int{0, 12, 24}) {
		t.Errorf("lead heads are shown at %v", heads)
	}
}
