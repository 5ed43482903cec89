package best

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"testing"

	"lookto/internal/slow"
	"lookto/methods"
	"lookto/ringing"
	"lookto/ringing/calling"
	"lookto/ringing/compose/internal/wish"
)

// A record is a problem from the examples and tests of Monument, by Ben White-Horne
// (github.com/kneasle/ringing), with the best calling that it records. The
// music is as near to Monument's as a scheme can say, and both are scored by it.
// Monument may leave methods out of spliced, so these have the ones that it rang.
type record struct {
	name, methods string
	min, max      int
	music         string
	calling       string
	parts         int
	wishes        func(*wish.Problem)
}

const (
	majorMusic = "runs 5678* 8765* 6578* *5678 *8765 *6578 13572468=3 75312468=3 *87@back=-0.7"
	littleRuns = " 23456*=3 65432*=3 34567*=3 76543*=3 *23456=3 *65432=3 *34567=3 *76543=3"
	eight      = "Cambridge,Yorkshire,Lincolnshire,Superlative,Pudsey,Rutland,Bristol,London"
)

func free(p *wish.Problem) { p.TenorsTogether = false }

func partHead(text string, more ...func(*wish.Problem)) func(*wish.Problem) {
	return func(p *wish.Problem) {
		p.PartHead = must(ringing.ParseRow(text))
		for _, wish := range more {
			wish(p)
		}
	}
}

