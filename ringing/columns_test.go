package ringing

import (
	"errors"
	"testing"
)

const middleton = `5600 Cambridge Surprise Major
23456   M  W  H
---------------
43652   -
56234   -  -
23564      –  –
52364         -
35264         -
Repeat four times.
`

func TestCompositionsInColumns(t *testing.T) {
	c := Composition{Methods: []Method{method(t, 8, cambridgeMajor)}}
	for text, want := range map[string]string{
		middleton:                              "5600 5600 12345678",
		"M W H\r\n2 2 3\r\n5 part\r\n":         "5600 5600 12345678",
		"M\tW\tH\t23456\n\t\t3\t23456\n":       "672 672 12345678",
		"M  W  H\n      ss":                    "448 440 12345678",
		"M  W  H\n-\n   -":                     "448 416 15463278",
		"M M W W\nH H H\n4(MMWWHHH)":           "5600 5600 12345678",
		"three-part\nB  M  W  H\n         -\n": "672 672 12345678",
	} {
		var err error
		if c.Leads, err = c.ParseCalling(text, 0); err != nil {
			t.Errorf("%q: %v", text, err)
		} else if got := measure(t, c); got != want {
			t.Errorf("%q is %s, want %s", text, got, want)
		}
	}
	for text, want := range map[string]string{
		"M    W    H\n  -":    "  ^ this is not under a calling position",
		"M  W  H\n-\n   q  -": "   ^ expected -, s or a number",
	} {
		_, err := c.ParseCalling(text, 0)
		checkCaret(t, text, err, want)
	}
}

func FuzzColumns(f *testing.F) {
	f.Add(middleton)
	f.Add("W\tH\ns-\t2x\nx3")
	m := method(f, 8, cambridgeMajor)
	f.Fuzz(func(t *testing.T, text string) {
		steps, ok, err := parseColumns(text, m)
		if syntax, is := errors.AsType[*SyntaxError](err); is {
			syntax.Caret()
		}
		if ok && err == nil && !steps[len(steps)-1].endsCourse() {
			t.Fatalf("%q stops in mid-course", text)
		}
	})
}
