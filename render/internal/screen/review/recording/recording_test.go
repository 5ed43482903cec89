package recording_test

import (
	"context"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/audio"
	"lookto/audio/hear"
	"lookto/audio/speaker"
	"lookto/internal/analysis"
	"lookto/internal/heard"
	"lookto/internal/heard/heardtest"
	"lookto/internal/safefile"
	"lookto/internal/session/hearing"
	"lookto/internal/what"
	"lookto/methods"
	"lookto/render/diagram"
	"lookto/render/internal/nav"
	"lookto/render/internal/shell/shelltest"
	"lookto/render/widget"
	"lookto/ringing"
)

// The rows of the made-up touch in which things happen, as indexes.
const tripRow, doubtedRow = heardtest.Opening + 3, heardtest.Opening + 6

// bobDoubles returns a 120 with a trip, a row in doubt and a habit.
func bobDoubles(t *testing.T) hear.Touch {
	touch := heardtest.Ring(t, what.Spec{What: "Plain Bob Doubles", Calling: "3(pppb)"})
	heardtest.Delay(touch.Rows, 4, ringing.Backstroke, 45*time.Millisecond)
	heardtest.Trip(touch.Rows[tripRow], 1)
	touch.Rows[doubtedRow].Doubtful = true
	return touch
}

// recorded returns a file of the start of a touch. Any later rows fall past its end, and are silent.
func recorded(t *testing.T, touch hear.Touch, rows int) string {
	const rate = 8000
	ring, err := audio.NewRing(touch.Stage(), audio.Tone{Tenor: "622"}, rate)
	if err != nil {
		t.Fatal(err)
	}
	var cues []audio.Cue
	for _, row := range touch.Rows[:rows] {
		for _, blow := range row.Blows {
			cues = append(cues, ring.Cue(blow, heardtest.Interval))
		}
	}
	r := audio.Recording{Format: audio.Format{Rate: rate, Channels: 1}, Length: cues[len(cues)-1].End(), Cues: slices.Values(cues)}
	path := filepath.Join(t.TempDir(), "practice.wav")
	if err := safefile.Write(path, func(w io.Writer) error { return r.WriteWAV(t.Context(), w, nil) }); err != nil {
		t.Fatal(err)
	}
	return path
}

// dropping drops a file on the window, in which these touches are heard.
func dropping(t *testing.T, path string, touches ...hear.Touch) *shelltest.User {
	u := shelltest.OnBells(t, 4)
	u.Ear = func(ctx context.Context, _ string, library *methods.Library, _ heard.Options) (heard.Recording, error) {
		all, err := heard.All(ctx, touches, library)
		return heard.Recording{Touches: all}, err
	}
	u.Do(widget.Input{Dropped: []string{path}})
	return u
}

// silent returns a second of silence, to which no bells can be fitted.
func silent(t *testing.T) string {
	path := filepath.Join(t.TempDir(), "practice.wav")
	r := audio.Recording{Format: audio.Format{Rate: 8000, Channels: 1}, Length: 8000}
	if err := safefile.Write(path, func(w io.Writer) error { return r.WriteWAV(t.Context(), w, nil) }); err != nil {
		t.Fatal(err)
	}
	return path
}

func mustSay(u *shelltest.User, phrases ...string) {
	u.T.Helper()
	var all []string
	for _, s := range u.Texts() {
		all = append(all, s.Text)
	}
	for _, phrase := range phrases {
		if !strings.Contains(strings.Join(all, " "), phrase) {
			u.T.Errorf("%q is not in %q", phrase, all)
		}
	}
}

func mustBe(u *shelltest.User, mode hearing.Mode, from, to int) {
	u.T.Helper()
	if h := u.Hearing; h.Mode() != mode || h.Selected() != (analysis.Span{From: from, To: to}) {
		u.T.Fatalf("the mode is %v on %v, want %v on %d to %d", h.Mode(), h.Selected(), mode, from, to)
	}
}

// rowAt returns the middle of a row that shows, counting from the top.
func rowAt(u *shelltest.User, line int) diagram.Point {
	strokes := slices.DeleteFunc(u.Texts(), func(s diagram.Shape) bool { return s.Text != "H" && s.Text != "B" })
	return strokes[line].Bounds.Centre().Add(diagram.Pt(60, 0))
}