var records = []record{
	{"Yorkshire quarter", "Yorkshire Surprise Major", 1250, 1350, majorMusic, "sHsWHBHsMsMsHBHBsH", 1, nil},
	{"Bristol Royal peal", "Bristol Surprise Royal", 5000, 5200, "runs", "MHsWsMMsMsWMHsWsMMHWWsWW", 1, nil},
	{"Yorkshire Maximus 1584", "Yorkshire Surprise Maximus", 1584, 1584, "runs *7890ET=-2 TE0987*=-2 7890ET*=-2 *TE0987=-2 *567890ET *657890ET *TE@back=-0.7" + littleRuns, "MMM", 1, nil},
	{"Yorkshire Maximus 1056", "Yorkshire Surprise Maximus", 1056, 1056, "runs", "sHsH", 1, nil},
	{"Yorkshire Royal", "Yorkshire Surprise Royal", 600, 800, "runs *67890=-1 67890*=-1 *09876=-1 09876*=-1 *567890 *657890 *09@back=-0.7" + littleRuns, "sHsH", 1, nil},
	{"Yorkshire 448", "Yorkshire Surprise Major", 448, 448, "runs", "sHsH", 1, nil},
	{"Bristol short", "Bristol Surprise Major", 1, 300, majorMusic, "sHHHsHHH", 1, nil},
	{"Norwich", "Norwich Surprise Minor", 1, 300, "runs *56=0.2 *65@back=-0.5 135246=3 531246=3 342516=3 142536=3", "HFIH", 1, free},
	{"Plain Bob Triples", "Plain Bob Triples", 1, 150, "runs *567 1357246=3 7531246=3 *46=0.2", "sMsWsFsH", 1, free},
	{"Plain Bob Caters", "Plain Bob Caters", 144, 288, "runs", "sHsH", 1, nil},
	{"Plain Bob Cinques", "Plain Bob Cinques", 220, 440, "runs", "sHsH", 1, nil},
	{"Bristol Royal far calls", "Bristol Surprise Royal", 1, 2000, "runs *67890=-0.8 67890*=-0.8 *09876=-0.8 09876*=-0.8 *23456=2 23456*=2 *65432=2 65432*=2", "VBIV", 2,
		partHead("1452367890", func(p *wish.Problem) { p.Methods[0] = must(p.Methods[0].WithFarCalls()) })},
	{"Yorkshire three-part", "Yorkshire Surprise Major", 1, 2000, "runs 5678* 8765* 6578* *5678 *8765 *6578", "WHW", 3,
		partHead("14235678", func(p *wish.Problem) { p.Fixed = []ringing.Bell{6} })},
	{"Bristol six-part", "Bristol Surprise Major", 5000, 5200, majorMusic, "sMMsMBsWWsWHHsMMsMWsH", 6, partHead("13426578")},
	{"Plain Bob cyclic", "Plain Bob Major", 672, 672, majorMusic, "bbpppp", 7, partHead("18234567", free)},
	{"spliced five-part", "Superlative,Pudsey", 5000, 5200, majorMusic, "PPP.S.PPPPP.SS.SSS.P.SSSSSS.P.PPPPPP.S.PPP", 5,
		partHead("15634278", func(p *wish.Problem) { p.BobsOnly, p.Splice, p.MaxEach = true, wish.Calls, 4000 })},
	{"spliced cyclic", "Yorkshire,Superlative,Cornwall,Lessness", 1250, 1350, majorMusic, "WEsES.YWs", 7,
		partHead("18234567", free, func(p *wish.Problem) { p.MaxEach = 448 })},
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// problemOf returns a problem with Monument's usual costs. Names with commas are of Surprise Major.
func problemOf(names string, least, most int, music string) wish.Problem {
	p := wish.Problem{Min: least, Max: most, Top: 1}
	for name := range strings.SplitSeq(names, ",") {
		if name != names {
			name += " Surprise Major"
		}
		p.Methods = append(p.Methods, must(methods.BuiltIn().Find(name, 0)))
	}
	p.Music = must(wish.ParseScheme(strings.Fields(music), p.Stage()))
	p.CallCost = func(e ringing.Ending) float64 { return []float64{0, 1.8, 2.3, 5}[e] }
	return p
}

func (r record) problem() wish.Problem {
	p := problemOf(r.methods, r.min, r.max, r.music)
	p.TenorsTogether = true
	if r.wishes != nil {
		r.wishes(&p)
	}
	return p
}

// monuments returns the judgment of Monument's calling.
func (r record) monuments(t testing.TB) wish.Judged {
	p := r.problem()
	about := calling.Options{Methods: p.Methods}
	if len(p.Methods) > 1 {
		codes := map[string]string{"Cornwall": "W", "Lessness": "E"}
		for _, m := range p.Methods {
			about.Codes = append(about.Codes, cmp.Or(codes[m.Name], m.Title[:1]))
		}
	}
	text := r.calling
	if r.parts > 1 {
		text = fmt.Sprintf("%d(%s)", r.parts, text)
	}
	reading, err := calling.Read(t.Context(), text, about)
	if err != nil {
		t.Fatal(err)
	}
	judged, err := p.Judge(t.Context(), reading.Composition)
	if err != nil {
		t.Fatal(err)
	}
	return judged
}

// bestOf returns the best that a search offers. Every offer must meet the wishes.
func bestOf(t testing.TB, p wish.Problem, engine wish.Engine) (best wish.Judged, exhausted bool) {
	t.Helper()
	best.Score = hopeless
	exhausted, err := engine(t.Context(), p, func(c wish.Candidate) {
		judged, err := p.Judge(context.Background(), c.Composition)
		if err != nil {
			t.Errorf("offered %v: %v", c.Composition.Leads, err)
		} else if judged.Score > best.Score {
			best = judged
		}
	})
	if err != nil {
		t.Fatal(err)
	}
	return best, exhausted
}

func TestEqualsMonument(t *testing.T) {
	slow.Test(t)
	for _, r := range records {
		t.Run(r.name, func(t *testing.T) {
			theirs := r.monuments(t)
			problems := []wish.Problem{r.problem()}
			if r.min < theirs.Proof.Changes*9/10 { // a shorter touch wins too easily
				same := r.problem()
				same.Min, same.Max = theirs.Proof.Changes, theirs.Proof.Changes
				problems = append(problems, same)
			}
			for _, p := range problems {
				ours, _ := bestOf(t, p, Search)
				t.Logf("from %d to %d changes: %.6f, and Monument's calling %.6f", p.Min, p.Max, ours.Score, theirs.Score)
				if ours.Score < theirs.Score-1e-9 {
					t.Error("Monument's is better")
				}
			}
		})
	}
}

func BenchmarkMonument(b *testing.B) {
	for _, r := range records {
		b.Run(r.name, func(b *testing.B) {
			report(b, r.problem())
			theirs := r.monuments(b)
			b.ReportMetric(theirs.Score, "their-score")
			b.ReportMetric(float64(theirs.Proof.Music.Front+theirs.Proof.Music.Back), "their-runs")
		})
	}
}

func BenchmarkSpliced(b *testing.B) {
	quarter := problemOf("Cambridge,Yorkshire,Superlative,Bristol", 1250, 1350, majorMusic)
	quarter.TenorsTogether, quarter.MinEach, quarter.MaxEach = true, 288, 352
	peal := problemOf(eight, 5000, 5200, majorMusic)
	peal.AllTheWork = true
	eightQuarter := problemOf(eight, 1250, 1350, majorMusic)
	eightQuarter.TenorsTogether, eightQuarter.MinEach, eightQuarter.MaxEach, eightQuarter.Splice = true, 112, 224, wish.Calls
	eightQuarter.PartHead = must(ringing.ParseRow("12435678"))
	b.Run("quarter of four", func(b *testing.B) { report(b, quarter) })
	b.Run("two-part quarter of eight", func(b *testing.B) { report(b, eightQuarter) })
	b.Run("all the work of eight", func(b *testing.B) { report(b, peal) })
}

func report(b *testing.B, p wish.Problem) {
	var best wish.Judged
	var exhausted bool
	for b.Loop() {
		best, exhausted = bestOf(b, p, Search)
	}
	b.ReportMetric(best.Score, "score")
	b.ReportMetric(float64(best.Proof.Music.Front+best.Proof.Music.Back), "runs")
	b.ReportMetric(float64(best.Parts), "parts")
	if exhausted {
		b.ReportMetric(1, "exhausted")
	}
}
