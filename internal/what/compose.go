package what

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"lookto/internal/problem"
	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/compose"
)

// ComposeBest searches for the best touches of the methods, the length and the
// wishes that spec names. Longer is as in [compose.Request]. Improved is called,
// on another goroutine perhaps, whenever the answers change. Either may be nil.
// If ctx ends after something has been found, that is returned with no error.
func ComposeBest(ctx context.Context, spec Spec, shelf Shelf, longer <-chan struct{}, improved func(Answers)) (Answers, error) {
	if _, isOrder := spec.Order(); isOrder || spec.keyword() == CallChanges || spec.keyword() != Spliced && isFile(spec.What) {
		return Answers{}, fmt.Errorf("only a method or spliced can be composed, not %s: name one, or give its notation", spec.What)
	}
	r := resolver{ctx: ctx, shelf: shelf}
	return r.compose(spec, longer, improved)
}

// ComposeFirst returns the first touches that [ComposeBest] finds, as soon as there are as many as spec wants.
func ComposeFirst(ctx context.Context, spec Spec, shelf Shelf) (Answers, error) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	wanted := *cmp.Or(spec.Top, spec.Pick, new(1))
	var first *Answers // kept, since others may come in while the search is stopping
	answers, err := ComposeBest(ctx, spec, shelf, nil, func(found Answers) {
		if first == nil && len(found.Touches) >= wanted {
			first = &found
			stop()
		}
	})
	return *cmp.Or(first, &answers), err
}

func (r *resolver) compose(spec Spec, longer <-chan struct{}, improved func(Answers)) (Answers, error) {
	c, codes, err := r.toCompose(spec)
	if err != nil {
		return Answers{}, err
	}
	wishes, err := spec.read(c)
	if err != nil {
		return Answers{}, err
	}
	wishes.Length, err = compose.ParseLength(spec.Length, c.Methods[0].Stage())
	if err != nil {
		return Answers{}, problem.Length.Wrap(err)
	}
	var opening Piece
	if err := opening.goAt(spec); err != nil {
		return Answers{}, err
	}
	wishes.GoAt, wishes.AnyOffset, wishes.Seed, wishes.Longer = opening.GoAt, spec.hasAnyOffset(), SeedOf(spec.Seed), longer
	if spec.isWalked() {
		result, err := compose.Search(r.ctx, compose.Request{Method: c.Methods[0], Length: wishes.Length, Seed: wishes.Seed, Longer: longer})
		if err != nil {
			return Answers{}, err
		}
		return spec.answers(compose.Ranking{Results: []compose.Result{result}}, nil), nil
	}
	var report func(compose.Ranking)
	if improved != nil {
		report = func(ranking compose.Ranking) { improved(spec.answers(ranking, codes)) }
	}
	ranking, err := compose.Best(r.ctx, wishes, report)
	return spec.answers(ranking, codes), err
}

// toCompose returns the methods and the start that spec names, and in spliced each method's code.
func (r *resolver) toCompose(spec Spec) (c ringing.Composition, codes []string, err error) {
	if spec.Calling != "" || spec.Leads != "" {
		return c, nil, problem.Length.Errorf("finds a calling of its own: leave out %v and %v, or else %v", problem.Calling, problem.Leads, problem.Length)
	}
	if spec.hasAnyOffset() {
		spec.Offset = nil
	}
	taken := append(wishFields(), problem.Length, problem.Bob, problem.Single, problem.Call, problem.First, problem.Offset)
	if spec.keyword() != Spliced {
		m, err := r.methodOf(spec)
		if err != nil {
			return c, nil, err
		}
		taken = slices.DeleteFunc(taken, func(f problem.Field) bool { return f == problem.Splice || f == problem.Balance })
		if err := spec.takes("a touch of one method that is being composed", taken...); err != nil {
			return c, nil, err
		}
		c, err = spec.composition(m)
		return c, nil, err
	}
	if err := spec.takes("spliced that is being composed", append(taken, problem.Method)...); err != nil {
		return c, nil, err
	}
	if len(spec.Method) < 2 {
		return c, nil, problem.Errorf(`spliced needs two methods or more: give %v for each, as in C="Cambridge Major"`, problem.Method)
	}
	spliced, err := r.splicedMethods(spec)
	c = ringing.Composition{Methods: spliced.Methods, First: spliced.First, Offset: *cmp.Or(spec.Offset, new(0))}
	return c, spliced.Codes, err
}

// composed resolves a method, or spliced, that is given a length.
func (r *resolver) composed(spec Spec) (Piece, error) {
	answers, err := r.compose(spec, nil, nil)
	if err != nil {
		return Piece{}, err
	}
	found, err := answers.Picked(spec)
	if err != nil {
		return Piece{}, err
	}
	piece, err := touchPiece(found.Title(), found.Composition)
	piece.Notes = []string{fmt.Sprintf("The touch is %s: %s.",
		words.Count(found.Proof.Changes, "change"), shorten(cmp.Or(found.Credit, found.Spec.Calling, found.Spec.Leads)))}
	piece.Written = found.Spec
	piece.Written.From, piece.Written.Limit = spec.From, spec.Limit
	return piece, err
}

// Stored returns s as it was meant in a stored file. Only format 1 stored a
// length, and a seed stood there for the touch that [compose.Search] gives.
func (s Spec) Stored() Spec {
	s.stored = s.Length != ""
	return s
}

func (s Spec) isWalked() bool {
	return s.stored && s.isZero() && s.Call == nil && s.Method == nil && s.First == "" && s.Offset == nil
}

// ToStore returns what will ring p again in any version: its calling, if it was asked for by length or wishes.
func (p Piece) ToStore() Spec {
	if p.Spec.Length != "" || !p.Spec.isZero() {
		return p.Written
	}
	return p.Spec
}

// needsLength refuses what means something only to a search.
func (s Spec) needsLength() error {
	if s.hasAnyOffset() {
		return problem.Offset.Errorf("may be any only for a touch that is composed: give %v, or a number", problem.Length)
	}
	for key, value := range s.fields() {
		if field := problem.Field(key); !value.IsZero() && slices.Contains(wishFields(), field) {
			return field.Errorf("is for a touch that is composed: give %v too, or leave it out", problem.Length)
		}
	}
	return nil
}
