package calling_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"lookto/methods"
	"lookto/ringing"
	"lookto/ringing/calling"
)

var library = methods.BuiltIn()

// optionsFor rings one method, or leaves the text to name its own.
func optionsFor(t testing.TB, title string) calling.Options {
	c := calling.Options{Find: library.Find}
	if title != "" {
		m, err := library.Find(title, 0)
		if err != nil {
			t.Fatal(err)
		}
		c.Methods = []ringing.Method{m}
	}
	return c
}

// outcome is the length and the verdict with how it was read, or else the text at fault and the reason.
func outcome(t testing.TB, text string, c calling.Options) string {
	reading, err := calling.Read(t.Context(), text, c)
	if fault, ok := errors.AsType[*ringing.SyntaxError](err); ok {
		return fmt.Sprintf("<%s> %v", fault.Text[fault.Start:fault.End], err)
	} else if err != nil {
		return err.Error()
	}
	touch, err := reading.Composition.Touch()
	if err != nil {
		return err.Error()
	}
	proof, err := ringing.Prove(t.Context(), touch)
	if err != nil {
		t.Fatal(err)
	}
	verdict := "true"
	if !proof.Round() {
		verdict = "not round"
	} else if !proof.True {
		verdict = "false"
	}
	return strings.TrimSpace(fmt.Sprint(proof.Changes, " ", verdict, " ", strings.Join(reading.How, " ")))
}

const middleton = "5600 Cambridge Surprise Major\n23456  M  W  H\n43652  -\n56234  -  -\n23564     -  -\n52364        -\n35264        -\n5 part\n"

// An example wants an outcome, or the start of one if that ends in "…".
type example struct{ method, text, want string }

var forms = []example{
	{"", middleton, "5600 true"},
	{"", "\ufeff" + strings.NewReplacer("\n", "\r\n", "-", "—", " ", "\u00a0").Replace(middleton), "5600 true"},
	{"", "Middleton's\n5,600 Cambridge Surprise Major (No. 1)\nCharles Middleton\n\nM  W  H  23456\n--------------\n2  2  3  35264\n--------------\nFour times repeated.\n", "5600 true"},
	{"", "5600 Cambridge Surprise Major\n2M 2W 3H, 5 parts", "5600 true"},
	{"", "5600 Cambridge Surprise Major\n23456 M W H\n35264 2 2 3", "5600 true It gives no number of parts…"},
	{"", "5056 Cambridge Surprise Major\n23456  B  M  W  H\n35264  x        3\n56342     2  2  3  A\n23456        3A\n", "5056 true"},
	{"", "5600 Cambridge Surprise Major\n23456  M  W  H\n43652  -        |\n56234  -  -     | A\n35264     -  3  |\n23456     4A", "5600 true"},
	{"", "5600 Cambridge Surprise Major\n23456 M W H\n43652 - A\n56234 - -\n35264 - 3\n23456 4A", "5600 true Its calls were not lined up…"},
	{"", "5600 Cambridge Surprise Major\n5A\nA = 2M 2W 3H", "5600 true"},
	{"", "5152 Cambridge Surprise Major\n5(2M 2W [3H])", "<5152> it has 5,600 changes, not 5,152 as printed"},
	{"", "5152 Cambridge Surprise Major\n23456  M  W  H\n35264  2  2  3*\n5 part.\n* Omit in the last part.", "5152 true"},
	{"", "5152 Cambridge Surprise Major\n23456\tM\tW\tH\n35264\t2\t2\t[3]¹\n5 part.\n¹ Include in parts 1-4.", "5152 true"},
	{"", "720 Plain Bob Minor\n23456  W  H\n45236  -  -\n34256  -  *\n6 part, calling s for * half-way and end.", "720 true A mark by itself was read as no call…"},
	{"", "720 Plain Bob Minor\nW H W\nRepeat five times, adding a single half-way and end.", "720 true"},
	{"", "720 Plain Bob Minor\n23456  W  H\n45236  -  -\n34256  -  [s]1\n6 part.\n1 Include in parts 3 and 6.", "720 true…"},
	{"", "672 Bristol Surprise Major\n2345678\tI\n3542678\t-\n3 part", "672 true It agrees with what is printed only with far calls…"},
	{"bristol major", "3(xI)\nx = 16", "672 true"},
	{"bristol major", "I\n3 part; 6ths place calls", "672 true"},
	{"bob major", "Wrong, Home, Wrong, Home", "224 true"},
	{"bob doubles", "In, Out, Make", "120 true"},
	{"bob doubles", "in out make", "120 true"},
	{"bob doubles", "OMI", "120 true"},
	{"bob major", "ssH", "224 true"},
	{"bob major", "single at Home and single Home", "224 true"},
	{"bob major", "2(X.S)", "336 not round"},
	{"bob major", "2{-5(p)-} # wrong and home\n", "224 true"},
	{"bob major", "P[-]P[-]PPPP, 7 parts", "672 true"},
	{"bristol major", "In/V", "256 not round A slash between two positions was read as only parting them."},
	{"stedman triples", "2(4s /)", "168 true"},
	{"stedman triples", "H H", "168 true A number that does not come after…"},
	{"stedman triples", "2314567  S  H  L  Q\n3214657     x\nRepeat.", "168 true"},
	{"stedman triples", "5.6 5.6", "168 true A number that does not come after…"},
	{"cambridge major", "2(h2 /)", "448 not round"},
	{"grandsire triples", "234567\n752634  1\n467352  1\n234567  1\n", "42 true…"},
	{"", "120 Grandsire Doubles\n2(pbpbps)", "120 true"},
	{"", "672 Spliced Surprise Major (2m)\n23456\tH\tMethods\n42356\t–\tCCCYYYY.\n3 part.\nContains 384 Yorkshire; 288 Cambridge; 5 com.", "672 true"},
	{"", "672 Spliced Surprise Major\n3(CCCYYYY.)", "672 true C was taken to be Cambridge Surprise Major. Y was…"},
	{"", "224 Spliced Surprise Major\n2345678 Cambridge\n5738264 Yorkshire\n7 part", "224 true"},
	{"", "224 Spliced Surprise Major\nCambridge\nYorkshire\nCambridge\nCambridge\nYorkshire\nYorkshire\nCambridge", "224 true"},
	{"yorkshire major", middleton, "5600 true Its title is Cambridge Surprise Major, but…"},
}