func saveAs(u *shelltest.User, path string) {
	u.Control(ebiten.KeyA)
	u.Write(path)
	u.Press(ebiten.KeyEnter)
}

func TestWhatWasHeardIsSetOut(t *testing.T) {
	t.Parallel()
	u := dropping(t, silent(t), bobDoubles(t))
	if u.Screen() != nav.Review {
		t.Fatalf("the window shows %s", u.Screen())
	}
	mustSay(u, "120 Plain Bob Doubles", "It came round, and is true", "The calling was", "Confidence is high", "late at backstroke", "Bell 4: early",
		"1 fault", "3 calls", "1 doubt", "in doubt", "The 4 and 5 went wrong.")
	u.ClickAt(rowAt(u, doubtedRow))
	mustSay(u, "ROW 7", "may have been misheard")
	u.ClickAt(rowAt(u, tripRow))
	mustSay(u, "The right row is 452316.")
	u.Click("3 calls", "Row 40")
	mustBe(u, hearing.AsRung, heardtest.Opening+38, heardtest.Opening+40)
	u.Sees("Bob")
}

func TestEverySizeShowsItAll(t *testing.T) {
	t.Parallel()
	maximus := heardtest.Ring(t, what.Spec{What: "Bristol Surprise Maximus"})
	heardtest.Trip(maximus.Rows[tripRow], 5)
	for _, touch := range []hear.Touch{bobDoubles(t), maximus, heardtest.Ring(t, what.Spec{What: "Plain Bob Minimus"})} {
		u := dropping(t, silent(t), touch, touch)
		u.CheckSizes(true)
		for _, card := range []string{"Faults, calls", "Each bell"} {
			u.Size = shelltest.Least
			u.Look()
			u.Click(card)
			u.CheckSizes(true)
		}
		u.Press(ebiten.KeyEnd)
		u.CheckSizes(true)
	}
}

func TestALaptopShowsEveryCardAndTheBlueBell(t *testing.T) {
	t.Parallel()
	touch := heardtest.Ring(t, what.Spec{What: "Bristol Surprise Maximus"})
	heardtest.Delay(touch.Rows, 11, ringing.Backstroke, 60*time.Millisecond)
	u := dropping(t, silent(t), touch)
	u.Size = diagram.Pt(1366, 697) // less a title and a task bar
	u.Look()
	u.CheckLayout(false)
	mustSay(u, "Confidence is high", "a peal speed of", "0 faults", "late at backstroke", "Bell 11: early")
}

func TestRingingWithLittleToGoByCanStillBePlayed(t *testing.T) {
	t.Parallel()
	rounds, doubted, jumbled := bobDoubles(t), bobDoubles(t), bobDoubles(t)
	rounds.Rows = rounds.Rows[:4]
	random := rand.New(rand.NewPCG(1, 1))
	for i := range jumbled.Rows {
		doubted.Rows[i].Doubtful = true
		heardtest.Trip(jumbled.Rows[i], ringing.Place(1+random.IntN(5)))
		heardtest.Trip(jumbled.Rows[i], ringing.Place(1+random.IntN(5)))
	}
	doubted.Rows = doubted.Rows[:4] // any more would be refused
	for says, touch := range map[string]hear.Touch{
		"flatters the band": rounds, "Not heard clearly": doubted, "The method is not known": jumbled,
		"Call changes on 6": heardtest.Ring(t, what.Spec{What: "call-changes", Calling: "2 to 3, 4 to 5, 5 to 4, 3 to 2"}.On(6)),
	} {
		u := dropping(t, silent(t), touch)
		mustSay(u, says)
		u.Press(ebiten.KeyEnd)
		u.Click("As it should be")
		mustBe(u, hearing.AsMeant, len(touch.Rows)-1, len(touch.Rows)-1)
		u.CheckSizes(true)
	}
}

