package sheets

import (
	"cmp"

	"lookto/internal/export"
	"lookto/internal/paper"
	"lookto/internal/session/editor"
	"lookto/internal/sheet"
	"lookto/render/diagram"
	"lookto/render/internal/pane/dialogue"
	"lookto/render/internal/pane/form"
	"lookto/render/internal/wording"
	"lookto/render/widget"
)

// Choices are how the user last asked for a sheet.
type Choices struct {
	format  export.SheetFormat
	options sheet.Options
	bells   widget.Field
}

// Dialogue asks what the sheet is to have, and then where to save it.
func (c *Choices) Dialogue(e *editor.Editor, stack *dialogue.Stack) dialogue.Dialogue {
	const pdf = export.SheetFormat(paper.PDF)
	formats := form.Either("PDF", pdf).Or("SVG", export.SheetFormat(paper.SVG)).Or("PNG", export.SheetFormat(paper.PNG)).
		Or("Text", export.Text).Or("Siril", export.Siril).Or("Touch file", export.TouchFile)
	c.format = cmp.Or(c.format, pdf)
	return func(ui *widget.UI) bool {
		r, dismissed := ui.Dialogue("Save a sheet to print or send", 560, 340)
		buttons := r.CutBottom(36)
		form.Set(ui, "sheet format", &c.format, formats).Show(r.CutTop(34))
		r.CutTop(gap)
		var err error
		if c.format == export.Siril {
			ui.Paragraph(&r, "Siril is for BellBoard and other programs. It has the rows and nothing more.", ui.Theme.Body, ui.Theme.Quiet)
		} else {
			c.showOptions(ui, &r)
			c.options.Bells, err = e.BellsIn(c.bells.Text())
		}
		look := widget.Primary
		if err != nil {
			look = widget.Disabled
			ui.Paragraph(&r, wording.Of(err), ui.Theme.Small, ui.Theme.Red)
		}
		saved := ui.Button("choose sheet path", buttons.CutRight(120), "Save as", look)
		if saved {
			stack.ChoosePath("Save the sheet", widget.SaveFile, e.SheetName(c.format), func(path string) { e.SaveSheet(path, c.options) })
		}
		return saved || dismissed
	}
}

func (c *Choices) showOptions(ui *widget.UI, r *diagram.Rect) {
	check := func(label string, on *bool) {
		if ui.Check(widget.ID(label), r.CutTop(32), label, *on) {
			*on = !*on
		}
	}
	check("Coursing orders", &c.options.Coursing)
	check("Every lead end", &c.options.Leads)
	check("Music", &c.options.Music)
	line := r.CutTop(34)
	ui.Label(line.CutLeft(220), diagram.Left, "Work at each call, for bells", ui.Theme.Body, ui.Theme.Ink)
	ui.Field("sheet bells", line, &c.bells, "none, or as in 5,6")
}