var faults = []example{
	{"", strings.Replace(middleton, "23564", "25364", 1), "<25364> course 3 ends 23564, not 25364 as printed"},
	{"", strings.Replace(middleton, "5600", "5056", 1), "<5056> it has 5,600 changes, not 5,056 as printed"},
	{"", strings.Replace(middleton, "5 part", "5 part; whistle at the end", 1), "<whistle at the end> this is not understood…"},
	{"", middleton + "Swap the tenors", "<w> expected -, s…"},
	{"", middleton + "Omit [3] in part 2", "<Omit [3] in part 2> no call is marked for this footnote"},
	{"", "23456 M W H\n35264 2 2 3", "it does not say what is rung…"},
	{"cambridge major", "23456 M W H\n35264 2 2 [3]\n5 part", "<[> no footnote says…"},
	{"cambridge major", "23456 M W H\n35264 2 2 [3]1\n5 part\n1 Omit in part 6", "<1 Omit in part 6> there is no part 6: it has 5"},
	{"cambridge major", "23456 M W H\n43652 -\n65423 - -", "<65423> course 2 ends 56234, not 65423 as printed"},
	{"cambridge major", "A\nA = W B\nB = A H", "<B> B is defined by way of itself…"},
	{"cambridge major", "99999(99999(H))", "<99999(99999(H))> a touch is limited…"},
	{"cambridge major", "é W Q", "<é> expected a calling position…"},
	{"bob major", "In Out Make", "<M> expected a calling position…"},
	{"cambridge major", "W H 3", "<> expected a calling position…"},
	{"stedman cinques", "1 19 (18)", "<19> 19 does not fit in this course of 18, after 1"},
	{"", "672 Spliced Surprise Major\nCCC[W]YYYY[H]", "<C[W]> this call leaves bell 8 in place …"},
}

func TestExamples(t *testing.T) {
	for _, e := range append(forms, faults...) {
		got := outcome(t, e.text, optionsFor(t, e.method))
		if start, cut := strings.CutSuffix(e.want, "…"); got != e.want && !(cut && strings.HasPrefix(got, start)) {
			t.Errorf("%q:\n got %s\nwant %s", e.text, got, e.want)
		}
	}
}

func TestReadStopsWhenItsContextEnds(t *testing.T) {
	const text = "1000(W M H)"
	options := optionsFor(t, "bob major")
	if _, err := calling.Read(t.Context(), text, options); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := calling.Read(ctx, text, options); err != context.Canceled {
		t.Errorf("got %v, want %v", err, context.Canceled)
	}
}

func FuzzRead(f *testing.F) {
	titles := []string{"", "cambridge major", "stedman triples", "grandsire caters", "bob minor", "bristol major"}
	var options []calling.Options
	for _, title := range titles {
		options = append(options, optionsFor(f, title))
	}
	for i, e := range append(forms, faults...) {
		f.Add(e.text, uint8(0))
		f.Add(e.text, uint8(i))
	}
	f.Fuzz(func(t *testing.T, text string, which uint8) {
		c := options[int(which)%len(options)]
		c.Style = calling.Style(which / 8 % 3)
		calling.GuessStyle(text)
		reading, err := calling.Read(t.Context(), text, c)
		if fault, ok := errors.AsType[*ringing.SyntaxError](err); ok {
			fault.Caret()
		}
		if err == nil && len(reading.Composition.Leads) == 0 {
			t.Fatalf("%q was read as no leads", text)
		}
	})
}

func BenchmarkReadPeal(b *testing.B) {
	collapsed := strings.Join(strings.FieldsFunc(middleton, func(r rune) bool { return r == ' ' }), " ")
	for name, text := range map[string]string{"columns": middleton, "collapsed": collapsed, "misprinted": strings.Replace(collapsed, "5600", "5056", 1)} {
		b.Run(name, func(b *testing.B) {
			c := optionsFor(b, "")
			for b.Loop() {
				outcome(b, text, c)
			}
		})
	}
}

// BenchmarkReadGrowth reads tables in which every line may be read in three ways.
func BenchmarkReadGrowth(b *testing.B) {
	for _, lines := range []int{100, 1000, 10_000} {
		b.Run(fmt.Sprint(lines), func(b *testing.B) {
			c, text := optionsFor(b, "bob minor"), "23456 M W H\n"+strings.Repeat("23456 3\n", lines)
			for b.Loop() {
				if _, err := calling.Read(b.Context(), text, c); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
