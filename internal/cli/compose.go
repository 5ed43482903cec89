package cli

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"time"

	"github.com/alecthomas/kong"

	"lookto/internal/safefile"
	"lookto/internal/what"
	"lookto/ringing/compose"
)

type composeCommand struct {
	Name    string   `arg:"" name:"name" help:"A method's title, place notation, or spliced."`
	Length  string   `default:"quarter" placeholder:"quarter|peal|N|N-M" help:"How many changes; a quarter unless given."`
	Bells   *int     `placeholder:"N" help:"How many bells change, from 2 to 24."`
	Method  []string `placeholder:"C=TITLE" sep:"none" help:"A method of spliced, and its letter. Give one for each."`
	Bob     string   `placeholder:"NOTATION" help:"What a bob does, if not the usual."`
	Single  string   `placeholder:"NOTATION" help:"What a single does, if not the usual."`
	Call    []string `placeholder:"NAME=NOTATION[@CHANGE]" sep:"none" help:"A further call that may be used, as in x=16. Give one for each."`
	First   string   `placeholder:"ROW" help:"Start at this row, and come back to it."`
	Offset  *int     `type:"offset" placeholder:"N|any" help:"Start N changes into the lead, or wherever is best; 2 is the backstroke snap."`
	GoAt    string   `placeholder:"hand|back" help:"The stroke of the first change; handstroke unless given."`
	Covers  *int     `placeholder:"N" help:"How many bells ring behind, in the touch file that is saved."`
	Seed    *int64   `placeholder:"N" help:"Another number may give another touch; 1 unless given."`
	Seconds *float64 `placeholder:"N" help:"Go on for this long, looking for a better one; 0 takes the first true touch. Ctrl-C stops early, with the best so far."`
	Output  string   `short:"o" placeholder:"FILE" help:"Also save it as a touch file."`
	what.Wishes
	jsonFlag
}

func (composeCommand) Help() string {
	return `The exit code is 1 if no touch is found, and the message says which wish stood in the way.

Examples:

	lookto compose "yorkshire major" --length peal -o peal.toml
	lookto compose "grandsire triples" --length 200-300 --top 3
	lookto compose "cambridge major" --tenors together --music runs --music "*6578=2"
	lookto compose spliced --method C="cambridge major" --method Y=yorkshire --balance 500-800`
}

func (c composeCommand) spec() what.Spec {
	return what.Spec{
		What: c.Name, Length: c.Length, Bells: c.Bells, Method: c.Method, Bob: c.Bob, Single: c.Single, Call: c.Call,
		First: c.First, Offset: c.Offset, GoAt: c.GoAt, Covers: c.Covers, Seed: c.Seed, Wishes: c.Wishes,
	}
}

func (c composeCommand) Run(ctx context.Context) error {
	const longest = 24 * time.Hour
	if c.Seconds != nil && !(*c.Seconds >= 0 && *c.Seconds <= longest.Seconds()) {
		return fmt.Errorf("--seconds must be from 0 to %.0f", longest.Seconds())
	}
	if c.Output != "" && c.Output != standardOutput {
		if err := safefile.CheckRoom(c.Output, 0); err != nil {
			return err
		}
	}
	answers, err := c.search(ctx)
	var found what.Composed
	if err == nil {
		found, err = answers.Picked(c.spec())
	}
	if errors.Is(err, compose.ErrNotFound) {
		tell(err)
		return errNo
	} else if err != nil {
		return err
	}
	return c.report(context.WithoutCancel(ctx), found, answers) // an interrupt ends only the search
}

// search goes on for as long as --seconds says, and shows how it is doing.
func (c composeCommand) search(ctx context.Context) (what.Answers, error) {
	if c.Seconds != nil && *c.Seconds == 0 {
		return what.ComposeFirst(ctx, c.spec(), shelf{})
	}
	var longer <-chan struct{}
	if c.Seconds != nil {
		timer, stop := context.WithTimeout(ctx, time.Duration(*c.Seconds*float64(time.Second)))
		defer stop()
		longer = timer.Done()
	}
	show, wipe := showStatus()
	defer wipe()
	return what.ComposeBest(ctx, c.spec(), shelf{}, longer, func(better what.Answers) {
		show(fmt.Sprintf("Best so far: %s. Ctrl-C takes it.", figuresOf(better.Touches[0])))
	})
}

// decodeOffset reads an offset, which is a number or "any".
func decodeOffset(ctx *kong.DecodeContext, target reflect.Value) error {
	token, err := ctx.Scan.PopValue("offset")
	if err != nil {
		return err
	}
	offset, err := what.ParseOffset(token.String())
	target.Set(reflect.ValueOf(&offset))
	return err
}
