package player

import (
	"cmp"
	"context"

	"lookto/audio"
	"lookto/internal/blueline"
	"lookto/internal/practice"
	"lookto/internal/session/notice"
	"lookto/internal/tower"
	"lookto/internal/what"
)

// Begin loads the first piece. Flags, unless it is nil, alters what the settings ask for. Settings
// that cannot be rung, such as bells whose folder or model has gone, are done without until the program ends.
func (p *Player) Begin(piece what.Piece, flags func(tower.Options) tower.Options) error {
	saved := optionsOf(p.prefs.Get())
	toneless := saved
	toneless.Tone = audio.Tone{}
	var firstErr error
	for _, options := range []tower.Options{saved, toneless, tower.Usual()} {
		if flags != nil {
			options = flags(options)
		}
		a, err := p.role().Arrange(p.jobs.Context(), piece, options)
		if err == nil {
			err = p.load(a, options)
		}
		if err != nil {
			firstErr = cmp.Or(firstErr, err)
			continue
		}
		if firstErr != nil {
			p.notices.Post(notice.Notice{Text: "Your settings cannot all be used: ", Err: firstErr, Lasting: true})
		}
		p.announce()
		return nil
	}
	return firstErr
}

// Open makes spec the piece as soon as it is ready, unless another is opened
// first. If it cannot be rung, a notice says why and the old piece stays.
func (p *Player) Open(spec what.Spec) { p.OpenThen(spec, func() {}) }

// OpenThen is [Player.Open], with something to do once spec is the piece.
func (p *Player) OpenThen(spec what.Spec, then func()) {
	role := p.role()
	role.Drill, role.Stretch = nil, practice.Stretch{} // they belong to the old piece
	resolve := func(ctx context.Context) (what.Piece, error) { return what.Resolve(ctx, spec, p.shelf) }
	p.arrange(role, resolve, func(err error) {
		p.notices.Report(err)
		if err == nil {
			p.announce()
			then()
		}
	})
}

// KeepPiece calls off any other that is on its way.
func (p *Player) KeepPiece() { p.loading.Drop() }

func (p *Player) announce() {
	p.refused = nil
	p.prefs.Remember(p.loaded.Chosen.ToStore())
	for _, listener := range p.listeners {
		listener(p.loaded.Chosen)
	}
}

// arrange finds a piece, fits it to a role and casts its bells in the background, and then loads it.
func (p *Player) arrange(role practice.Role, find func(context.Context) (what.Piece, error), done func(error)) {
	var a practice.Arrangement
	options := p.Options()
	p.loading.Drop()
	p.loading = p.jobs.Do(func(ctx context.Context) error {
		piece, err := find(ctx)
		if err != nil {
			return err
		}
		a, err = role.Arrange(ctx, piece, options)
		if err != nil {
			return err
		}
		options.Practice = a.Part
		return p.tower.Prepare(a.Rung, options)
	}, func(err error) {
		if err == nil {
			err = p.load(a, p.Options())
		}
		done(err)
	})
}

// load is the only way that a piece gets into the tower.
func (p *Player) load(a practice.Arrangement, options tower.Options) error {
	options.Practice = a.Part
	if err := p.tower.Load(a.Rung, options); err != nil {
		return err
	}
	p.loaded, p.method = a, blueline.Of(a.Rung)
	return nil
}

// Settled reports whether the tower has all that has been asked of it.
func (p *Player) Settled() bool {
	return !p.loading.Running() && !p.starting && p.suits(p.role())
}

func (p *Player) suits(role practice.Role) bool {
	return role == p.loaded.Role || p.refused != nil && role == *p.refused
}

// settle arranges the piece again if the role has altered, and then looks to if that was asked for.
func (p *Player) settle() {
	role, chosen := p.role(), p.loaded.Chosen
	switch {
	case p.loading.Running():
	case !p.suits(role):
		p.arrange(role, func(context.Context) (what.Piece, error) { return chosen, nil }, func(err error) {
			p.refused = nil
			if err != nil {
				p.refused = &role
				p.notices.Report(err)
			}
		})
	case p.starting:
		p.starting = false
		p.tower.LookTo()
	}
}

// MoveHunt gives plain changes a heavier whole hunt or a lighter, going round
// from the tenor to the treble. It leaves any other piece alone.
func (p *Player) MoveHunt(step int) {
	piece, stage := p.view.Chosen, p.view.Stage()
	if piece.Hunts.Whole != 0 && step != 0 {
		p.Open(piece.Spec.Hunting(bellAfter(piece.Hunts.Whole, step, stage), stage))
	}
}
