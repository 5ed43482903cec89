package render

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/render/diagram"
	"lookto/render/widget"
)

func exporting(t *testing.T, bells int) *user {
	u := onBells(t, bells)
	u.folder = t.TempDir()
	u.click("Export")
	return u
}

func TestExportWritesWhatItPromised(t *testing.T) {
	u := exporting(t, 3)
	for _, kind := range []struct{ tab, label, extension, magic string }{
		{"Sound", "FLAC", ".flac", "fLaC"}, {"Sound", "WAV", ".wav", "RIFF"}, {"Diagram", "PDF", ".pdf", "%PDF"}, {"Diagram", "PNG", ".png", "\x89PNG"},
	} {
		u.click(kind.tab)
		u.click(kind.label)
		u.click("Export")
		u.press(ebiten.KeyEnter)
		u.sees("Saved as")
		file, err := os.ReadFile(filepath.Join(u.folder, "plain-changes-on-3"+kind.extension))
		if !bytes.HasPrefix(file, []byte(kind.magic)) || kind.label == "WAV" && int64(len(file)) != u.export.proposal.room {
			t.Errorf("the %s has %d bytes, and begins %.4q: %v", kind.label, len(file), file, err)
		}
	}
	u.click("Export")
	u.write("line.svg")
	u.press(ebiten.KeyEnter)
	u.sees("line.svg was not written")
}

func TestYearsOfRingingOfferAnExcerpt(t *testing.T) {
	u := exporting(t, 12)
	u.sees("Plain changes on 12 would last about")
	u.click("Take an excerpt")
	u.sees("Lasts ")
	u.click("row 0")
	u.write("x")
	u.sees("The first row must be a whole number")
}

func TestAnUnfinishedExportHarmsNothing(t *testing.T) {
	for name, stop := range map[string]func(*user){
		"cancelled": func(u *user) { u.click("Cancel"); u.sees("The export was cancelled") },
		"closed": func(u *user) {
			if err := u.saveOnClosing(); err != nil {
				t.Error(err)
			}
		},
	} {
		u := exporting(t, 7)
		u.click("FLAC")
		path := filepath.Join(u.folder, "old.flac")
		if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
			t.Fatal(err)
		}
		p := u.export.proposal
		p.room = 0 // whatever this disk has free
		u.startExport(p, path)
		u.tick(widget.Input{Size: u.size})
		stop(u)
		left, _ := os.ReadDir(u.folder)
		if old, _ := os.ReadFile(path); string(old) != "old" || len(left) != 1 {
			t.Errorf("once %s, the folder has %v, and the old file %d bytes", name, left, len(old))
		}
	}
}

func TestFormsFitAndScroll(t *testing.T) {
	u := exporting(t, 6)
	u.click("Excerpt")
	for _, u.size = range []diagram.Point{{X: 1920, Y: 1080}, {X: minWidth, Y: minHeight}} {
		for _, page := range []string{"Diagram", "Line", "Sound", "Settings", "Band", "Window", "Export"} {
			u.do(widget.Input{})
			u.click(page)
			// The preview's figures are set close, as they are on paper.
			u.ui.Shapes = slices.DeleteFunc(u.ui.Shapes, func(s diagram.Shape) bool { return s.Kind == diagram.Text && s.Font.Size < 10 })
			u.checkLayout(false)
		}
	}
	u.notices.add(lasting, "A notice, which takes room from the form")
	u.ui.Focus("Speed")
	u.press(ebiten.KeyTab, ebiten.KeyTab, ebiten.KeyArrowRight)
	if u.sees("Always"); u.exportOptions().Cover == nil {
		t.Error("the keys did not reach the last question")
	}
}
