package export

import (
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"image/color"
	"image/png"
	"io"
	"slices"
	"strings"
	"testing"

	"lookto/internal/paper"
	"lookto/internal/what"
	"lookto/methods"
	"lookto/render/diagram"
)

type builtInShelf struct{}

func (builtInShelf) Methods() (*methods.Library, error) { return methods.BuiltIn(), nil }

func lineOf(t testing.TB, spec what.Spec, title string, format paper.Format) paper.Document {
	t.Helper()
	piece, err := what.Resolve(t.Context(), spec, builtInShelf{})
	if err != nil {
		t.Fatal(err)
	}
	piece.Title = title
	line, err := NewLine(piece, 0, diagram.NumbersStyle, format)
	if err != nil {
		t.Fatal(err)
	}
	return line
}

func drawn(t testing.TB, line paper.Document) []byte {
	t.Helper()
	var file bytes.Buffer
	if err := line.Write(t.Context(), &file, nil); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

var (
	bobDoubles = what.Spec{What: "Plain Bob Doubles"}
	oneChange  = what.Spec{What: "plain-changes", Limit: "2"}
	longTouch  = what.Spec{What: "Cambridge Surprise Major", Leads: "157(p)"}
)

func TestTitlesStayTextInSVG(t *testing.T) {
	for title, want := range map[string]string{
		`<b>"Tom" & 'Zoë'</b>]]>`: `<b>"Tom" & 'Zoë'</b>]]>`,
		"a\x00b\x1b\xffc":         `a\x00b\x1b\xffc`,
	} {
		var svg struct {
			Title string   `xml:"title"`
			Texts []string `xml:"g>g>text"`
		}
		if err := xml.Unmarshal(drawn(t, lineOf(t, bobDoubles, title, paper.SVG)), &svg); err != nil {
			t.Fatal(err)
		}
		if svg.Title != want || !slices.Contains(svg.Texts, want) {
			t.Errorf("%q became %q and %q", title, svg.Title, svg.Texts[0])
		}
	}
}

func TestALineIsAlwaysTheSameBytes(t *testing.T) {
	for _, format := range []paper.Format{paper.SVG, paper.PNG, paper.PDF} {
		const title = "Zoë (\\) 🔔 \xff"
		if !bytes.Equal(drawn(t, lineOf(t, oneChange, title, format)), drawn(t, lineOf(t, oneChange, title, format))) {
			t.Errorf("%s differs", format)
		}
	}
}

func TestPNGHasItsLinesWhereThePictureDoes(t *testing.T) {
	line := lineOf(t, oneChange, "Short", paper.PNG)
	picture, err := png.Decode(bytes.NewReader(drawn(t, line)))
	if err != nil {
		t.Fatal(err)
	}
	shapes, blue := line.Draw(0).Shapes, diagram.Light().Accent
	s := shapes[slices.IndexFunc(shapes, func(s diagram.Shape) bool { return s.Kind == diagram.Line && s.Colour == blue })]
	at := s.Bounds.Centre().Mul(3)
	if got := color.NRGBAModel.Convert(picture.At(int(at.X), int(at.Y))); got != blue {
		t.Errorf("the blue line is %v", got)
	}
}

func TestCancellingALineIsAnError(t *testing.T) {
	for _, format := range []paper.Format{paper.SVG, paper.PNG, paper.PDF} {
		ctx, cancel := context.WithCancel(t.Context())
		pages := 0
		err := lineOf(t, longTouch, "Long", format).Write(ctx, io.Discard, func(done, _ int) { pages = done; cancel() })
		if cancel(); !errors.Is(err, context.Canceled) || pages > 2 {
			t.Errorf("%s: %v after %d pages", format, err, pages)
		}
	}
}

func TestADifferentialHasALineForEachCycle(t *testing.T) {
	piece, err := what.Resolve(t.Context(), what.Spec{What: "3456.1256"}.On(6), builtInShelf{})
	if err != nil {
		t.Fatal(err)
	}
	sheet := newSheet(piece, 0, diagram.LineStyle)
	if facts := strings.Join(sheet.Facts, "\n"); len(sheet.Follow) != 2 || strings.Count(facts, "place bells") != 2 {
		t.Errorf("follows %v, and says %s", sheet.Follow, facts)
	}
}

func BenchmarkPealAsPDF(b *testing.B) {
	for b.Loop() {
		b.ReportMetric(float64(len(drawn(b, lineOf(b, longTouch, "Peal", paper.PDF)))), "bytes")
	}
}
