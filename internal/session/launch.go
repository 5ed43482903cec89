package session

import (
	"errors"
	"slices"
	"time"

	"lookto/internal/safefile"
	"lookto/internal/session/notice"
	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/ringing"
	"lookto/ringing/band"
)

// A Launch says what a session opens on. Package render's has the same fields, and explains them.
type Launch struct {
	Spec    what.Spec
	Options func(tower.Options) tower.Options
	Start   bool
	Follow  ringing.Bell
	Store   *store.Store
	Bells   []ringing.Bell
	Band    *band.Manner
	Pull    *bool
	Record  string
	View    store.View
}

// NamesReview reports whether l names a file that is to be reviewed, and not rung.
func (l Launch) NamesReview() bool { return ContentOf(l.Spec.What) != Other }

// AsksToPull reports whether l gives the user a rope whose key is the pull.
func (l Launch) AsksToPull() bool { return l.Pull != nil && *l.Pull }

func (s *Session) begin(launch Launch) error {
	start := launch.Start || launch.Spec.What == "" && s.Prefs.Get().Last.What == ""
	piece, err := s.firstPiece(launch)
	if err != nil {
		return err
	}
	s.Prefs.Override(func(settings *store.Settings) { launch.override(settings, piece) })
	if len(launch.Bells) > 0 || launch.AsksToPull() {
		s.Learner.TakeHold()
	}
	if launch.Record != "" {
		s.tower.KeepBlows()
	}
	s.Player.Follow(launch.Follow)
	if err := s.Player.Begin(piece, launch.Options); err != nil {
		return err
	}
	if launch.AsksToPull() && !s.Player.Options().Pulls() {
		return errors.New("only one tower bell can be pulled, and you last chose a pair, handbells or no rope: choose one bell, and tower bells")
	}
	if err := safefile.Check(launch.Record); err != nil { // only now have the bells been read
		return err
	}
	s.Editor.Restore()
	s.Player.Tick(time.Time{}, 0) // so that there is a view from the start
	if start {
		s.Learner.LookTo()
	}
	return nil
}

// firstPiece returns what launch names, or else what was last rung, or else what a new user hears.
func (s *Session) firstPiece(launch Launch) (what.Piece, error) {
	ctx := s.Jobs.Context()
	if launch.Spec.What != "" && !launch.NamesReview() {
		return what.Resolve(ctx, launch.Spec, launch.Store)
	}
	if last := s.Prefs.Get().Last; last.What != "" {
		piece, err := what.Resolve(ctx, last, launch.Store)
		if err == nil {
			return piece, nil
		}
		s.Notices.Post(notice.Notice{Text: "What you last rang cannot be opened: ", Err: err, Lasting: true})
	}
	return what.Resolve(ctx, what.First(), launch.Store)
}

// override lays the flags over the settings.
func (l Launch) override(s *store.Settings, piece what.Piece) {
	if len(l.Bells) > 0 {
		s.Practice.Bells = store.BellNumbers(l.Bells)
		s.Practice.Ropeless = false
	}
	if l.View != "" {
		s.View = l.View
	}
	if l.Pull != nil {
		s.Practice.Pull = *l.Pull
	}
	if l.Band != nil {
		s.Practice.Band = *l.Band
	}
	if l.Spec.Covers != nil {
		s.Sound.Cover = nil // so that the piece decides
	}
	if slices.Max(append([]ringing.Bell{l.Follow}, l.Bells...)) > piece.Sequence.Stage().Tenor() {
		s.Sound.Cover = new(true) // a flag names the cover
	}
}
