// Package what turns a WHAT, the name of something to ring, and the flags that
// shape it into rows, for the commands and the window alike.
package what

import "reflect"

// A Spec is a WHAT and the flags that shape it, as the user gave them. The
// same names serve on the command line, in touch files and in the settings.
type Spec struct {
	What  string `toml:"what" arg:"" name:"what" help:"What to ring, such as plain-changes."`
	Bells *int   `toml:"bells,omitempty" placeholder:"N" group:"what" help:"How many bells change, from 2 to 24."`
	Hunt  string `toml:"hunt,omitempty" placeholder:"treble|tenor" group:"what" help:"The bell that hunts in plain changes; the tenor unless given."`
	First string `toml:"first,omitempty" placeholder:"ROW" group:"what" help:"Start at this row."`
	From  string `toml:"from,omitempty" placeholder:"N" group:"what" help:"Start at row N; the opening rounds is row 0."`
	Limit string `toml:"limit,omitempty" placeholder:"N" group:"what" help:"Stop after N rows, the first included; 0 is all."`
}

// First is what a new user hears: plain changes on four.
func First() Spec { return Spec{What: "plain-changes"}.On(4) }

// On returns s on so many bells.
func (s Spec) On(bells int) Spec {
	s.Bells = &bells
	return s
}

// Equal reports whether s and t say the same.
func (s Spec) Equal(t Spec) bool { return reflect.DeepEqual(s, t) }