func TestTheRowsFollowTheSound(t *testing.T) {
	t.Parallel()
	touch := bobDoubles(t)
	u := dropping(t, recorded(t, touch, 2), touch)
	u.Click("Play")
	// The first blow is heard at the moment that its bell lights.
	var sound []int16
	for u.Hearing.Position().Sounding == 0 {
		sound = append(sound, u.Play(5*time.Millisecond)...)
		u.Tick(widget.Input{})
		time.Sleep(time.Millisecond) // for the reader, which the speaker would not outrun
	}
	lit := speaker.Rate.Duration(audio.Frame(len(sound) / 2))
	sound = append(sound, u.Play(50*time.Millisecond)...)
	onset := speaker.Rate.Duration(audio.Frame(slices.IndexFunc(sound, func(s int16) bool { return s > 300 }) / 2))
	if (onset - lit).Abs() > 6*time.Millisecond {
		t.Errorf("the bell lights at %v, and sounds at %v", lit, onset)
	}
	u.Listen(touch.Rows[45].Blows[2].At - touch.Rows[0].Blows[0].At)
	if now := u.Hearing.Position(); now.Row != 45 || now.Sounding != 3 {
		t.Errorf("the sound is at %+v", now)
	}
	mustSay(u, "Row 40 of 120", "Bob")
	u.Click("Pause")
	mustBe(u, hearing.Stopped, 45, 45)
	u.Press(ebiten.KeyP)
	mustBe(u, hearing.Onward, 45, 45)
	u.Press(ebiten.KeySpace)
	mustBe(u, hearing.Stopped, 45, 45)
	u.Press(ebiten.KeySpace, ebiten.KeyArrowLeft)
	mustBe(u, hearing.Onward, 44, 44)
	u.Click("Listen")
	if u.Look(); u.View().Replaying {
		t.Error("it plays on, on another screen")
	}
}

func TestARowIsHeardAgainAndAsItShouldBe(t *testing.T) {
	t.Parallel()
	touch := bobDoubles(t)
	u := dropping(t, silent(t), touch)
	litBells := func() (bells string, gaps []time.Duration) {
		last, since := ringing.Place(0), u.Played()
		for u.Hearing.Mode() != hearing.Stopped {
			if now := u.Hearing.Position().Sounding; now != last {
				i := slices.IndexFunc(u.UI.Shapes, func(s diagram.Shape) bool { return s.Colour == u.UI.Theme.Lit })
				bells, gaps = bells+u.UI.Shapes[i+1].Text, append(gaps, u.Played()-since)
				last, since = now, u.Played()
			}
			u.Listen(10 * time.Millisecond)
		}
		return bells, gaps[1:]
	}
	u.ClickAt(rowAt(u, tripRow))
	mustBe(u, hearing.AsRung, tripRow, tripRow)
	if bells, _ := litBells(); bells != "542316" {
		t.Errorf("as rung: %s", bells)
	}
	u.Click("As it should be")
	if bells, gaps := litBells(); bells != "452316" || slices.Max(gaps)-slices.Min(gaps) > 10*time.Millisecond {
		t.Errorf("as it should be: %s, with gaps of %v", bells, gaps)
	}
	u.Do(widget.Input{Pointer: rowAt(u, tripRow+2), Pressed: true, Shift: true})
	mustBe(u, hearing.AsRung, tripRow, tripRow+2)
	u.Click("As it should be")
	if sound := u.Play(time.Second); math.Abs(float64(slices.Max(sound))) < 1000 {
		t.Error("nothing is heard")
	}
}

func TestKeysInOneTickAreTakenInOrder(t *testing.T) {
	t.Parallel()
	u := dropping(t, silent(t), bobDoubles(t))
	right, stretch := widget.Chord{Key: ebiten.KeyArrowRight}, widget.Chord{Key: ebiten.KeyArrowRight, Shift: true}
	enter := widget.Chord{Key: ebiten.KeyEnter}
	u.Do(widget.Input{Keys: []widget.Keystroke{{Chord: right}, {Chord: right}, {Chord: stretch}, {Chord: enter}, {Chord: enter, Repeat: true}}})
	mustBe(u, hearing.AsRung, 2, 3)
}

func TestAnotherTouchIsChosenAndPractised(t *testing.T) {
	t.Parallel()
	u := dropping(t, silent(t), heardtest.Ring(t, what.Spec{What: "Stedman Doubles"}), bobDoubles(t))
	u.Click("Touch 2 of 2")
	u.Press(ebiten.KeyArrowUp, ebiten.KeyEnter)
	u.Sees("60 Stedman Doubles")
	if hunts := u.Hearing.Hunts(); len(hunts) > 0 {
		t.Errorf("%v hunt in Stedman", hunts)
	}
	blue := u.Hearing.WorstWorking()%6 + 1
	u.Press(ebiten.KeyPeriod)
	u.Click("Practise this")
	u.MustRing(blue)
	if u.Screen() != nav.Practise || u.View().Chosen.Title != "Stedman Doubles" {
		t.Errorf("%s shows %s", u.Screen(), u.View().Chosen.Title)
	}
}

