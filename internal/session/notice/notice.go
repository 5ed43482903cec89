// Package notice keeps what the user has yet to be told.
package notice

import (
	"slices"

	"lookto/internal/plaintext"
)

// A Topic names a notice, so that it can be taken away when it stops being true.
type Topic string

// A Notice is some words, or an error, or words that lead up to an error.
type Notice struct {
	Text    string
	Err     error
	Topic   Topic
	Lasting bool // or else it goes at the user's next try at something
}

// A Board is the notices that are waiting. The zero Board has none.
type Board struct{ waiting []Notice }

// Post adds n, in place of any other on its topic.
func (b *Board) Post(n Notice) {
	if n.Topic != "" {
		b.Withdraw(n.Topic)
	}
	b.waiting = append(b.waiting, n)
}

// Withdraw takes away the notice on a topic.
func (b *Board) Withdraw(topic Topic) {
	b.waiting = slices.DeleteFunc(b.waiting, func(n Notice) bool { return n.Topic == topic })
}

// Tell posts words that last until the user's next try at something.
func (b *Board) Tell(text string) { b.Post(Notice{Text: text}) }

// Warn posts an error, unless it is nil, until it is dismissed.
func (b *Board) Warn(err error) {
	if err != nil {
		b.Post(Notice{Err: err, Lasting: true})
	}
}

// Report says how the user's latest try went, in place of what was said of the one before.
func (b *Board) Report(err error) {
	b.waiting = slices.DeleteFunc(b.waiting, func(n Notice) bool { return !n.Lasting })
	if err != nil {
		b.Post(Notice{Err: err})
	}
}

// ReportSaved is [Board.Report] for a try at saving a file, which it names if all went well.
func (b *Board) ReportSaved(path string, err error) {
	b.Report(err)
	if err == nil {
		b.Tell("Saved as " + plaintext.Printable(path))
	}
}

// Latest returns the notice that is on show, if there is one.
func (b *Board) Latest() (Notice, bool) {
	if len(b.waiting) == 0 {
		return Notice{}, false
	}
	return b.waiting[len(b.waiting)-1], true
}

// Dismiss takes away the latest notice.
func (b *Board) Dismiss() { b.waiting = b.waiting[:max(len(b.waiting)-1, 0)] }
