package compose_test

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"lookto/methods"
	"lookto/ringing"
	"lookto/ringing/compose"
)

func request(t testing.TB, name, length string) compose.Request {
	t.Helper()
	m, err := methods.BuiltIn().Find(name, 0)
	if notation, notNotation := ringing.ParseNotation(name, 8); notNotation == nil {
		m, err = ringing.NewMethod(name, "", notation), nil
	}
	if err != nil {
		t.Fatal(err)
	}
	l, err := compose.ParseLength(length, m.Stage())
	if err != nil {
		t.Fatal(err)
	}
	return compose.Request{Method: m, Length: l, Seed: 1}
}

// naiveProof rings a result change by change from the spelling of its places,
// and returns its length, or -1 if it is false or does not come round.
func naiveProof(c ringing.Composition) int {
	m := c.Methods[0]
	rounds := m.Stage().Rounds().String()
	row, counts, changes := []byte(rounds), map[string]int{}, 0
	size := len(m.Notation) / len(m.Calls)
	for i, lead := range c.Leads {
		notation, point := slices.Clone(m.Notation), m.Calls[i%len(m.Calls)]
		copy(notation[point.End-len(point.Changes(lead.Ending)):], point.Changes(lead.Ending))
		for _, change := range notation[i%len(m.Calls)*size:][:size] {
			for p := 0; p < len(row)-1; p++ {
				if !strings.Contains(change.String(), rounds[p:p+1]) {
					row[p], row[p+1] = row[p+1], row[p]
					p++
				}
			}
			counts[string(row)]++
			if changes++; i == len(c.Leads)-1 && string(row) == rounds {
				break
			}
		}
	}
	extent := 1
	for n := range min(len(row), 12) {
		extent *= n + 1
	}
	for _, count := range counts {
		if count < changes/extent || count > (changes+extent-1)/extent {
			return -1
		}
	}
	if string(row) != rounds || len(counts) != min(changes, extent) {
		return -1
	}
	return changes
}

func TestResultsAreTrueAndReadBack(t *testing.T) {
	for _, test := range []struct {
		name, length string
		least, most  int
	}{
		{"bob doubles", "quarter", 1260, 1260}, {"stedman doubles", "quarter", 1260, 1260}, {"grandsire doubles", "peal", 5040, 5040},
		{"bob minor", "quarter", 1260, 1260}, {"cambridge minor", "quarter", 1296, 1296}, {"kent minor", "peal", 5040, 5040},
		{"bob minor", "700-800", 700, 800}, {"bob minimus", "48", 48, 48},
		{"grandsire triples", "quarter", 1260, 1260}, {"stedman triples", "quarter", 1260, 1260}, {"erin triples", "200-300", 200, 300},
		{"grandsire triples", "peal", 5040, 5040}, {"stedman triples", "peal", 5040, 5040},
		{"cambridge major", "1250", 1250, 1250}, {"yorkshire major", "peal", 5000, 5400}, {"bristol major", "peal", 5000, 5400},
		{"london major", "quarter", 1250, 1440}, {"double norwich", "quarter", 1250, 1440},
		{"stedman caters", "peal", 5000, 5400}, {"grandsire cinques", "quarter", 1250, 1440}, {"cambridge royal", "quarter", 1250, 1440},
	} {
		result, err := compose.Search(t.Context(), request(t, test.name, test.length))
		if err != nil {
			t.Errorf("%+v: %v", test, err)
			continue
		}
		c := result.Composition
		if changes := naiveProof(c); changes < test.least || changes > test.most || changes != result.Proof.Changes {
			t.Errorf("%+v: %s is %d changes", test, result.Leads(), changes)
		}
		if leads, _ := ringing.ParseLeads(result.Leads()); !slices.Equal(leads, c.Leads) {
			t.Errorf("%+v: the leads %s do not read back", test, result.Leads())
		}
		if test.name != "bob minimus" && result.Calling() == "" {
			t.Errorf("%+v: %s has no calling", test, result.Leads())
		}
		if m := c.Methods[0]; m.Stage() >= 8 && !m.ByNumbers() {
			if leads, err := c.ParseCalling(result.Layout(), 0); !slices.Equal(leads, c.Leads) {
				t.Errorf("%+v: the layout does not read back (%v):\n%s", test, err, result.Layout())
			}
		}
	}
}

