package compose

import (
	"slices"
	"time"

	"lookto/internal/session/workbench"
	"lookto/render/diagram"
	"lookto/render/internal/pane/form"
	"lookto/render/widget"
)

// wishes are the two forms. The text is the workbench's; they keep only the caret and the undo.
type wishes struct {
	forms   [answersPage]widget.Form
	fields  map[*string]*widget.Field
	entered bool // Enter has been pressed in a field in this tick
}

// show reports whether the user has pressed Enter in a field.
func (f *wishes) show(ui *widget.UI, r diagram.Rect, p page, w *workbench.Wishes) (entered bool) {
	questions := f.common(ui, w)
	if p == morePage {
		questions = f.further(ui, w)
	}
	f.entered = false
	ui.Form("wishes", r.CutLeft(form.Widest), &f.forms[p], questions)
	return f.entered
}

func (f *wishes) common(ui *widget.UI, w *workbench.Wishes) []widget.Question {
	methods := []widget.Question{f.ask(ui, "Method", "as in Yorkshire Major", &w.Method)}
	if w.Spliced {
		methods = []widget.Question{
			f.ask(ui, "Methods", "as in Cambridge Major, Yorkshire, N=Lincolnshire", &w.Methods),
			form.Set(ui, "Splice", &w.Splice, form.Either("At any lead", "").Or("At calls", "calls").Or("By extents", "extents")),
			form.Together("Balance", f.ask(ui, "Balance", "changes of each: 288-352", &w.Balance), widget.Question{Show: func(r diagram.Rect) {
				if ui.Check("all the work", r, "All the work", w.AllTheWork) {
					w.AllTheWork = !w.AllTheWork
				}
			}}),
		}
	}
	times := form.Either("A moment", time.Duration(0)).Or("10 seconds", 10*time.Second).Or("A minute", time.Minute).Or("10 minutes", 10*time.Minute)
	return slices.Concat([]widget.Question{
		form.Set(ui, "Ring", &w.Spliced, form.Either("One method", false).Or("Spliced", true)),
	}, methods, []widget.Question{
		f.ask(ui, "Length", workbench.UsualLength+", or peal, 240, 200-300", &w.Length),
		form.Set(ui, "Calls", &w.Calls, form.Either("As needed", "").Or("Bobs only", "bobs").Or("Bobs and singles", "any")),
		form.Set(ui, "Tenors", &w.Tenors, form.Either("As needed", "").Or("Together", "together").Or("Free", "free")),
		schemes(ui, w),
		f.ask(ui, "Parts", "any, or as in 3 or 2-5", &w.Parts),
		form.Set(ui, "Look for", &w.Time, times),
	})
}

func (f *wishes) further(ui *widget.UI, w *workbench.Wishes) []widget.Question {
	return []widget.Question{
		f.ask(ui, "Music patterns", "x is any bell and * any bells: *5678=2  *87@back=-1", &w.Patterns),
		f.ask(ui, "Rows to avoid", "as in *87@back", &w.Avoid),
		f.ask(ui, "Part head", "any, or a row, or cyclic", &w.PartHead),
		pair(ui, f.ask(ui, "Fixed pair", "as in 5,6", &w.Fixed), f.ask(ui, "Coursing pair", "as in 3,4", &w.Coursing)),
		pair(ui, f.ask(ui, "First row", "rounds", &w.First), f.ask(ui, "Offset", "0, 2 or any", &w.Offset)),
		pair(ui, f.ask(ui, "Bob", "usual", &w.Bob), f.ask(ui, "Single", "usual", &w.Single)),
		pair(ui, f.ask(ui, "Other calls", "as in x=16", &w.OtherCalls), f.ask(ui, "Cost of calls", "as in 1.8,2.3", &w.CallCost)),
		form.Set(ui, "Answers wanted", &w.Answers, form.Numbers("%d", w.Answers, 1, 2, 4, 8)),
	}
}

// ask is a question that is answered in writing.
func (f *wishes) ask(ui *widget.UI, label, hint string, text *string) widget.Question {
	if f.fields == nil {
		f.fields = map[*string]*widget.Field{}
	}
	if f.fields[text] == nil {
		f.fields[text] = new(widget.Field)
	}
	field := f.fields[text]
	return widget.Question{Label: label, Show: func(r diagram.Rect) {
		if field.Text() != *text {
			field.SetText(*text)
		}
		changed, entered := ui.Field(widget.ID("wish "+label), r, field, hint)
		if changed {
			*text = field.Text()
		}
		f.entered = f.entered || entered
	}}
}

// pair puts two questions on one line, each with its label.
func pair(ui *widget.UI, left, right widget.Question) widget.Question {
	const labelWidth = 116
	return widget.Question{Label: left.Label, Show: func(r diagram.Rect) {
		left.Show(r.CutLeft(ui.Snap((r.Dx() - labelWidth) / 2)))
		ui.Label(r.CutLeft(labelWidth).Inset(gap, 0), diagram.Right, right.Label, ui.Theme.Body, ui.Theme.Ink)
		right.Show(r)
	}}
}

// schemes offers the kinds of music. With none ticked, the search has a scheme that suits the method.
func schemes(ui *widget.UI, w *workbench.Wishes) widget.Question {
	choices := form.Either("Runs", "runs").Or("CRUs", "crus").Or("Little bells", "little-bells").Or("Named rows", "named")
	return widget.Question{Label: "Music", Show: func(r diagram.Rect) {
		spare := r.Dx() + 4
		for _, c := range choices {
			spare -= ui.Theme.Body.Width(c.Label)
		}
		for _, c := range choices {
			box := r.CutLeft(ui.Snap(ui.Theme.Body.Width(c.Label) + spare/float64(len(choices)) - 4))
			r.CutLeft(4)
			if ui.Check(widget.ID("music "+c.Value), box, c.Label, slices.Contains(w.Schemes, c.Value)) {
				w.SwitchScheme(c.Value)
			}
		}
	}}
}
