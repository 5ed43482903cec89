package calling

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"lookto/internal/words"
	"lookto/ringing"
)

// A fork is a point at which a text may be read in several ways.
type fork struct {
	name string
	at   span // zero if it is decided once for the whole text
}

// A weight says when the other ways at a fork are worth trying.
type weight uint8

const (
	usual      weight = iota // unless the first way is true and comes round
	sameEnds                 // as usual, but they cannot mend a course end
	lastResort               // only if no usual reading agrees with what is printed
)

// A choice is the way that is taken at a fork.
type choice struct {
	fork
	way, ways int
	weight    weight
}

// An attempt is one reading.
type attempt struct {
	given    []choice // where it is to leave the first way
	unlikely bool     // whether any of them is a last resort
	budget   *int

	met    []choice
	taken  map[fork]int
	how    []string
	agreed int // how many printed rows it has agreed with
}

// Limits on the search. Its budget is in steps, leads and rows proved, which all take much the same time.
const (
	mostReadings  = 256
	budget        = 300_000
	budgetPerByte = 100
)

var errTooManyWays = errors.New("there are too many ways to read this: line its calls up under their positions")

// choose returns the way that this reading takes at a fork, and notes its meaning unless that is empty.
func (a *attempt) choose(f fork, weight weight, meanings ...string) int {
	if len(meanings) == 1 {
		return 0
	}
	if way, ok := a.taken[f]; ok {
		return min(way, len(meanings)-1)
	}
	c := choice{fork: f, ways: len(meanings), weight: weight}
	if i := slices.IndexFunc(a.given, func(c choice) bool { return c.fork == f }); i >= 0 {
		c.way = min(a.given[i].way, c.ways-1)
	}
	a.met, a.taken[f] = append(a.met, c), c.way
	a.note(meanings[c.way])
	return c.way
}

// mostNotes is more than anyone would read.
const mostNotes = 20

func (a *attempt) note(sentence string) {
	if sentence != "" && len(a.how) < mostNotes && !slices.Contains(a.how, sentence) {
		a.how = append(a.how, sentence)
	}
}

// spend reports whether the search can afford some work.
func (a *attempt) spend(work int) bool {
	*a.budget -= work
	return *a.budget >= 0
}

// A merit is how well a reading agrees with the text's own checks.
type merit uint8

const (
	disagrees merit = iota // with a printed row or length
	notRound
	round
	roundAndTrue
)

// bestReading tries the first way at every fork, then each other way at one
// fork, then at two, and so on. The earliest of the best wins.
func (s *script) bestReading(ctx context.Context) (Reading, error) {
	left := budget + budgetPerByte*len(s.text)
	likely, unlikely := []*attempt{{}}, []*attempt(nil)
	var best, nearest *walker
	var bestMerit merit
	var fault error
	for tried := 0; tried < mostReadings && (tried == 0 || left > 0) && bestMerit < roundAndTrue; tried++ {
		if len(likely) == 0 && (best == nil || best.unlikely) {
			likely, unlikely = unlikely, nil
		}
		if len(likely) == 0 {
			break
		}
		a := likely[0]
		a.budget, a.taken = &left, map[fork]int{}
		w := &walker{ctx: ctx, script: s, attempt: a}
		err := w.walkAll()
		a.spend(w.count)
		likely, unlikely = a.branch(likely[1:], unlikely, err == nil)
		m := disagrees
		if err == nil {
			m, err = w.judge(best != nil || len(likely) > 0 || a.unlikely)
		}
		switch {
		case ctx.Err() != nil:
			return Reading{}, ctx.Err()
		case m > bestMerit && (m >= round || !a.unlikely):
			best, bestMerit = w, m
		case err != nil && (nearest == nil || w.nearer(nearest)):
			nearest, fault = w, err
		}
	}
	if best == nil {
		return Reading{}, s.report(fault)
	}
	reading := Reading{Composition: best.composition, Title: titleFor(s.methods, s.spliced), How: slices.Concat(s.notes, best.how)}
	if s.start.backstroke {
		reading.GoAt = ringing.Backstroke
	}
	if s.spliced {
		reading.Codes = s.codes
	}
	return reading, nil
}

// nearer reports whether a's fault is the better one to report. An unlikely
// reading must have agreed with several more rows, since one or two may be chance.
func (a *attempt) nearer(other *walker) bool {
	if a.unlikely && !other.unlikely {
		return a.agreed > other.agreed+2
	}
	return a.agreed > other.agreed
}

