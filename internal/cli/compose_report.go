package cli

import (
	"context"
	"fmt"
	"io"
	"strings"

	"lookto/internal/plaintext"
	"lookto/internal/sheet"
	"lookto/internal/what"
	"lookto/internal/words"
	"lookto/ringing"
)

// composedTouches is the JSON of compose: the touch that was picked, and the rest.
type composedTouches struct {
	composition
	Exhaustive bool          `json:"exhaustive"`
	Others     []composition `json:"others"`
}

type composition struct {
	Method  string   `json:"method"`
	Stage   int      `json:"stage"`
	Leads   string   `json:"leads"`
	Calling string   `json:"calling"`
	Bob     string   `json:"bob"`
	Single  string   `json:"single"`
	Changes int      `json:"changes"`
	Music   music    `json:"music"`
	Relaxed []string `json:"relaxed"`
	Credit  string   `json:"credit"`
	Score   float64  `json:"score"`
	Offset  int      `json:"offset"`
	First   string   `json:"first,omitempty"`
	Methods []string `json:"methods,omitempty"`
}

func compositionOf(found what.Composed) composition {
	m, leads := found.Composition.Methods[0], found.Spec.Leads
	if found.Spec.Method == nil && (found.Spec.Call == nil || leads == "") {
		leads = ringing.SpellLeads(found.Composition.Leads)
	}
	return composition{
		Method: found.Spec.What, Stage: int(m.Stage()), Leads: leads, Calling: found.Spec.Calling,
		Bob: what.CallNotation(m, ringing.Bobbed), Single: what.CallNotation(m, ringing.Singled), Changes: found.Proof.Changes,
		Music: musicOf(found.Proof), Relaxed: append([]string{}, found.Relaxed...), Credit: found.Credit,
		Score: found.Score, Offset: found.Composition.Offset, First: found.Spec.First, Methods: found.Spec.Method,
	}
}

// layOut returns the sheet of a touch or, if it is too long for one, the blocks that the search made it from.
func layOut(ctx context.Context, found what.Composed) (string, error) {
	if found.Proof.Changes > sheet.MostChanges {
		return fmt.Sprintf("%s %s\n\n%s", words.Number(found.Proof.Changes), plaintext.Printable(found.Title()), found.Layout()), nil
	}
	piece, err := what.Resolve(ctx, found.Spec, shelf{})
	if err != nil {
		return "", err
	}
	s, err := sheet.Of(ctx, piece, sheet.Options{})
	return s.String(), err
}

func (c composeCommand) report(ctx context.Context, found what.Composed, answers what.Answers) error {
	text, err := layOut(ctx, found)
	if err != nil {
		return err
	}
	text += "\n" + strings.Join(found.Summary(), "\n")
	if answers.Exhaustive {
		text += "\n" + answers.Certainty()
	}
	if c.Output != "" {
		err := writeTo(c.Output, 0, func(w io.Writer) error { return found.Spec.WriteTouch(w, text) })
		if err != nil || c.Output == standardOutput {
			return err
		}
	}
	if c.JSON {
		all := composedTouches{compositionOf(found), answers.Exhaustive, []composition{}}
		for _, other := range answers.Touches {
			if !other.Spec.Equal(found.Spec) {
				all.Others = append(all.Others, compositionOf(other))
			}
		}
		return printJSON(all)
	}
	text += "\nTo ring it: " + flagsToRing(found.Spec) + "\n"
	if c.Top != nil && *c.Top > 1 {
		text += listOf(answers)
	}
	_, err = fmt.Print(text)
	return err
}

// listOf returns a line for each answer, under the number that --pick takes.
func listOf(answers what.Answers) string {
	lines := []string{"", "The best that really differ, for --pick:"}
	for i, t := range answers.Touches {
		lines = append(lines, fmt.Sprintf("%3d. %s: %s", i+1, figuresOf(t),
			flagsToRing(what.Spec{Calling: t.Spec.Calling, Leads: t.Spec.Leads, Offset: t.Spec.Offset})))
	}
	return strings.Join(lines, "\n") + "\n"
}

// figuresOf returns a touch's score, length and runs.
func figuresOf(t what.Composed) string {
	return fmt.Sprintf("%.4f, %s, %s", t.Score, words.Count(t.Proof.Changes, "change"), words.Count(t.Proof.Music.Front+t.Proof.Music.Back, "run"))
}
