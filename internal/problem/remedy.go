package problem

import "lookto/internal/words"

// A Remedy is a way out of a problem that is not done alike on the command line
// and in the window. Advice that reads the same in both needs no Remedy.
type Remedy interface {
	// String returns the plain wording, for a reader who has no words of its own for it.
	String() string
	isRemedy()
}

// An Action is a remedy with no details. Its value is its plain wording.
type Action string

// The actions.
const (
	GiveStage      Action = "give the whole title, or the number of bells"
	GiveFileStage  Action = "put the number in its name, as in S8"
	DropBells      Action = "leave out the number of bells"
	DropOneStage   Action = "leave out the number of bells, or the stage from its name"
	GiveCalls      Action = "give it a bob or a single"
	GiveSpliced    Action = `such as C="Cambridge Major" and Y=Yorkshire, with the leads 3(CY.)`
	GiveAnotherRow Action = "name another row"
	NoCover        Action = "ring it without a cover"
	UseAsBells     Action = "choose it as the bells to ring"
	HearIt         Action = "have it heard, to find what was rung"
	ProvePart      Action = "prove a part"
	SearchMethods  Action = "a search of the library lists the methods"
	FetchMethods   Action = "the Central Council's whole library has many more"
)

func (a Action) String() string { return string(a) }
func (Action) isRemedy()        {}

// An Excerpt is the remedy for a piece that is too long: to take only some of its rows.
type Excerpt struct {
	Most    int // how many rows would fit; zero if that is not known
	Example int // a sensible number of them; zero for no example
}

func (e Excerpt) String() string {
	if e.Most == 0 {
		return "take an excerpt"
	}
	return "take an excerpt of up to " + words.Count(e.Most, "row")
}

func (Excerpt) isRemedy() {}
