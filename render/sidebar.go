package render

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/plaintext"
	"lookto/internal/what"
	"lookto/methods"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing"
)

const searchField widget.ID = "search"

// The sidebar is where the user chooses what to ring.
type sidebar struct {
	search  widget.Field
	stage   ringing.Stage // whose choices are listed
	choices []what.Choice
	recent  []what.Choice
	list    widget.List
	history widget.List
}

// browse lists what the search finds on a stage. What finds nothing may still
// be place notation or a file, so it is offered as typed.
func (s *sidebar) browse(stage ringing.Stage) {
	query := strings.TrimSpace(s.search.Text())
	s.stage, s.choices = stage, what.Search(query, stage, methods.BuiltIn())
	if len(s.choices) == 0 && query != "" {
		spec := what.Spec{What: query}
		if !isFile(query) {
			spec = spec.On(int(stage))
		}
		s.choices = []what.Choice{{Heading: "No such name", Label: fmt.Sprintf("Try “%s”", query), Spec: spec}}
	}
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

// nameRecent finds the titles of the recent choices, other than the present one.
func (w *window) nameRecent() {
	ctx, specs := w.ctx, slices.Clone(w.settings.Recent)
	w.later(func() func() {
		var recent []what.Choice
		for _, spec := range specs[1:] {
			label := filepath.Base(spec.What)
			if !isFile(spec.What) { // a file may be too long to read for its title
				if piece, err := what.Resolve(ctx, spec, w.store); err == nil {
					label = piece.Title
				}
			}
			recent = append(recent, what.Choice{Heading: "Recent", Label: label, Spec: spec})
		}
		return func() {
			if slices.EqualFunc(specs, w.settings.Recent, what.Spec.Equal) {
				w.sidebar.recent = recent
			}
		}
	})
}

func (w *window) showSidebar(r diagram.Rect) {
	ui, s := &w.ui, &w.sidebar
	ui.Fill(r, 0, ui.Theme.Panel)
	r = r.Inset(10, 12)
	ui.Label(r.CutTop(44).Inset(12, 0), diagram.Left, "lookto", diagram.Font{Size: 24, Bold: true}, ui.Theme.Ink)
	r.CutTop(6)
	changed, entered := ui.Field(searchField, r.CutTop(38).Inset(10, 0), &s.search, "Search…")
	if changed {
		s.list = widget.List{}
		s.browse(s.stage)
	}
	r.CutTop(14)
	ui.Heading(r.CutTop(30).Inset(12, 0), "Bells")
	w.showStages(r.CutTop(34).Inset(10, 0))
	r.CutTop(10)

	// Recent choices get what room is spare, but no less than a third if they need it.
	items, specs := w.listOf(s.choices)
	recent, recentSpecs := w.listOf(s.recent)
	lines := int(r.Dy() / widget.ItemHeight)
	top := r.CutTop(float64(min(len(items), lines-min(len(recent), lines/3))) * widget.ItemHeight)
	searching := ui.Focused(searchField)
	if searching {
		s.list.Move(ui.Step(ebiten.KeyArrowUp, ebiten.KeyArrowDown), items, top)
	}
	if i, ok := ui.List("choices", top, &s.list, items, searching); ok {
		w.open(specs[i])
	} else if entered && len(specs) > 0 {
		w.open(specs[s.list.Cursor])
		ui.Focus("")
	}
	if i, ok := ui.List("recent", r, &s.history, recent, false); ok {
		w.open(recentSpecs[i])
	}
}

// listOf returns choices as the lines of a list, and what each line would open.
func (w *window) listOf(choices []what.Choice) (items []widget.Item, specs []what.Spec) {
	for i, c := range choices {
		if i == 0 || c.Heading != choices[i-1].Heading {
			items, specs = append(items, widget.Item{Label: c.Heading, Heading: true}), append(specs, what.Spec{})
		}
		item := widget.Item{Label: plaintext.Printable(c.Label), Chosen: w.isPiece(c.Spec)}
		items, specs = append(items, item), append(specs, c.Spec)
	}
	return items, specs
}

// isPiece reports whether spec is what is loaded, where either may leave its stage unsaid.
func (w *window) isPiece(spec what.Spec) bool {
	bells := int(w.piece.Sequence.Stage())
	return (spec.Bells == nil || *spec.Bells == bells) && spec.On(bells).Equal(w.piece.Spec.On(bells))
}
