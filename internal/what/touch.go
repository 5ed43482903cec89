package what

import (
	"regexp"
	"slices"
	"strings"

	"lookto/internal/problem"
	"lookto/ringing"
	"lookto/ringing/calling"
)

// touch resolves one method, and its calls if it has any.
func (r *resolver) touch(spec Spec) (Piece, error) {
	m, err := r.methodOf(spec)
	if err != nil {
		return Piece{}, err
	}
	if err := spec.takes("a method", problem.Calling, problem.Leads, problem.Bob, problem.Single, problem.Call, problem.Observe, problem.First, problem.Offset); err != nil {
		return Piece{}, err
	}
	c, err := spec.composition(m)
	if err != nil {
		return Piece{}, err
	}
	if spec.Calling == "" && spec.Leads == "" {
		if _, err := spec.observed(m); err != nil {
			return Piece{}, err
		}
		return touchPiece(m.Title, c)
	}
	return r.called(spec, calling.Options{Methods: c.Methods, First: c.First})
}

var methodCode = regexp.MustCompile(`^[A-Z][A-Za-z0-9]{0,7}$`)

// spliced resolves several methods, with a code for each lead.
func (r *resolver) spliced(spec Spec) (Piece, error) {
	if err := spec.takes(Spliced, compositionFields...); err != nil {
		return Piece{}, err
	}
	if text := spec.Calling + spec.Leads; text == "" || len(spec.Method) == 0 && !strings.Contains(text, "\n") {
		return Piece{}, problem.Errorf("spliced needs its methods and its leads, %v", problem.GiveSpliced)
	}
	c, err := r.splicedMethods(spec)
	if err != nil {
		return Piece{}, err
	}
	c.Spliced = true
	return r.called(spec, c)
}

// splicedMethods returns the methods that spec gives codes to, if any, and its start.
func (r *resolver) splicedMethods(spec Spec) (o calling.Options, err error) {
	o.First, o.Stage, err = spec.start(0)
	if err != nil {
		return o, err
	}
	for _, named := range spec.Method {
		code, title, _ := strings.Cut(named, "=")
		code = strings.TrimSpace(code)
		if !methodCode.MatchString(code) || slices.Contains(o.Codes, code) {
			return o, problem.Method.Errorf(`%q needs a capital letter of its own in front, as in C="Cambridge Major", or a code such as Cm`, named)
		}
		m, err := r.method(strings.TrimSpace(title), o.Stage)
		if err != nil {
			return o, problem.Method.Errorf("%s: %w", code, err)
		}
		m, err = spec.withCalls(m)
		if err != nil {
			return o, err
		}
		o.Codes, o.Methods, o.Stage = append(o.Codes, code), append(o.Methods, m), m.Stage()
	}
	return o, nil
}

// composition returns the methods with the calls and the start that s gives them, and no leads yet.
func (s Spec) composition(all ...ringing.Method) (ringing.Composition, error) {
	stage := all[0].Stage()
	first, _, err := s.On(int(stage)).start(stage)
	if err != nil {
		return ringing.Composition{}, err
	}
	for i := range all {
		all[i], err = s.withCalls(all[i])
		if err != nil {
			return ringing.Composition{}, err
		}
	}
	c := ringing.Composition{Methods: all, First: first}
	if s.Offset != nil {
		c.Offset = *s.Offset
	}
	return c, nil
}

func touchPiece(title string, c ringing.Composition) (Piece, error) {
	touch, err := c.Touch()
	if err != nil {
		return Piece{}, err
	}
	opening := c.Methods[0]
	if c.Leads != nil {
		opening = c.Methods[c.Leads[0].Method]
	}
	stage := touch.Stage()
	return Piece{Title: title, Name: opening.Name, Sequence: touch, Touch: touch, Covers: usualCovers(stage)}, nil
}
