package heard_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"lookto/audio"
	"lookto/audio/hear"
	"lookto/internal/analysis"
	"lookto/internal/heard"
	"lookto/internal/heard/heardtest"
	"lookto/internal/identify"
	"lookto/internal/what"
	"lookto/methods"
	"lookto/ringing"
)

var extent = what.Spec{What: "Plain Bob Doubles", Leads: "3(pppb)"}

func of(t *testing.T, touch hear.Touch) *heard.Touch {
	t.Helper()
	named, err := heard.Of(t.Context(), touch, identify.NewIndex(methods.BuiltIn()))
	if err != nil {
		t.Fatal(err)
	}
	return named
}

func TestAHabitNeedsFortyChanges(t *testing.T) {
	for leads, want := range map[string][]ringing.Bell{"ppp": nil, "pppp": {4}} {
		touch := heardtest.Ring(t, what.Spec{What: "Plain Bob Doubles", Leads: leads})
		heardtest.Delay(touch.Rows, 4, ringing.Backstroke, 60*time.Millisecond)
		named := of(t, touch)
		var got []ringing.Bell
		for _, habit := range named.Habits {
			if strings.HasSuffix(habit.String(), "ms late at backstroke.") {
				got = append(got, habit.Bell)
			}
		}
		cautioned := strings.Contains(strings.Join(named.Sureness(), " "), "flatters the band")
		if !slices.Equal(got, want) || cautioned != (want == nil) {
			t.Errorf("%s: habits %v, cautioned %v", leads, named.Habits, cautioned)
		}
	}
}

func TestAHabitMustExceedTheErrorsOfHearing(t *testing.T) {
	for uncertainty, want := range map[time.Duration]bool{8 * time.Millisecond: true, 20 * time.Millisecond: false} {
		touch := heardtest.Ring(t, extent)
		touch.Uncertainty = uncertainty
		heardtest.Delay(touch.Rows, 4, ringing.Backstroke, 30*time.Millisecond)
		if habit := of(t, touch).HabitOf(4); (habit != "") != want {
			t.Errorf("with blows timed to %v, the habit is %q", uncertainty, habit)
		}
	}
}

func TestNoRingerIsBlamedForADoubtedRow(t *testing.T) {
	touch := heardtest.Ring(t, extent)
	heardtest.Delay(touch.Rows[20:40], 3, ringing.Handstroke, 300*time.Millisecond)
	for i := 20; i < 40; i++ {
		touch.Rows[i].Doubtful = true
	}
	named := of(t, touch)
	if rms := named.Review.Bells[2].Both.RMS; rms > 26*time.Millisecond || named.Mistakes != nil || named.Habits != nil {
		t.Errorf("the 3 has an error of %v, with mistakes %v and habits %v", rms, named.Mistakes, named.Habits)
	}
	if named.Confidence() != heard.Medium || len(named.Doubted()) != 20 || named.Heading() != "120 Plain Bob Doubles" {
		t.Errorf("%s, with %s confidence and doubts of %v", named.Heading(), named.Confidence(), named.Doubted())
	}
}

func TestATripLeavesATouchTrue(t *testing.T) {
	touch := heardtest.Ring(t, extent)
	const row = heardtest.Opening + 9
	heardtest.Trip(touch.Rows[row], 3)
	named := of(t, touch)
	want := []string{
		"It came round, and is true as it was called, leaving aside the mistakes.", "The 6 covered.",
		"Row 10, at 0:34: the 2 stayed in thirds where it should have dodged 3-4 down, and the 5 stayed in fourths where it should have dodged 3-4 up.",
	}
	if got := slices.Concat(named.Summary(), named.Faults(5)); !slices.Equal(got, want) {
		t.Errorf("%q", got)
	}
	if name := named.Review.RowName(row); name != "row 10" || !slices.Contains(named.Review.LeadEnds, row) {
		t.Errorf("the trip is in %s, and leads end at %v", name, named.Review.LeadEnds)
	}
	var order ringing.Row
	blows := named.AsMeant(analysis.Span{From: row, To: row + 1})
	for _, blow := range blows[:6] {
		order = append(order, blow.Bell)
	}
	if gap := blows[6].At - blows[5].At; order.String() != "135246" || (gap-2*heardtest.Interval).Abs() > 10*time.Millisecond {
		t.Errorf("it is meant as %v, with %v before the handstroke", order, gap)
	}
}

