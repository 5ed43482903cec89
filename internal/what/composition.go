package what

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"lookto/internal/problem"
	"lookto/internal/rowfile"
	"lookto/ringing"
	"lookto/ringing/calling"
)

// compositionFields are those that shape a composition of any number of methods.
var compositionFields = []problem.Field{
	problem.Method, problem.Calling, problem.Leads, problem.Bob, problem.Single, problem.Call, problem.Observe, problem.First, problem.Offset,
}

// called resolves the calling or the leads of spec.
func (r *resolver) called(spec Spec, o calling.Options) (Piece, error) {
	field, text := problem.Calling, spec.Calling
	o.Style = calling.ByPositions
	switch {
	case spec.Calling != "" && spec.Leads != "":
		return Piece{}, problem.Errorf("%v and %v are two ways to say the same thing: give one", problem.Calling, problem.Leads)
	case spec.Leads != "":
		field, text, o.Style = problem.Leads, spec.Leads, calling.ByLeads
	}
	o, err := r.complete(o, spec)
	if err != nil {
		return Piece{}, err
	}
	reading, err := calling.Read(r.ctx, text, o)
	if err != nil {
		return Piece{}, field.Wrap(err)
	}
	return r.pieceFrom(reading)
}

// compositionText resolves a composition that names its own methods.
func (r *resolver) compositionText(spec Spec, source io.Reader) (Piece, error) {
	if spec.Calling != "" || spec.Leads != "" {
		return Piece{}, spec.takes("a composition in a file")
	}
	if err := spec.takes("a composition in a file", compositionFields...); err != nil {
		return Piece{}, err
	}
	text, err := io.ReadAll(io.LimitReader(source, calling.MaxText+1))
	if err != nil {
		return Piece{}, err
	}
	o, err := r.splicedMethods(spec)
	if err == nil {
		o, err = r.complete(o, spec)
	}
	if err != nil {
		return Piece{}, err
	}
	reading, err := calling.Read(r.ctx, string(text), o)
	if errors.Is(err, calling.ErrNoMethod) {
		// It may be rows with a fault in them, which their own reader explains.
		return r.rowsOrElse(spec, text, err)
	}
	if err != nil {
		return Piece{}, err
	}
	piece, err := r.pieceFrom(reading)
	piece.Written = spec.holding(string(text), reading)
	return piece, err
}

var lengthFirst = regexp.MustCompile(`^\s*[\d,]+ `)

// isCheckedComposition reports whether a text that could pass for rows or lead
// heads is a composition that agrees with its own printed length and course ends.
func (r *resolver) isCheckedComposition(head string) bool {
	if !lengthFirst.MatchString(head) || !r.isLeadHeads(head) && !rowfile.IsRows(head) {
		return false
	}
	trial := *r // so that it leaves no notes
	o, _ := trial.complete(calling.Options{}, Spec{})
	_, err := calling.Read(r.ctx, head, o)
	return err == nil
}

// holding returns s with a file's text in place of its name.
func (s Spec) holding(text string, reading calling.Reading) Spec {
	m := reading.Composition.Methods[0]
	switch {
	case s.What == pasted || m.Name == "":
		s.What, s.Calling = pasted, text
	case reading.Codes != nil:
		s.What, s.Leads = Spliced, text
	case calling.GuessStyle(text) == calling.ByLeads:
		s.What, s.Leads = m.Title, text
	default:
		s.What, s.Calling = m.Title, text
	}
	return s
}

// complete gives some options the rest of what spec says, and the library.
func (r *resolver) complete(o calling.Options, spec Spec) (_ calling.Options, err error) {
	o.Find = func(name string, stage ringing.Stage) (ringing.Method, error) {
		name = strings.TrimSuffix(name, fmt.Sprintf(" on %d", stage)) // as notation is titled
		m, err := r.method(name, stage)
		if err != nil {
			return m, err
		}
		return spec.withCalls(m)
	}
	if spec.Offset != nil {
		o.Offset = *spec.Offset
	}
	switch {
	case len(o.Methods) > 0:
		o.Observe, err = spec.observed(o.Methods[0])
	case spec.Observe != nil && (*spec.Observe < 1 || *spec.Observe > int(ringing.MaxStage)):
		err = problem.Observe.Errorf("%d names no bell", *spec.Observe)
	case spec.Observe != nil:
		o.Observe = ringing.Bell(*spec.Observe)
	}
	return o, err
}

// observed returns the bell of m that s is called from, or zero if it names none.
func (s Spec) observed(m ringing.Method) (ringing.Bell, error) {
	if s.Observe == nil {
		return 0, nil
	}
	if *s.Observe < 1 || *s.Observe > int(m.Stage()) {
		return 0, problem.Observe.Errorf("%d names no bell of %s: choose one from 1 to %d", *s.Observe, m.Title, m.Stage())
	}
	return ringing.Bell(*s.Observe), nil
}

func (r *resolver) pieceFrom(reading calling.Reading) (Piece, error) {
	r.readings = append(r.readings, reading.How...)
	piece, err := touchPiece(reading.Title, reading.Composition)
	piece.GoAt = reading.GoAt
	if reading.GoAt == ringing.Backstroke {
		r.readings = append(r.readings, "It is written to start at backstroke.")
	}
	return piece, err
}

var rowOnItsOwn = regexp.MustCompile(`(?m)^\s*\d{3,}\s*$`)

// rowsOrElse reads a text as rows if most of it could be, and otherwise returns err.
func (r *resolver) rowsOrElse(spec Spec, text []byte, err error) (Piece, error) {
	if 2*len(rowOnItsOwn.FindAll(text, -1)) < bytes.Count(text, []byte("\n")) && bytes.ContainsAny(text, "-HWM") {
		return Piece{}, err
	}
	return r.rows(spec, bytes.NewReader(text))
}
