package bellmodel

import (
	"bytes"
	_ "embed"
	"reflect"
	"slices"
	"strings"
	"testing"

	"lookto/ringing"
)

// frozen is a sample of the first format, which must always open.
//
//go:embed testdata/format-1.toml
var frozen string

var three = Ring{
	{1010.5, -1.5, []Partial{{252.6, -10, 8}, {601.2, -2.5, 4}, {1010.5, 0, 3.5}}, []Noise{{600, 1200, -18, 1.25}}},
	{890, 0, []Partial{{445, -4, 6}, {890, 0, 4}}, []Noise{}},
	{800, 1.5, []Partial{{800, 0, 4.5}, {1196.8, -1, 3.6}}, []Noise{{300, 600, -20, 1.6}, {2400, 4800, -25.5, 0.4}}},
}

func TestTheFirstFormatOpensHoweverItWasSaved(t *testing.T) {
	for name, text := range map[string]string{
		"as written":      frozen,
		"in Notepad":      "\ufeff" + strings.ReplaceAll(frozen, "\n", "\r\n"),
		"from a web page": strings.ReplaceAll(frozen, " ", "\u00a0"),
		"in whole hertz":  strings.ReplaceAll(frozen, "890.0", "890"),
	} {
		if got, err := Read(strings.NewReader(text)); err != nil || !reflect.DeepEqual(got, three) {
			t.Errorf("%s: got %v, %v", name, got, err)
		}
	}
}

func TestText(t *testing.T) {
	if text, err := three.Text(); err != nil || string(text) != frozen {
		t.Errorf("got %s, %v", text, err)
	}
	if text, err := (Ring{three[0], {Nominal: 800}}).Text(); err == nil {
		t.Errorf("wrote a bell with no partials:\n%s", text)
	}
}

func TestTheFullestModelIsWithinTheLimits(t *testing.T) {
	b := Bell{Nominal: 800, Partials: slices.Repeat(three[0].Partials[:1], MostPartials), Noises: slices.Repeat(three[0].Noises, MostNoises)}
	if _, err := slices.Repeat(Ring{b}, int(ringing.MaxStage)).Text(); err != nil {
		t.Error(err)
	}
}

func TestFaultsAreNamed(t *testing.T) {
	with := func(old, new string) string { return strings.Replace(frozen, old, new, 1) }
	const partial, noise = "{ hertz = 252.6, level = -10.0, decay = 8.00 },", "{ low = 600, high = 1200, level = -18.0, decay = 1.25 },"
	for text, want := range map[string]string{
		"":                                      "it is not a model of bells",
		"format = 2\nwhat = 'Stedman Triples'":  "it is not a model of bells",
		"RIFF\x00\x01":                          "line 1: ",
		with("format = 1", "format = 2\nx = 1"): "it is of format 2, and this lookto reads only up to format 1",
		with("format = 1", ""):                  "it does not give its format",
		frozen[:strings.Index(frozen, "[[bell]] # 3")]:                "it describes 2 bells, but does not say so",
		frozen[:len(frozen)-30]:                                       "line 37: ",
		with("nominal = 890", "nomnal = 890"):                         `line 19: a model has no key "nomnal"`,
		with("decay = 8", "t60 = 8"):                                  `line 10: a model has no key "t60"`,
		with("1010.5", "1010,5"):                                      "line 7: ",
		with("1010.5", "'high'"):                                      "line 7: the value is of the wrong kind",
		with("nominal = 890.0", ""):                                   "bell 2: nominal must be given",
		with("level = 1.5", "level = 21"):                             "bell 3: level must be from -20 to 20 dB, not 21",
		with("601.2", "nan"):                                          "bell 1: partial 2: hertz must be from 20 to 20000 Hz, not NaN",
		with("decay = 6.00", "decay = -6"):                            "bell 2: partial 1: decay must be from 0.05 to 60 seconds, not -6",
		with("high = 4800", "high = 2400"):                            "bell 3: noise 2: high must be above low",
		with(partial, strings.Repeat(partial, 199)):                   "bell 1: it has 201 partials, and the limit is 200",
		with(noise, strings.Repeat(noise, 17)):                        "bell 1: it has 17 noises, and the limit is 16",
		"format = 1\nbells = 25\n" + strings.Repeat("[[bell]]\n", 25): "from 2 to 24 bells",
		strings.Repeat("k = 1\n", mostKeys+1):                         "limited to 17000 keys",
		frozen + strings.Repeat("#", largest):                         "limited to 1 MiB",
	} {
		if _, err := Read(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(frozen))
	f.Add([]byte("format=1\nbells=2\nbell=[{nominal=100,partials=[{hertz=20,decay=60}]},{nominal=1e4,partials=[{hertz=2e4,decay=0.05}]}]"))
	f.Fuzz(func(t *testing.T, text []byte) {
		ring, err := Read(bytes.NewReader(text))
		if err != nil {
			if strings.ContainsAny(err.Error(), "\n\x1b") {
				t.Errorf("the error %q is not fit for a terminal", err)
			}
		} else if err := ring.check(); err != nil {
			t.Errorf("took a ring that is past the limits: %v", err)
		}
	})
}