func TestTheReportIsSavedButNotOverTheRecording(t *testing.T) { // not parallel: the inputs are the whole process's
	path := silent(t)
	disguised := filepath.Join(filepath.Dir(path), "practice.svg")
	os.Rename(path, disguised)
	u := dropping(t, disguised, bobDoubles(t))
	report := filepath.Join(t.TempDir(), "band.svg")
	u.Click("Save a report")
	saveAs(u, report)
	if page, _ := os.ReadFile(report); !strings.Contains(string(page), "120 Plain Bob Doubles") {
		t.Errorf("the report is %.100q", page)
	}
	_, save := u.Hearing.SaveReport()
	save(disguised)
	u.Look()
	if sound, _ := os.ReadFile(disguised); !strings.HasPrefix(string(sound), "RIFF") {
		t.Error("the recording has been replaced")
	}
}

func TestTheirOwnBellsAreKeptForPractice(t *testing.T) {
	t.Parallel()
	touch := bobDoubles(t)
	touch.Rows = touch.Rows[:12]
	u := dropping(t, recorded(t, touch, 12), touch)
	model := filepath.Join(t.TempDir(), "ours.toml")
	u.Click("Keep these bells")
	saveAs(u, model)
	mustSay(u, "practise on these bells")
	if ringing, saved := u.Player.Options().Tone.Bells, u.Prefs.Get().Sound.Bells; string(ringing) != model || saved != ringing {
		t.Errorf("%s ring, and the setting is %s", ringing, saved)
	}
}

func TestListeningShowsProgressAndIsCancelledOrRefused(t *testing.T) {
	t.Parallel()
	u := dropping(t, silent(t), bobDoubles(t))
	begun := make(chan struct{})
	u.Ear = func(ctx context.Context, _ string, _ *methods.Library, o heard.Options) (heard.Recording, error) {
		o.Progress(75*time.Second, 5*time.Minute)
		close(begun)
		<-ctx.Done()
		return heard.Recording{}, ctx.Err()
	}
	u.Hearing.Open(silent(t))
	<-begun
	u.Tick(widget.Input{})
	mustSay(u, "Heard so far: 1:15 of 5:00.")
	u.Click("Cancel")
	u.Sees("120 Plain Bob Doubles")

	u.Ear = func(_ context.Context, path string, _ *methods.Library, _ heard.Options) (heard.Recording, error) {
		return heard.Recording{}, fmt.Errorf("%s: %w: it is music", path, hear.ErrNoRinging)
	}
	u.Do(widget.Input{Dropped: []string{silent(t)}})
	mustSay(u, "No change ringing can be followed: it is music.", "rounds")
	u.CheckSizes(false)

	u.Ear = heard.Listen
	cut := silent(t)
	os.Truncate(cut, 1000)
	u.Click("Open")
	saveAs(u, cut)
	mustSay(u, "cut short")
	u.Click("Close")
	u.Sees("120 Plain Bob Doubles")
}

func TestItListensAgainForTheBellsThatItIsTold(t *testing.T) {
	t.Parallel()
	first, second := silent(t), silent(t)
	u := dropping(t, first, bobDoubles(t))
	var asked []string
	u.Ear = func(_ context.Context, path string, _ *methods.Library, o heard.Options) (heard.Recording, error) {
		asked = append(asked, fmt.Sprintf("%s %d", path, o.Bells))
		return heard.Recording{}, hear.ErrNoRinging
	}
	u.Click("Not 6 bells?")
	u.CheckSizes(true)
	u.Click("12", "Listen again")
	u.Do(widget.Input{Dropped: []string{second}})
	u.Click("Say how many bells")
	u.Press(ebiten.KeyArrowRight, ebiten.KeyTab, ebiten.KeyEnter)
	if want := []string{first + " 12", second + " 0", second + " 7"}; !slices.Equal(asked, want) {
		t.Errorf("it listened to %q, want %q", asked, want)
	}
}

func TestARecordingThatHasGoneIsReported(t *testing.T) {
	t.Parallel()
	path := silent(t)
	u := dropping(t, path, bobDoubles(t))
	os.Remove(path)
	u.Click("Play")
	mustBe(u, hearing.Stopped, 0, 0)
	u.Sees("Cannot read")
}
