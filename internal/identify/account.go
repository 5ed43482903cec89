// Package identify says what a band was ringing, and where it went wrong, from
// the rows alone. They may hold mistakes, misheard rows and firing.
package identify

import (
	"time"

	"lookto/internal/what"
	"lookto/ringing"
)

// A Row is one row as it was heard.
type Row struct {
	Bells    ringing.Row
	Stroke   ringing.Stroke
	Doubtful bool            // it may have been misheard
	Times    []time.Duration // of its blows, if known: they tell a clash from a wrong place
}

// A Kind is a kind of ringing.
type Kind string

// The kinds of ringing.
const (
	Unknown      Kind = "unknown" // changes that fit nothing well enough
	Rounds       Kind = "rounds"
	CallChanges  Kind = "call changes"
	PlainChanges Kind = "plain changes"
	Method       Kind = "method" // one from the library, plain hunt included
	Spliced      Kind = "spliced"
	Unnamed      Kind = "unnamed method" // one that is not in the library
)

// An Account says what some rows were. Its rows are indexes of those rows.
type Account struct {
	Kind    Kind
	Title   string           // of the method; empty unless Kind is Method or Spliced
	Spec    what.Spec        // rings it again as it was called; zero if nothing would
	Methods []ringing.Method // in the order that they come; one with no name if Kind is Unnamed
	Covers  int
	Notes   []string // on what could not be told, in sentences

	Opening int // how many rows come before the first change
	Changes int // how many rows follow those, up to and including the rounds that ends them
	Length  int // as a proof counts it: call changes by their calls, and a touch that fired out up to there

	FromRounds bool // the changes were heard to start from rounds
	CameRound  bool
	True       bool            // of the rows as they were meant, so a trip does not make it false
	Repeat     *ringing.Repeat // the first row to come too often, numbered as changes

	// Meant holds each row as it should have been, with its covers. Where there
	// is no telling, it is the row that was heard.
	Meant []ringing.Row
	Marks []ringing.Mark // beside each row of Meant

	Calls    []Call
	Mistakes []Mistake // in order of row
}

// A Call is a bob, a single, a call change or a change of method.
type Call struct {
	Row  int // the first that it alters
	Said ringing.Call
}

// A Mistake is some rows that were not as they should have been.
type Mistake struct {
	Kind     Slip
	From, To int            // its first and last rows
	Bells    []ringing.Bell // those that were out of place
	Text     string         // such as "the 4 hunted on where it should have dodged 3-4 up"
}

// A Slip is a kind of mistake.
type Slip string

// The kinds of mistake.
const (
	Clash      Slip = "clash" // neighbours struck almost together, in the wrong order: a fault of striking
	Trip       Slip = "trip"  // bells were out of place, and got right again
	Swap       Slip = "swap"  // bells changed over, and stayed so
	MissedCall Slip = "missed call"
	Firing     Slip = "firing" // most of the band was lost
)

// Number returns the number that ringers give a row: 1 for the first change.
// It is zero for the rounds at either end.
func (a Account) Number(row int) int {
	if n := row - a.Opening + 1; 1 <= n && n <= a.Changes {
		return n
	}
	return 0
}
