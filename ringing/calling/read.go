// Package calling reads compositions as ringers write them: by positions,
// numbers or leads, on a line or in columns, with a title and footnotes.
//
// A printed composition carries its own checks, such as its length and its
// course ends. Where the text could mean several things, [Read] takes the
// reading that agrees with them and says which that was. Where none does, it
// says where the first disagreement is.
//
// A text is sorted into a page of title, body and footnotes. The body is parsed
// into steps, and a walker turns those into leads, once for each reading.
package calling

import (
	"context"
	"errors"
	"strings"

	"lookto/internal/words"
	"lookto/ringing"
)

// MaxText is the most bytes that a composition may have.
const MaxText = 4 << 20

// Options say what is known of a composition besides its text. None is needed.
type Options struct {
	// Methods are what is rung. If there are none, the text must name them.
	Methods []ringing.Method
	// Codes has the code of each of Methods, such as "C" or "Cm", if they are spliced.
	Codes []string
	// Spliced says that there are several methods, even if only the text names them.
	Spliced bool
	// Stage is the number of bells, for a text that names methods without one.
	Stage ringing.Stage
	// Find looks up a method that the text names. The stage is zero if it is not known.
	Find func(name string, stage ringing.Stage) (ringing.Method, error)

	Observe ringing.Bell // the bell that positions are named from; zero is the text's, or the tenor
	First   ringing.Row  // as in [ringing.Composition]
	Offset  int
	Style   Style
}

// A Reading is what a text was taken to mean.
type Reading struct {
	Composition ringing.Composition
	Title       string         // of the method, or such as "Spliced Major (2m)"
	Codes       []string       // of each method, in spliced
	GoAt        ringing.Stroke // of the first change: handstroke, unless the text says otherwise
	How         []string       // sentences that say which meaning was taken, where there were several
}

// Read works out the composition in text. A fault in the text, or a printed
// length or course end that the calls do not give, is a [*ringing.SyntaxError].
//
// It tries at most 256 readings, and spends no more on those after the first
// than on a few hundred thousand leads. If ctx ends first, it returns ctx's error.
func Read(ctx context.Context, text string, o Options) (Reading, error) {
	if len(text) > MaxText {
		return Reading{}, errors.New("a composition is limited to 4 MB of text: write its repeats as repeats")
	}
	if reading, ok := o.readBareLeads(text); ok {
		return reading, nil
	}
	p, err := sortPage(text)
	if err != nil {
		return Reading{}, err
	}
	s, err := newScript(p, o)
	if err != nil {
		return Reading{}, err
	}
	return s.bestReading(ctx)
}

// readBareLeads reads a letter for each lead and nothing else. That has one
// meaning and no checks, so however long it is, it need not be walked through.
func (o Options) readBareLeads(text string) (Reading, bool) {
	if len(o.Methods) == 0 {
		return Reading{}, false
	}
	var leads []ringing.Lead
	var err error
	switch letters := strings.Join(o.Codes, ""); {
	case o.Codes == nil && o.Style == ByLeads:
		leads, err = o.Methods[0].ParseLeads(text)
	case o.Codes != nil && len(letters) == len(o.Methods) && !strings.Contains(text, ","):
		leads, err = ringing.Composition{Methods: o.Methods}.ParseSpliced(text, letters)
	}
	composition := ringing.Composition{Methods: o.Methods, Leads: leads, First: o.First, Offset: o.Offset}
	return Reading{Composition: composition, Title: titleFor(o.Methods, o.Codes != nil), Codes: o.Codes}, err == nil && leads != nil
}

func titleFor(methods []ringing.Method, spliced bool) string {
	if !spliced {
		return methods[0].Title
	}
	return words.Spliced(methods[0].Stage().Name(), len(methods))
}