func TestACutTouchIsNotCalledComplete(t *testing.T) {
	touch := heardtest.Ring(t, extent)
	touch.Rows, touch.Cut = touch.Rows[:heardtest.Opening+55], true
	named := of(t, touch)
	want := []string{"It was not heard to come round, and is true as far as it goes.", "The recording ends while the bells are ringing.", "The 6 covered."}
	if got := named.Summary(); !slices.Equal(got, want) || named.Heading() != "55 Plain Bob Doubles" || named.CameRound {
		t.Errorf("%s: %q", named.Heading(), got)
	}
}

func TestATouchThatIsGivenUpSaysWhere(t *testing.T) {
	touch := heardtest.Ring(t, what.Spec{What: "Plain Bob Minor", Limit: "31"})
	if got := of(t, touch).Summary(); !slices.Contains(got, "The band went into rounds after row 30.") {
		t.Errorf("%q", got)
	}
	touch.Rows = touch.Rows[:heardtest.Opening+30]
	if got := of(t, touch).Summary(); !slices.Contains(got, "The bells stood after row 30.") {
		t.Errorf("%q", got)
	}
}

func TestUnclearRowsThatFitNothingAreRefused(t *testing.T) {
	for _, named := range []bool{true, false} {
		touch, random := heardtest.Ring(t, extent), rand.New(rand.NewPCG(1, 1))
		for i, row := range touch.Rows {
			touch.Rows[i].Doubtful = i/10%2 == 1
			if !named && i >= heardtest.Opening {
				heardtest.Trip(row, ringing.Place(1+random.IntN(5)))
			}
		}
		if _, err := heard.All(t.Context(), []hear.Touch{touch}, methods.BuiltIn()); errors.Is(err, hear.ErrNoRinging) == named {
			t.Errorf("with a method to be named %v, the error is %v", named, err)
		}
	}
}

func TestTouchesRungWithoutStandingAreToldApart(t *testing.T) {
	touch, second := heardtest.Ring(t, what.Spec{What: "Grandsire Doubles"}), heardtest.Ring(t, extent)
	shift := touch.Rows[len(touch.Rows)-2].Blows[0].At + 13*heardtest.Interval - second.Rows[0].Blows[0].At
	for _, row := range second.Rows {
		for i := range row.Blows {
			row.Blows[i].At += shift
		}
	}
	touch.Rows, touch.Cut = append(touch.Rows, second.Rows...), true
	all, err := heard.All(t.Context(), []hear.Touch{touch}, methods.BuiltIn())
	if err != nil || len(all) != 2 {
		t.Fatal(len(all), err)
	}
	if all[0].Heading() != "30 Grandsire Doubles" || all[1].Heading() != "120 Plain Bob Doubles" || all[0].Cut || !all[1].Cut || heard.Longest(all) != 1 {
		t.Error(all[0].Heading(), all[1].Heading())
	}
}

func TestTheHearingsShareOfTheScoreIsTold(t *testing.T) {
	touch := heardtest.Ring(t, extent)
	touch.Uncertainty = 12 * time.Millisecond
	if got := of(t, touch).Sureness()[1]; got != "Blows are timed to about 12 ms, which swells the score: the band's own may be nearer 17 ms." {
		t.Error(got)
	}
	touch.Uncertainty = 6 * time.Millisecond
	if got := of(t, touch).Sureness()[1]; got != "Blows are timed to about 6 ms." {
		t.Error(got)
	}
	touch.Uncertainty = 20 * time.Millisecond
	if got := of(t, touch).Sureness()[0]; got != "Confidence is medium, though no row is in doubt." {
		t.Error(got)
	}
}

func TestNotesAreReckonedFromTheTenor(t *testing.T) {
	for want, nominals := range map[string][]audio.Hertz{
		"C Bb Ab G F Eb": {1046, 932, 831, 784, 698, 622},
		"G F# E D":       {809, 760, 680, 603}, // nearly a quarter of a tone sharp
	} {
		if got := strings.Join(heard.NotesOf(nominals), " "); got != want {
			t.Errorf("%s, want %s", got, want)
		}
	}
}

func TestAClipIsSaidToBeTooShortToName(t *testing.T) {
	touch := heardtest.Ring(t, extent)
	touch.Rows, touch.Cut = touch.Rows[:of(t, touch).Opening+6], true
	if got := of(t, touch).Summary()[0]; got != "Too few changes were heard to name a method." {
		t.Error(got)
	}
}
