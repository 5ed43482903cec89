package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"lookto/internal/plaintext"
	"lookto/internal/words"
	"lookto/ringing"
)

// notes returns what the tables leave unsaid.
func (l *layout) notes() []string {
	notes := slices.Concat(l.callNotes(), l.startNotes(), l.methodNotes())
	for i, note := range notes {
		notes[i] = plaintext.Printable(note)
	}
	return notes
}

// callNotes defines each call that is used, unless it is the usual one.
func (l *layout) callNotes() (notes []string) {
	seen := map[string]bool{}
	for i, lead := range l.leads {
		key := line(l.leads[i : i+1]).key()
		if seen[key] {
			continue
		}
		seen[key] = true
		usual := ringing.NewMethod("", "", lead.method.Notation)
		for _, call := range lead.calls() {
			e, _ := usual.EndingOf(call.Name)
			if like, ok := usual.CallAt(lead.point, e); ok && like.End == call.End && slices.Equal(like.Changes, call.Changes) {
				continue
			}
			note := fmt.Sprintf("%s = %v", symbolOf(call), call.Changes)
			if call.End != lead.method.Calls[lead.point].End {
				note += fmt.Sprintf("@%d", call.End)
			}
			if !slices.Contains(notes, note) {
				notes = append(notes, note)
			}
		}
	}
	return notes
}

func (l *layout) startNotes() (notes []string) {
	const snap = 2
	first, last := l.leads[0], l.leads[len(l.leads)-1]
	if !first.before.IsRounds() {
		notes = append(notes, fmt.Sprintf("Start from %v.", first.before))
	}
	family := first.method.Class().Family
	dodges := family == ringing.TrebleBob || family == ringing.Surprise || family == ringing.Delight
	switch row := l.Offset + 3; { // Stedman's lead begins after the third row of a quick six
	case l.Offset > 0 && l.isStedman():
		ordinal := strings.Fields("first second third fourth fifth last")[row%six]
		notes = append(notes, fmt.Sprintf("Start at the %s row of a %s six.", ordinal, []string{"quick", "slow"}[row/six%2]))
	case l.Offset == snap && dodges:
		notes = append(notes, "Snap start.")
	case l.Offset > 0:
		notes = append(notes, fmt.Sprintf("Start %s into the lead.", words.Count(l.Offset, "change")))
	}
	if last.short && last.to-last.from == snap && len(l.leads) > 1 && dodges {
		notes = append(notes, "Snap finish.")
	}
	return notes
}

func (l *layout) methodNotes() (notes []string) {
	for i, code := range l.codes {
		notes = append(notes, code+" = "+titleOf(l.Methods[i]))
	}
	return notes
}

// titleOf gives the whole notation of a method that has no name.
func titleOf(m ringing.Method) string {
	if m.Name == "" {
		return fmt.Sprintf("%v on %d", m.Notation, m.Stage())
	}
	return m.Title
}

// sharing says how spliced is shared among its methods, as in "448 Cambridge, 224 Yorkshire; 5 com; atw."
func sharing(touch *ringing.Touch) string {
	splicing, methods := touch.Splicing(), touch.Composition().Methods
	var shares []string
	for _, share := range splicing.Methods {
		m := methods[slices.IndexFunc(methods, func(m ringing.Method) bool { return m.Title == share.Title })]
		shares = append(shares, fmt.Sprint(share.Changes, " ", cmp.Or(m.Name, m.Title)))
	}
	text := fmt.Sprintf("%s; %d com", strings.Join(shares, ", "), splicing.ChangesOfMethod)
	if splicing.AllTheWork {
		text += "; atw"
	}
	return plaintext.Printable(text + ".")
}

// CodesOf gives each method its initial or, if that is shared, its initial and a small letter.
func CodesOf(methods []ringing.Method) (codes []string) {
	const alphabet = "abcdefghijklmnopqrtuvwxyz" // with no s, which is a single
	initial := func(m ringing.Method) rune {
		for _, r := range strings.ToUpper(m.Name) {
			if 'A' <= r && r <= 'Z' {
				return r
			}
		}
		return 'A'
	}
	for _, m := range methods {
		var choices []string
		if !slices.ContainsFunc(methods, func(other ringing.Method) bool { return other.Title != m.Title && initial(other) == initial(m) }) {
			choices = []string{string(initial(m))}
		}
		for _, capital := range string(initial(m)) + strings.ToUpper(alphabet) {
			for _, r := range m.Name + alphabet {
				if unicode.IsLower(r) && strings.ContainsRune(alphabet, r) {
					choices = append(choices, string(capital)+string(r))
				}
			}
		}
		codes = append(codes, choices[slices.IndexFunc(choices, func(code string) bool { return !slices.Contains(codes, code) })])
	}
	return codes
}
