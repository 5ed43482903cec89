package hearing

import (
	"context"
	"time"

	"lookto/internal/analysis"
	"lookto/internal/session/job"
	"lookto/ringing"
)

// A Mode is what is being played.
type Mode int

// The modes.
const (
	Stopped Mode = iota
	Onward       // the recording, to the end of the touch
	AsRung       // the recording, of the selected rows
	AsMeant      // those rows as they should have been
)

// A Position is how far the playing has been heard.
type Position struct {
	Row      int
	Through  float64       // from this row's first blow to the next's, 0 to 1
	Sounding ringing.Place // the place that has just struck, or zero
}

type playback struct {
	mode     Mode
	cueing   *job.Job // the sound is being got ready
	stream   *stream  // nil unless it is the recording that plays
	rows     analysis.Span
	blows    []ringing.Blow // of those rows, a row at a time, at the times that they are played
	position Position
	selected analysis.Span
}

// Mode returns what is being played.
func (h *Hearing) Mode() Mode { return h.mode }

// Position returns the row that is being heard or, if none is, the first that is selected.
func (h *Hearing) Position() Position {
	if h.mode == Stopped {
		return Position{Row: h.selected.From}
	}
	return h.position
}

// Selected returns the rows that can be heard again. While the touch plays onward, that is the row being heard.
func (h *Hearing) Selected() analysis.Span { return h.selected }

// Select picks the nearest rows that there are. Onward playing goes on from there, and any other stops.
func (h *Hearing) Select(rows analysis.Span) {
	review, onward := h.Touch().Review, h.mode == Onward
	h.Stop()
	h.selected = analysis.Span{From: review.Nearest(rows.From), To: review.Nearest(rows.To)}
	if onward {
		h.playRecording(Onward, analysis.Span{From: h.selected.From, To: review.All().To})
	}
}

// Play begins to play from the selection or, if it is the last row, onward from the first.
func (h *Hearing) Play(mode Mode) {
	h.Stop()
	switch all := h.Touch().Review.All(); {
	case mode == AsMeant:
		h.begin(mode, h.selected, h.Touch().AsMeant(h.selected))
		h.soundBlows()
	case mode == AsRung:
		h.playRecording(mode, h.selected)
	case h.selected.From == all.To:
		h.playRecording(mode, all)
	default:
		h.playRecording(mode, analysis.Span{From: h.selected.From, To: all.To})
	}
}

// Toggle stops what is playing in that mode, or else plays it.
func (h *Hearing) Toggle(mode Mode) {
	if h.mode == mode {
		h.Stop()
	} else {
		h.Play(mode)
	}
}

// Stop stops the playing, and leaves the selection where it has got to.
func (h *Hearing) Stop() {
	if h.mode != Stopped {
		h.cueing.Drop()
		h.tower.StopReplay()
	}
	if h.stream != nil {
		h.stream.Close()
	}
	h.mode, h.stream = Stopped, nil
}

func (h *Hearing) begin(mode Mode, rows analysis.Span, blows []ringing.Blow) {
	h.mode, h.rows, h.blows, h.position = mode, rows, blows, Position{Row: rows.From}
}

func (h *Hearing) playRecording(mode Mode, rows analysis.Span) {
	t := h.Touch()
	bells := int(t.Stage())
	h.begin(mode, rows, t.Blows()[rows.From*bells:(rows.To+1)*bells])
	from, to := h.timesOf(rows)
	s := startStream(h.jobs.Context(), h.path, from, to, h.recording.Damage != nil)
	h.stream = s
	h.cueing = h.jobs.Do(func(context.Context) error { return s.wait() }, func(err error) {
		if err == nil {
			h.tower.ReplayRecording(s, from, to)
		}
	})
}

// timesOf returns the part of the recording that has those rows, and no blow of any other.
func (h *Hearing) timesOf(rows analysis.Span) (from, to time.Duration) {
	const lookTo, dieAway, fade = time.Second, 3 * time.Second, 40 * time.Millisecond
	t := h.Touch()
	from, to = max(0, t.At(0)-lookTo), t.End()+dieAway
	if rows.From > 0 {
		from = max(0, t.At(rows.From)-t.Score.Interval/3)
	}
	if next := rows.To + 1; next < len(t.Rows) {
		last := t.Rows[rows.To].Blows[t.Stage()-1].At
		to = max(t.At(next)-fade, last+t.Score.Interval/2)
	}
	return from, to
}

// Tick follows the sound. Latency is how much later than the speaker's clock it reaches the ear.
func (h *Hearing) Tick(latency time.Duration) {
	view := h.player.View()
	switch {
	case h.stream != nil && h.stream.failure() != nil:
		h.notices.Report(h.stream.failure())
		h.Stop()
	case h.mode == Stopped || h.cueing.Running():
	case !view.Replaying:
		h.Stop()
	default:
		h.follow(view.ReplayAt - latency)
	}
}

func (h *Hearing) follow(now time.Duration) {
	bells := int(h.Touch().Stage())
	rest := h.blows[(h.position.Row-h.rows.From)*bells:]
	for len(rest) > bells && rest[bells].At <= now {
		rest = rest[bells:]
	}
	h.position = Position{Row: h.rows.To + 1 - len(rest)/bells}
	for _, blow := range rest[:bells] {
		if blow.At <= now {
			h.position.Sounding++
		}
	}
	if len(rest) > bells && now > rest[0].At {
		h.position.Through = float64(now-rest[0].At) / float64(rest[bells].At-rest[0].At)
	}
	if h.mode == Onward {
		h.selected = analysis.Span{From: h.position.Row, To: h.position.Row}
	}
}
