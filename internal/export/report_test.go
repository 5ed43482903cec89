package export

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"time"

	"lookto/internal/heard"
	"lookto/internal/heard/heardtest"
	"lookto/internal/identify"
	"lookto/internal/paper"
	"lookto/internal/slow"
	"lookto/internal/what"
	"lookto/methods"
	"lookto/render/diagram"
	"lookto/ringing"
)

func TestAReportKeepsToOnePage(t *testing.T) {
	long := what.Spec{What: "Cambridge Surprise Maximus"}
	if slow.Wanted() {
		long.Leads = "5(ppppppppppb pppppppppb)"
	}
	for _, spec := range []what.Spec{
		{What: "Plain Hunt Minimus"},
		{What: "Rounds on 6", Leads: "4(p)"},
		{What: "Grandsire Triples", Calling: "3(1 4 /)"},
		long,
	} {
		touch := heardtest.Ring(t, spec)
		for row := 30; row < len(touch.Rows)-10; row += 61 {
			heardtest.Trip(touch.Rows[row], 2)
			touch.Rows[row+9].Doubtful = true
		}
		for _, stroke := range []ringing.Stroke{ringing.Handstroke, ringing.Backstroke} {
			heardtest.Delay(touch.Rows, 3, stroke, time.Duration(80*int(stroke)-35)*time.Millisecond)
		}
		named, err := heard.Of(t.Context(), touch, identify.NewIndex(methods.BuiltIn()))
		if err != nil {
			t.Fatal(err)
		}
		report := NewReport(named, "/tmp/<Tuesday> & "+strings.Repeat("more ", 40)+".wav", paper.SVG)
		page, pages := report.Preview()
		var texts []diagram.Shape
		for _, s := range page.Shapes {
			if b := s.Bounds; b.Min.X < 30 || b.Max.X > cribWidth-30 || b.Min.Y < 30 || b.Max.Y > reportBottom+4 {
				t.Errorf("%s: %q strays to %v", spec.What, s.Text, b)
			}
			if s.Kind == diagram.Text {
				texts = append(texts, s)
			}
		}
		for _, want := range []string{named.Heading(), "Confidence is", named.HabitOf(3)[:min(len(named.HabitOf(3)), 20)], named.Faults(2)[0][:20]} {
			if !slices.ContainsFunc(texts, func(s diagram.Shape) bool { return strings.Contains(s.Text, want) }) {
				t.Errorf("%s: the report lacks %q", spec.What, want)
			}
		}
		var svg bytes.Buffer
		if err := report.Write(t.Context(), &svg, nil); err != nil || pages != 1 || !strings.Contains(svg.String(), "&lt;Tuesday&gt; &amp;") {
			t.Errorf("%s: %d pages, %v", spec.What, pages, err)
		}
	}
}
