package fit

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"lookto/audio"
	"lookto/audio/internal/bellmodel"
	"lookto/internal/slow"
	"lookto/ringing"
)

// invented returns bells whose every figure is known.
func invented(nominals ...float64) (ring bellmodel.Ring) {
	for i, n := range nominals {
		b := bellmodel.Bell{Nominal: n, Noises: []bellmodel.Noise{{Low: 1200, High: 2400, Level: -20, Decay: 1.5}}}
		for k, ratio := range []float64{0.253, 0.493, 0.594, 1, 1.49, 2.07, 2.69} {
			b.Partials = append(b.Partials, bellmodel.Partial{Hertz: ratio * n, Level: -float64((i + 2*k) % 5 * 3), Decay: 6 - 0.6*float64(k)})
		}
		ring = append(ring, b)
	}
	return ring
}

// record writes a WAV file of some blows.
func record(t *testing.T, path string, ring *audio.Ring, rate audio.Rate, blows ...ringing.Blow) {
	t.Helper()
	recording := audio.Recording{Format: audio.Format{Rate: rate, Channels: 1}, Length: rate.Frame(blows[len(blows)-1].At + 2*time.Second)}
	var cues []audio.Cue
	for _, b := range blows {
		cues = append(cues, ring.Cue(b, 250*time.Millisecond))
	}
	recording.Cues = slices.Values(cues)
	f := must(os.Create(path))
	if err := errors.Join(recording.WriteWAV(t.Context(), f, nil), f.Close()); err != nil {
		t.Fatal(err)
	}
}

// folderOf returns a folder with a blow of each bell, and the ring that struck them.
func folderOf(t *testing.T, bells ringing.Stage, tone audio.Tone) (string, *audio.Ring) {
	folder, ring := t.TempDir(), must(audio.NewRing(bells, tone, 16000))
	for _, bell := range bells.Rounds() {
		record(t, filepath.Join(folder, fmt.Sprintf("Bell %d.wav", bell)), ring, 16000, ringing.Blow{Bell: bell, At: 700 * time.Millisecond})
	}
	return folder, ring
}

// strays returns the mean errors of the partials that were fitted to known ones.
func strays(t *testing.T, got, want bellmodel.Ring) (hertz, level, decay float64) {
	t.Helper()
	var count float64
	for i, b := range want {
		var whole float64
		for _, p := range b.Partials {
			whole += math.Pow(10, p.Level/10)
		}
		if math.Abs(got[i].Nominal-b.Nominal) > 2 {
			t.Errorf("bell %d has a nominal of %.1f Hz, want %.1f", i+1, got[i].Nominal, b.Nominal)
		}
		for _, p := range b.Partials {
			q := slices.MinFunc(got[i].Partials, func(q, r bellmodel.Partial) int {
				return int(1000 * (math.Abs(q.Hertz-p.Hertz) - math.Abs(r.Hertz-p.Hertz)))
			})
			hertz += math.Abs(q.Hertz - p.Hertz)
			level += math.Abs(q.Level - p.Level + decibels(whole))
			decay += math.Abs(math.Log(q.Decay / p.Decay))
			count++
		}
	}
	t.Logf("out by %.2f Hz, %.2f dB and %.2f of the decay", hertz/count, level/count, decay/count)
	return hertz / count, level / count, decay / count
}

func TestSingleBlowsGiveBackTheirFigures(t *testing.T) {
	want := invented(1130, 1005, 950) // in a minor key
	folder, _ := folderOf(t, 3, saved(t, want))
	got := must(Folder(t.Context(), folder))
	if hertz, level, decay := strays(t, got, want); hertz > 0.2 || level > 0.3 || decay > 0.04 {
		t.Error("the partials are too far out")
	}
	for _, b := range got {
		loudest := slices.MaxFunc(b.Noises, func(n, m bellmodel.Noise) int { return int(10 * (n.Level - m.Level)) })
		if loudest.Low != 1200 || math.Abs(loudest.Level+20) > 3 || math.Abs(loudest.Decay-1.5) > 0.3 {
			t.Errorf("the loudest noise is %+v", loudest)
		}
	}
}

func TestTheNominalsOfEveryKindAreFound(t *testing.T) {
	slow.Test(t)
	for _, tone := range []audio.Tone{{}, {Tenor: "380"}, {Bells: audio.OldBells, Tenor: "1300"}, {Bells: audio.Handbells}} {
		folder, ring := folderOf(t, 5, tone)
		for i, b := range must(Folder(t.Context(), folder)) {
			want := float64(ring.Pitch(ringing.Bell(i + 1)))
			if tone.Bells == audio.Handbells {
				want *= 2
			}
			if math.Abs(b.Nominal/want-1) > 0.005 {
				t.Errorf("%v: bell %d has a nominal of %.0f Hz, want %.0f", tone, i+1, b.Nominal, want)
			}
		}
	}
}

func hiss(seconds, decay float64) []float32 {
	random, sound := rand.New(rand.NewPCG(1, 1)), make([]float32, samples(seconds))
	for i := range sound {
		sound[i] = float32(0.1 * random.NormFloat64() * amplitudeAt(float64(i)/rate, decay))
	}
	return sound
}

func TestABlowIsFoundAmongOtherSounds(t *testing.T) {
	ring := must(audio.NewRing(2, saved(t, invented(900, 800)), rate))
	sound := rung(ring, rate, ringing.Blow{Bell: 2, At: 2 * time.Second}, ringing.Blow{Bell: 2, At: 3 * time.Second})
	copy(sound, hiss(1, 0.3)) // a knock
	for i := range sound {
		sound[i] += float32(0.004 * math.Sin(2*math.Pi*120*float64(i)/rate)) // the mains
	}
	b := must(measureBlow(sound))
	if nominal, _ := nominalMode.among(b.tones, 800); math.Abs(nominal.decay-4.2) > 0.3 {
		t.Errorf("the nominal is %+v", nominal)
	}
	if mains, found := nominalMode.among(b.tones, 120); found {
		t.Errorf("took %+v for a partial", mains)
	}
}