// branch adds the readings that differ from a at one more fork, after its last.
func (a *attempt) branch(likely, unlikely []*attempt, walked bool) (_, _ []*attempt) {
	from := 0
	for i, c := range a.met {
		if c.way > 0 {
			from = i + 1
		}
	}
	for _, c := range a.met[from:] {
		for c.way = 1; c.way < c.ways && (walked || c.weight != sameEnds); c.way++ {
			next := &attempt{given: append(slices.Clip(a.given), c), unlikely: a.unlikely || c.weight == lastResort}
			if c.weight == lastResort && len(unlikely) < mostReadings {
				unlikely = append(unlikely, next)
			} else if c.weight != lastResort && len(likely) < mostReadings {
				likely = append(likely, next)
			}
		}
	}
	return likely, unlikely
}

// judge checks the length, and if there are rivals, rounds and truth as well.
func (w *walker) judge(rivals bool) (merit, error) {
	if w.title.length == 0 && !rivals {
		return notRound, nil
	}
	touch, err := w.composition.Touch()
	if err != nil {
		return disagrees, err
	}
	changes := int(touch.Changes().Int64())
	if w.title.length > 0 && changes != w.title.length {
		return disagrees, w.title.lengthAt.errorf("it has %s, not %s as printed", words.Count(changes, "change"), words.Number(w.title.length))
	}
	last, _ := ringing.RowAt(touch, touch.Changes())
	if !slices.Equal(last, w.origin) {
		return notRound, nil
	}
	if !rivals || changes > *w.budget {
		return round, nil
	}
	w.spend(changes)
	if proof, err := ringing.Prove(w.ctx, touch); err == nil && proof.True {
		return roundAndTrue, nil
	}
	return round, nil
}

// walkAll works out the leads of one reading.
func (w *walker) walkAll() error {
	w.composition = ringing.Composition{Methods: w.methods, First: w.first, Offset: w.offset}
	w.observe, w.settled, w.versions = w.observed, map[*line]settlement{}, map[*block]int{}
	if w.hasEnds || w.title.length > 0 {
		w.guessUnsaid()
	}
	var err error
	if w.pricker, err = w.composition.Pricker(); err != nil {
		return err
	}
	w.origin = w.pricker.Row(ringing.Lead{}, 0)
	w.home, w.homePoint = w.origin.PlaceOf(w.observe), w.pricker.Point()
	for _, m := range w.methods {
		w.plainCourse = max(w.plainCourse, m.LeadsInCourse()*len(m.Calls))
	}
	if err := w.begin(); err != nil {
		return err
	}
	w.called = w.state
	for _, section := range w.sections {
		if err := w.walkSection(section); err != nil {
			return err
		}
	}
	if err := w.finish(); err != nil {
		return err
	}
	if w.count == 0 {
		return w.sections[0].lines[0].errorf("the footnotes leave nothing to ring")
	}
	w.composition.Leads = w.leads[:w.count]
	return nil
}

// guessUnsaid may try what printed compositions often leave unsaid: far calls,
// another start, or another observation bell.
func (w *walker) guessUnsaid() {
	m := w.methods[0]
	if w.far == (span{}) && w.place == 0 && w.calls == nil && w.stage%2 == 0 && w.stage >= 6 &&
		w.choose(fork{name: "far"}, lastResort, "", "It agrees with what is printed only with far calls, so those were used.") == 1 {
		w.composition.Methods = slices.Clone(w.methods)
		for i, m := range w.methods {
			if far, err := m.WithFarCalls(); err == nil {
				w.composition.Methods[i] = far
			}
		}
	}
	if w.offset == 0 && w.isStedman && w.hasEnds {
		meanings := make([]string, len(m.Notation))
		for offset := 1; offset < len(meanings); offset++ {
			six := []string{"quick", "slow"}[(offset+3)/6%2]
			meanings[offset] = fmt.Sprintf("It agrees with what is printed only if rounds is row %d of a %s six, so it starts there.", (offset+3)%6+1, six)
		}
		w.composition.Offset = w.choose(fork{name: "start"}, lastResort, meanings...)
	}
	if w.hasEnds && w.observe == m.Tenor() && !w.inSixes && w.stage <= 8 {
		meanings := make([]string, w.observe-1)
		for i := 1; i < len(meanings); i++ {
			meanings[i] = fmt.Sprintf("It agrees with what is printed only if it is called from bell %d, so that was observed.", int(w.observe)-i)
		}
		if len(meanings) > 1 {
			w.observe -= ringing.Bell(w.choose(fork{name: "observe"}, lastResort, meanings...))
		}
	}
}
