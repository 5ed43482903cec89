package calling_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"lookto/methods"
	"lookto/ringing"
	"lookto/ringing/calling"
)

// Scripts and touch files hold callings in the grammar of ParseCalling, which compose prints too.
// "W/H" is left out: where a course end makes the touch false, the slash may only part the calls.
func TestWhatParseCallingReadsIsReadAlike(t *testing.T) {
	positions := []string{"H", "W", "M", "sH", "2H", "2sW", "h", "B", "/", "2/", "2(W H)", "(H /)x2", "3(M)", ",", "WH",
		"2 /", "3*H", "2x(W)", "2 (sM)", "(W)*2", "2 H", "SH", "sw", "I", "V", "F", "x", "H,W", "2(2(H) W)"}
	numbers := []string{"1", "2", "s3", "4", "s5", "6", "/", "/", "p7", "2(1 2 /)", ",", "S2", "1,2", "(3 /)x2", "2*(1 /)", "1/2"}
	random := rand.New(rand.NewPCG(1, 2))
	for title, items := range map[string][]string{
		"Plain Bob Major": positions, "Cambridge Surprise Maximus": positions, "Cambridge Surprise Minor": positions,
		"Grandsire Caters": numbers, "Stedman Triples": numbers, "Plain Bob Royal": numbers,
	} {
		m, err := methods.BuiltIn().Find(title, 0)
		if err != nil {
			t.Fatal(err)
		}
		c, compared := ringing.Composition{Methods: []ringing.Method{m}}, 0
		for range 400 {
			words := make([]string, 1+random.IntN(5))
			for i := range words {
				words[i] = items[random.IntN(len(items))]
			}
			text := strings.Join(words, " ")
			want, err := c.ParseCalling(text, 0)
			if err != nil {
				continue
			}
			compared++
			got, err := calling.Read(t.Context(), text, calling.Options{Methods: c.Methods, Style: calling.ByPositions})
			if err != nil || !slices.Equal(got.Composition.Leads, want) {
				t.Errorf("%s, %q: %s, %v; want %s", title, text, ringing.SpellLeads(got.Composition.Leads), err, ringing.SpellLeads(want))
			}
		}
		if compared < 20 {
			t.Errorf("%s: only %d callings were compared", title, compared)
		}
	}
}