func TestWishesAreMetWhenTheyCanBe(t *testing.T) {
	for name, want := range map[string]string{"bob major": "[]", "yorkshire major": "[]", "bob minor": "[bobs only]"} {
		if result, _ := compose.Search(t.Context(), request(t, name, "peal")); fmt.Sprint(result.Relaxed) != want {
			t.Errorf("%s relaxes %v", name, result.Relaxed)
		}
	}
}

func TestAMethodWithAFalsePlainCourse(t *testing.T) {
	r := request(t, "-38-1456-56-16-12-58.34.1256-18,12", "quarter") // Normandy
	course, _ := ringing.Composition{Methods: []ringing.Method{r.Method}}.Touch()
	if proof, _ := ringing.Prove(t.Context(), course); proof.True {
		t.Fatal("the plain course is true")
	}
	if result, err := compose.Search(t.Context(), r); err != nil || naiveProof(result.Composition) < 1250 {
		t.Errorf("got %s, %v", result.Leads(), err)
	}
}

func TestWhenThereIsNothingItSaysWhy(t *testing.T) {
	for want, r := range map[string]compose.Request{
		"a lead is 32 changes":             request(t, "cambridge major", "7"),
		"reach only 480 of the 720 rows":   request(t, "little bob minor", "quarter"),
		"no extent of 120 was found":       request(t, "erin doubles", "quarter"),
		"plain course is only 14 changes;": request(t, "plain hunt triples", "quarter"),
	} {
		if _, err := compose.Search(t.Context(), r); !errors.Is(err, compose.ErrNotFound) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestTheSeedDecides(t *testing.T) {
	r := request(t, "yorkshire major", "quarter")
	first, _ := compose.Search(t.Context(), r)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	again, _ := compose.Search(t.Context(), r)
	r.Seed++
	other, _ := compose.Search(t.Context(), r)
	if first.Leads() != again.Leads() || first.Leads() == other.Leads() {
		t.Errorf("seed 1 gives %s and then %s, and seed 2 gives %s", first.Leads(), again.Leads(), other.Leads())
	}
}

func TestAChosenBellIsAffected(t *testing.T) {
	r := request(t, "bob major", "100-200")
	r.Affect = 8
	result, err := compose.Search(t.Context(), r)
	if calling := result.Calling(); err != nil || !strings.ContainsAny(calling, "IBFT") {
		t.Errorf("the tenor is unaffected by %q, %v", calling, err)
	}
}

// countdown is cancelled once it has been asked about it so many times.
type countdown struct {
	context.Context
	left chan struct{}
}

func (c countdown) Err() error {
	if _, more := <-c.left; !more {
		return context.Canceled
	}
	return nil
}

func TestASearchCanBeCancelled(t *testing.T) {
	ctx := countdown{t.Context(), make(chan struct{}, 50)}
	for range cap(ctx.left) {
		ctx.left <- struct{}{}
	}
	close(ctx.left)
	if _, err := compose.Search(ctx, request(t, "erin triples", "peal")); err != context.Canceled {
		t.Errorf("got %v", err)
	}
}

func TestBadLengths(t *testing.T) {
	for _, text := range []string{"", "0", "long", "300-200", "-5", "99999999999"} {
		if length, err := compose.ParseLength(text, 8); err == nil {
			t.Errorf("%q is read as %v", text, length)
		}
	}
}

func Example() {
	method, _ := methods.BuiltIn().Find("cambridge minor", 0)
	result, _ := compose.Search(context.Background(), compose.Request{Method: method, Length: compose.Quarter()})
	fmt.Println(result.Proof.Changes, result.Proof.True)
	// Output: 1296 true
}
