package shell

import (
	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/session"
	"lookto/render/internal/keymap"
	"lookto/render/internal/nav"
	"lookto/render/internal/pane/chamber"
	"lookto/render/internal/pane/dialogue"
	"lookto/render/internal/screen/compose"
	"lookto/render/internal/screen/ear"
	"lookto/render/internal/screen/export"
	"lookto/render/internal/screen/learn"
	"lookto/render/internal/screen/listen"
	"lookto/render/internal/screen/practise"
	"lookto/render/internal/screen/review"
	"lookto/render/internal/screen/settings"
	"lookto/render/internal/screen/study"
	"lookto/render/internal/screen/touch"
)

// screens returns the tabs, from left to right. Each screen is handed only the parts of the session that it uses.
func screens(s *session.Session, keys *keymap.Map, dialogues *dialogue.Stack, room *chamber.Pane, n nav.Navigator) []tab {
	return []tab{
		{nav.Listen, keymap.Ctrl(ebiten.KeyL), 220, listen.New(s.Player, s.Learner, keys, room)},
		{nav.Learn, keymap.Ctrl(ebiten.KeyN), 220, learn.New(s.Learner, s.Logbook, s.Trainer, n)},
		{nav.Study, keymap.Ctrl(ebiten.KeyU), 300, study.New(s.Desk, s.Learner, dialogues, n)},
		{nav.Ear, keymap.Ctrl(ebiten.KeyR), 330, ear.New(s.Trainer, s.Player, n)},
		{nav.Practise, keymap.Ctrl(ebiten.KeyP), 260, practise.New(s.Player, s.Learner, keys, dialogues, room)},
		{nav.Review, nil, 440, review.New(s.Logbook, s.Hearing, s.Player, s.Learner, s.Notices, keys, dialogues, n, s.OpenToReview)},
		{nav.Touch, nil, 400, touch.New(s.Editor, s.Workbench, s.Player, dialogues, n)},
		{nav.Compose, keymap.Ctrl(ebiten.KeyK), 260, compose.New(s.Workbench, s.Editor, s.Player, s.Learner, dialogues, n)},
		{nav.Export, keymap.Ctrl(ebiten.KeyE), 220, export.New(s.Exporter, s.Player, s.Notices, dialogues, n)},
		{nav.Settings, keymap.Ctrl(ebiten.KeyComma), 220, settings.New(s.Prefs, s.Player, s.Equipment, s.Notices, keys, dialogues)},
	}
}

// betweenRuns are the screens that a learner leaves for Practise when they look to.
var betweenRuns = []nav.Name{nav.Learn, nav.Review}

// awayFromTheRopes are the screens on which the band rings every bell, since the user could not ring theirs.
var awayFromTheRopes = []nav.Name{nav.Study, nav.Ear, nav.Touch, nav.Compose, nav.Export}
