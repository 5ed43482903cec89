package render

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/plaintext"
	"lookto/internal/what"
	"lookto/internal/words"
	"lookto/methods"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing"
)

const searchField widget.ID = "search"

const recentHeading = "Recent"

// The sidebar is where the user chooses what to ring.
type sidebar struct {
	library *methods.Library
	search  widget.Field
	stage   ringing.Stage // whose choices are listed
	choices []what.Choice
	recent  []what.Choice
	list    widget.List
	history widget.List
	reveal  bool // the piece is new, and is to be scrolled into view
}

// browse lists what the search finds on a stage. What finds nothing may still
// be place notation or a file, so it is offered as typed.
func (s *sidebar) browse(stage ringing.Stage) {
	query := strings.TrimSpace(s.search.Text())
	s.stage, s.choices = stage, what.Search(query, cmp.Or(stageNamedIn(query), stage), s.library)
	if len(s.choices) == 0 && query != "" {
		spec := what.Spec{What: query}
		if !isFile(query) {
			spec = spec.On(int(stage))
		}
		s.choices = []what.Choice{{Heading: "No such name", Label: fmt.Sprintf("Try “%s”", query), Spec: spec}}
	}
}

// stageNamedIn returns the stage that query ends with, as "bob doubles" does, or else zero.
func stageNamedIn(query string) ringing.Stage {
	for stage := ringing.MinStage; stage <= ringing.MaxStage; stage++ {
		if strings.HasSuffix(strings.ToLower(query), " "+strings.ToLower(stage.Name())) {
			return stage
		}
	}
	return 0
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
					if spec.Calling != "" || spec.Leads != "" {
						label += ", " + words.Big(piece.Rows().Changes())
					}
				}
			}
			recent = append(recent, what.Choice{Heading: recentHeading, Label: label, Spec: spec})
		}
		return func() {
			if slices.EqualFunc(specs, w.settings.Recent, what.Spec.Equal) {
				w.sidebar.recent, w.sidebar.reveal = recent, true // they take room from the list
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
	buttons := r.CutBottom(32).Inset(6, 0)
	r.CutBottom(6)
	w.showChoices(r, entered)
	if ui.Button("open file", buttons.CutLeft(ui.Snap(buttons.Dx()*0.4)), "Open file", widget.Plain) {
		w.openFile()
	}
	buttons.CutLeft(6)
	if ui.Button("more methods", buttons, "More methods", widget.Plain) {
		w.offerMoreMethods()
	}
}

// showChoices lists what the search has found, above the recent choices. If
// the search was entered, it rings the one that the cursor is on.
func (w *window) showChoices(r diagram.Rect, entered bool) {
	ui, s := &w.ui, &w.sidebar
	// Recent choices get what room is spare, but no less than a third if they need it.
	items, specs := w.listOf(s.choices)
	recent, recentSpecs := w.listOf(s.recent)
	lines := int(r.Dy() / widget.ItemHeight)
	top := r.CutTop(float64(min(len(items), lines-min(len(recent), lines/3))) * widget.ItemHeight)
	searching := ui.Focused(searchField)
	if chosen := slices.IndexFunc(items, func(i widget.Item) bool { return i.Chosen }); s.reveal && chosen >= 0 {
		s.list.Move(chosen-s.list.Cursor, items, top)
	}
	s.reveal = false
	if searching {
		s.list.Move(ui.Step(ebiten.KeyArrowUp, ebiten.KeyArrowDown), items, top)
	}
	if i, ok := ui.List("choices", top, &s.list, items, searching); ok {
		w.open(specs[i])
	} else if entered && len(specs) > 0 {
		w.openThen(specs[s.list.Cursor], w.tower.LookTo)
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
		item := widget.Item{Label: plaintext.Printable(c.Label), Chosen: c.Heading != recentHeading && w.isPiece(c)}
		items, specs = append(items, item), append(specs, c.Spec)
	}
	return items, specs
}

// isPiece reports whether c is what is loaded, whatever its calls.
func (w *window) isPiece(c what.Choice) bool {
	switch p := w.piece; {
	case c.Spec.Bells == nil:
		return c.Label == p.Title || c.Spec.What == p.Spec.What
	case *c.Spec.Bells != int(p.Sequence.Stage()):
		return false
	case c.Spec.What == what.CallChanges:
		return kindOf(p) == callChanges
	default:
		return c.Spec.What == string(p.Order) || c.Spec.What == p.Spec.What
	}
}
