package wording

import (
	"context"
	"errors"
	"os"
	"strings"
	"testing"

	"lookto/audio"
	commandline "lookto/internal/cli/wording"
	"lookto/internal/export"
	"lookto/internal/paper"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/methods"
	"lookto/render/diagram"
	"lookto/ringing"
)

type builtIn struct{}

func (builtIn) Methods() (*methods.Library, error) { return methods.BuiltIn(), nil }

// A refusal is how an error ends on the command line and in the window.
type refusal struct{ flags, labels string }

func (want refusal) check(t *testing.T, err error) {
	t.Helper()
	if err == nil {
		t.Errorf("no error, want %q", want.flags)
		return
	}
	if got := commandline.Of(err); !strings.HasSuffix(got, want.flags) {
		t.Errorf("the command line says %q, want %q", got, want.flags)
	}
	if got := Of(err); !strings.HasSuffix(got, want.labels) || strings.Contains(got, "--") {
		t.Errorf("the window says %q, want %q", got, want.labels)
	}
}

func TestBadSpecs(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("--bob.toml", []byte("format = 1\nwhat = 'bob minor'\nbob = '18'"), 0o600); err != nil {
		t.Fatal(err)
	}
	const minor = "Plain Bob Minor"
	for _, c := range []struct {
		spec          what.Spec
		flags, labels string
	}{
		{what.Spec{What: minor, Bob: "18"},
			"--bob: there is no place 8 in Minor",
			"Bob: there is no place 8 in Minor"},
		{what.Spec{What: minor, Calling: "3H", Observe: new(7)},
			"--observe 7 names no bell of Plain Bob Minor: choose one from 1 to 6",
			"Observation bell 7 names no bell of Plain Bob Minor: choose one from 1 to 6"},
		{what.Spec{What: minor, Calling: "W Z"},
			"--calling: expected a calling position (one of HWMBIFVOTX), not 'Z'",
			"Expected a calling position (one of HWMBIFVOTX), not 'Z'"},
		{what.Spec{What: minor, First: "2143"},
			"--first 2143 has 4 bells, and needs all 6",
			"First row 2143 has 4 bells, and needs all 6"},
		{what.Spec{What: minor, Limit: "few"},
			`--limit must be a whole number, 0 or more, not "few"`,
			`The number of rows must be a whole number, 0 or more, not "few"`},
		{what.Spec{What: minor, Bells: new(8)},
			"not 8: leave out --bells, or the stage from its name",
			"not 8: change the number of bells, or leave the stage out of its name"},
		{what.Spec{What: "x16x16x16,12"},
			"place notation needs --bells, to say how many bells it is for",
			"Place notation needs the number of bells, to say how many bells it is for"},
		{what.Spec{What: "Erin Doubles", Calling: "1"},
			"--calling: Erin Doubles has no usual bob: give its place notation with --bob",
			"Erin Doubles has no usual bob: give its place notation with Bob"},
		{what.Spec{What: "grandsire"},
			"give the whole title, or the stage with --bells",
			"give the whole title, or the number of bells"},
		{what.Spec{What: "york major"},
			"`lookto methods update`, or More methods in the window, fetches the Central Council's whole library",
			"If not, More methods fetches the Central Council's whole library"},
		{what.Spec{What: "plain-changes", Offset: new(2)},
			"--offset does not apply to plain-changes: leave it out",
			"Offset does not apply to plain-changes: leave it out"},
		{what.Spec{What: what.CallChanges, To: "rounds"},
			"already: give --to another row",
			"already: name another row"},
		{what.Spec{What: what.Spliced},
			`such as --method C="Cambridge Major" --method Y=Yorkshire --leads "3(CY.)"`,
			`such as C="Cambridge Major" and Y=Yorkshire, with the leads 3(CY.)`},
		{what.Spec{What: what.Spliced, Method: []string{"P=" + minor, "C=Cambridge Surprise Major"}, Leads: "PC"},
			"--method C: Cambridge Surprise Major is on 8 bells, not 6: leave out --bells, or the stage from its name",
			"Method C: Cambridge Surprise Major is on 8 bells, not 6: change the number of bells, or leave the stage out of its name"},
		{what.Spec{What: "3.1.5.3", Bells: new(5), Length: "120"},
			"give it calls with --bob and --single",
			"give it calls with Bob and Single"},
	} {
		_, err := what.Resolve(context.Background(), c.spec, builtIn{})
		refusal{c.flags, c.labels}.check(t, err)
	}

	_, err := what.Resolve(context.Background(), what.Spec{What: "--bob.toml"}, builtIn{})
	if got, want := Of(err), "--bob.toml: Bob: there is no place 8 in Minor"; got != want {
		t.Errorf("a file's own name must be left alone: got %q, want %q", got, want)
	}
	if syntax, ok := errors.AsType[*ringing.SyntaxError](err); !ok || syntax.Text != "18" {
		t.Errorf("%q does not point into the bob", err)
	}
	_, err = what.Resolve(context.Background(), what.Spec{What: "Erin Doubles", Calling: "1"}, builtIn{})
	if syntax, ok := errors.AsType[*ringing.SyntaxError](err); !ok || syntax.Text != "1" {
		t.Errorf("%q does not point into the calling", err)
	}
}

func TestBadExports(t *testing.T) {
	piece, err := what.Resolve(context.Background(), what.First().On(24), builtIn{})
	if err != nil {
		t.Fatal(err)
	}
	sound := func(options tower.Options) error {
		_, err := export.NewSound(piece, options, audio.Format{Rate: 48000, Channels: 2})
		return err
	}
	_, undrawn := export.NewLine(piece, 0, diagram.LineStyle, paper.PDF)
	for _, c := range []struct {
		err           error
		flags, labels string
		tooLong       bool
	}{
		{sound(tower.Usual()), " rows with --from and --limit, such as --limit 5040", " rows", true},
		{undrawn, "take an excerpt with --from and --limit, such as --limit 720", "take an excerpt", true},
		{sound(tower.Options{Cover: new(true)}), "24 is the most: use --no-cover", "24 is the most: set Cover to Never", false},
		{sound(tower.Options{Rounds: -1}), "--rounds must be from 0 to 100000 whole pulls, not -1", "Pulls of rounds must be from 0 to 100000 whole pulls, not -1", false},
	} {
		refusal{c.flags, c.labels}.check(t, c.err)
		if got := export.TooLong(c.err); got != c.tooLong {
			t.Errorf("TooLong(%q) is %v", c.err, got)
		}
	}
}

func TestSentence(t *testing.T) {
	for text, want := range map[string]string{"": "", "été": "Été", "a\x1b[2J": `A\x1b[2J`, "\xffa": `\xffa`} {
		if got := Sentence(text); got != want {
			t.Errorf("Sentence(%q) is %q, want %q", text, got, want)
		}
	}
}