func TestWhatIsNoBellIsRefused(t *testing.T) {
	blow := rung(must(audio.NewRing(2, audio.Tone{}, rate)), rate, ringing.Blow{Bell: 1})
	for name, c := range map[string]struct {
		sound []float32
		want  error
	}{
		"nothing": {nil, errSilent}, "silence": {make([]float32, rate), errSilent}, "a scrap": {blow[:rate/4], errShort},
		"hiss": {hiss(2, 1000), errNotBell}, "a clap": {hiss(2, 1), errNotBell},
	} {
		if _, err := measureBlow(c.sound); err != c.want {
			t.Errorf("%s: got %v, want %v", name, err, c.want)
		}
	}
}

func TestAFolderMustHoldARing(t *testing.T) {
	for names, want := range map[string]string{
		"":                             "does not hold a ring",
		"1.wav 2.txt":                  "does not hold a ring",
		"1.wav 2.mp3 4.flac":           "no sound for bell 3",
		"1.wav 2.wav 2nd.m4a":          "are both bell 2",
		"7.wav tenor.wav ._7.wav":      "7.wav",
		"1.mp3 2.mp3 3.mp3 rounds.mp3": `1.mp3": it has no sound`,
		"take.m4a take2.m4a take3.m4a": `"take.m4a" does not say which bell`,
		"0.wav 1.wav 2.wav":            `"0.wav" does not say which bell`,
	} {
		folder := t.TempDir()
		for name := range strings.FieldsSeq(names) {
			if err := os.WriteFile(filepath.Join(folder, name), nil, 0o600); err != nil {
				t.Fatal(err)
			}
		}
		if _, err := Folder(t.Context(), folder); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", names, err, want)
		}
	}
}

func TestBellsOutOfOrderAreRefused(t *testing.T) {
	ring := must(audio.NewRing(3, audio.Tone{}, 16000))
	for _, c := range []struct {
		bells []ringing.Bell
		want  string
	}{{[]ringing.Bell{3, 2, 1}, "2.wav"}, {[]ringing.Bell{1, 2, 2}, "3.wav"}} {
		folder := t.TempDir()
		for i, bell := range c.bells {
			record(t, filepath.Join(folder, fmt.Sprintf("%d.wav", i+1)), ring, 16000, ringing.Blow{Bell: bell})
		}
		if _, err := Folder(t.Context(), folder); err == nil || !strings.Contains(err.Error(), c.want+`", at `) {
			t.Errorf("%v: got %v, want %s blamed", c.bells, err, c.want)
		}
	}
}

// touchOf records four rows of rounds and then plain hunt, unevenly, after a
// wait. It returns the blows as they would be heard, a little out.
func touchOf(t *testing.T, model bellmodel.Ring, rows int) (path string, nominals []float64, heard []ringing.Blow) {
	bells, random := ringing.Stage(len(model)), rand.New(rand.NewPCG(1, 2))
	about := func(at time.Duration, ms float64) time.Duration {
		return at + time.Duration(ms*1e6*random.NormFloat64())
	}
	var blows []ringing.Blow
	row := bells.Rounds()
	for r := range rows {
		for i := r % 2; r >= 4 && i+1 < len(row); i += 2 {
			row[i], row[i+1] = row[i+1], row[i]
		}
		for _, bell := range row {
			at := about(time.Duration(20+len(blows)+r/2)*270*time.Millisecond, 20)
			blows = append(blows, ringing.Blow{Bell: bell, Stroke: ringing.Stroke(r % 2), At: at})
			heard = append(heard, ringing.Blow{Bell: bell, At: about(at, 10)})
		}
	}
	path = filepath.Join(t.TempDir(), "touch.wav")
	record(t, path, must(audio.NewRing(bells, saved(t, model), 16000)), 16000, blows...)
	for _, b := range model {
		nominals = append(nominals, 1.005*b.Nominal)
	}
	return path, nominals, heard
}

func TestRingingGivesBackItsFigures(t *testing.T) {
	want := invented(1335, 1190, 1062, 1001, 893, 795)
	for rows, most := range map[int][3]float64{4: {0.6, 1, 0.2}, 40: {0.2, 0.8, 0.1}} {
		if rows > 4 && !slow.Wanted() {
			continue
		}
		path, nominals, blows := touchOf(t, want, rows)
		got := must(Recording(t.Context(), path, nominals, blows))
		if hertz, level, decay := strays(t, got, want); hertz > most[0] || level > most[1] || decay > most[2] {
			t.Errorf("from %d rows, the partials are too far out", rows)
		}
	}
}

func TestRingingThatCannotBeFitted(t *testing.T) {
	path, nominals, blows := touchOf(t, invented(1062, 1001, 893, 795), 4)
	for _, few := range []int{0, 8} {
		if _, err := Recording(t.Context(), path, nominals, blows[:few]); err == nil {
			t.Errorf("made a model from %d blows", few)
		}
	}
	if _, err := measureRinging(t.Context(), make([]float32, 10*rate), nominals, blows); err == nil || !strings.Contains(err.Error(), "bell 1 cannot be heard") {
		t.Errorf("from silence, got %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := measureRinging(ctx, hiss(10, 1000), nominals, blows); !errors.Is(err, context.Canceled) {
		t.Errorf("once cancelled, got %v", err)
	}
}
