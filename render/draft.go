package render

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"lookto/internal/what"
	"lookto/render/widget"
)

// A kind is the sort of touch that is being written.
type kind int

const (
	oneMethod kind = iota
	spliced
	callChanges
	kinds
)

// A style is how a calling of one method is to be read.
type style int

const (
	guessed style = iota
	byPositions
	byLeads
)

// A draft is a touch of one kind, as it stands in the fields.
type draft struct {
	kind    kind
	base    what.Spec // what is being called, with none of the flags below
	style   style
	down    bool // call changes are called down
	calling widget.Area
	methods widget.Area // of spliced, one to a line

	bob, single, observe, first, offset, to widget.Field
}

// fill makes d say what spec does.
func (d *draft) fill(spec what.Spec) {
	*d = draft{kind: d.kind, base: what.Spec{What: spec.What, Bells: spec.Bells}}
	calling := spec.Calling + spec.Leads
	switch word := strings.ToLower(strings.TrimSpace(calling)); {
	case d.kind == callChanges && (word == "up" || word == "down"):
		d.down, calling = word == "down", ""
	case spec.Leads != "" && guessStyle(calling) != byLeads:
		d.style = byLeads
	case spec.Calling != "" && guessStyle(calling) != byPositions:
		d.style = byPositions
	}
	d.calling.SetText(calling)
	d.methods.SetText(strings.Join(spec.Method, "\n"))
	d.bob.SetText(spec.Bob)
	d.single.SetText(spec.Single)
	d.first.SetText(spec.First)
	d.to.SetText(spec.To)
	for field, n := range map[*widget.Field]*int{&d.observe: spec.Observe, &d.offset: spec.Offset} {
		if n != nil {
			field.SetText(strconv.Itoa(*n))
		}
	}
}

// spec returns what d asks for.
func (d *draft) spec() (spec what.Spec, err error) {
	text := func(f *widget.Field) string { return strings.TrimSpace(f.Text()) }
	spec = d.base
	spec.Bob, spec.Single, spec.First, spec.To = text(&d.bob), text(&d.single), text(&d.first), text(&d.to)
	switch calling := d.calling.Text(); {
	case strings.TrimSpace(calling) == "":
		if d.down {
			spec.Calling = "down"
		}
	case d.kind == spliced || d.kind == oneMethod && d.reading() == byLeads:
		spec.Leads = calling
	default:
		spec.Calling = calling
	}
	for line := range strings.Lines(d.methods.Text()) {
		if line = strings.TrimSpace(line); line != "" {
			spec.Method = append(spec.Method, line)
		}
	}
	if spec.Observe, err = numberIn("the observation bell", text(&d.observe)); err == nil {
		spec.Offset, err = numberIn("the offset", text(&d.offset))
	}
	return spec, err
}

func numberIn(name, text string) (*int, error) {
	if text == "" {
		return nil, nil
	}
	n, err := strconv.Atoi(text)
	if err != nil {
		return nil, fmt.Errorf("%s must be a whole number, not “%s”", name, text)
	}
	return &n, nil
}

// reading returns the style that the calling is read in.
func (d *draft) reading() style {
	if d.style == guessed {
		return guessStyle(d.calling.Text())
	}
	return d.style
}

var (
	positionHeading = regexp.MustCompile(`(?m)(^|\s)[HWMIBOFV]\s*\n`)
	plainLead       = regexp.MustCompile(`(?i)p(\D|$)`) // "p20" is the length of a course
	repeatCount     = regexp.MustCompile(`\d+\s*[*(]|[x×]\s*\d+`)
)

// guessStyle goes by the letters alone, so that a mistake is explained in the
// terms of the style that was meant.
func guessStyle(calling string) style {
	switch {
	case positionHeading.MatchString(calling):
		return byPositions
	case plainLead.MatchString(calling):
		return byLeads
	case strings.ContainsAny(calling, "HWMIBOFVThwmiofv/"):
		return byPositions
	case strings.ContainsAny(calling, "b-") || !strings.ContainsAny(repeatCount.ReplaceAllString(calling, ""), "123456789"):
		return byLeads
	}
	return byPositions
}
