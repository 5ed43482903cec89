package words

import "testing"

func TestWords(t *testing.T) {
	for got, want := range map[string]string{
		Number(999):                         "999",
		Number(-123456):                     "-123,456",
		Count(1, "row"):                     "1 row",
		Count(5040, "change"):               "5,040 changes",
		List([]string{"a"}, "or"):           "a",
		List([]string{"a", "b", "c"}, "or"): "a, b or c",
		Time(25.4):                          "0:25",
		Time(3599.6):                        "1:00:00",
		Time(10 * day):                      "about 10 days",
		Time(38 * year):                     "about 38 years",
		Time(5.6e16 * year):                 "about 56 quadrillion years",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestNearest(t *testing.T) {
	names := []string{"wells", "woodall", "plain-changes"}
	for text, want := range map[string]string{"Woodal": "woodall", "plian changes": "plain-changes", "stedman": "", "": ""} {
		if got, _ := Nearest(text, names); got != want {
			t.Errorf("Nearest(%q) = %q, want %q", text, got, want)
		}
	}
}
