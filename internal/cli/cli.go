// Package cli is the command line: a file for each command, and what they share.
package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/alecthomas/kong"

	"lookto/internal/cli/wording"
	"lookto/internal/console"
	"lookto/internal/plaintext"
	"lookto/internal/safefile"
	"lookto/internal/store"
	"lookto/internal/version"
	"lookto/internal/what"
	"lookto/ringing"
)

// The exit codes, which scripts rely on.
const (
	exitOK          = 0
	exitNo          = 1
	exitFailure     = 2
	exitInterrupted = 130
)

// errNo ends a command that has worked, and whose answer is no.
var errNo = errors.New("no")

type commands struct {
	Version kong.VersionFlag `help:"Print the version."`

	Bare    bareCommand    `cmd:"" default:"1" hidden:"" name:"window"`
	Open    openCommand    `cmd:"" help:"Open the window on WHAT."`
	Play    playCommand    `cmd:"" help:"Ring WHAT through the speaker, and print each row as it sounds."`
	Export  exportCommand  `cmd:"" help:"Write the sound of WHAT to a file."`
	Strike  strikeCommand  `cmd:"" help:"Write the sound of one blow to a file."`
	Rows    rowsCommand    `cmd:"" help:"Print the rows of WHAT."`
	Prove   proveCommand   `cmd:"" help:"Say whether WHAT is true and comes round."`
	Line    lineCommand    `cmd:"" help:"Draw the blue line of WHAT, as SVG, PNG or PDF."`
	Work    workCommand    `cmd:"" help:"Print a bell's work in WHAT, in ringers' words."`
	Compose composeCommand `cmd:"" help:"Find a true touch of a method."`
	Sheet   sheetCommand   `cmd:"" help:"Lay out the composition of WHAT, to call from or to send."`
	Locate  locateCommand  `cmd:"" help:"Say where a row stands in every order."`
	Race    raceCommand    `cmd:"" help:"Time the algorithms over every row."`

	Hear     hearCommand     `cmd:"" help:"Find what was rung in a recording of a real tower, and score it."`
	Striking strikingCommand `cmd:"" help:"Score the striking in a record of blows."`

	Methods methodsCommand `cmd:"" help:"Search the library of methods, and add to it."`

	Completion completionCommand `cmd:"" help:"Print a script that makes a shell complete lookto's commands."`
	Complete   completeCommand   `cmd:"" hidden:""`
}

const description = `lookto is a change-ringing simulator. With no command, it opens its window, on a file if one is named.

Examples:

	lookto
	lookto play plain-changes --bells 5 --cover
	lookto prove "cambridge major" --calling "5(2M 2W 3H)"
	lookto export plain-changes --bells 5 -o five.wav
	lookto export "yorkshire major" --length peal -o peal.flac`

// Main runs the command that args name, and returns the exit code. It must be
// called on the main goroutine, which the window needs.
func Main(args []string) int {
	ctx, stop := interruptible()
	defer stop()
	err := run(ctx, args)
	switch {
	case ctx.Err() != nil:
		if err != nil && !errors.Is(err, context.Canceled) {
			tell(err)
		}
		return exitInterrupted
	case err == nil || isClosedPipe(err):
		return exitOK
	case errors.Is(err, errNo):
		return exitNo
	}
	tell(err)
	console.Alert(plaintext.Printable(wording.Of(err)))
	return exitFailure
}

func run(ctx context.Context, args []string) error {
	parser, err := kong.New(new(commands),
		kong.Name("lookto"),
		kong.Description(description),
		kong.Vars{"version": "lookto " + version.Number},
		kong.WithHyphenPrefixedParameters(true),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, NoExpandSubcommands: true, WrapUpperBound: 100}),
		kong.Groups{"what": "Flags that shape WHAT:", "wishes": "Wishes for a touch that is composed:", "sound": "Flags that shape the sound:"},
		kong.NamedMapper("offset", kong.MapperFunc(decodeOffset)),
		kong.BindTo(ctx, (*context.Context)(nil)),
	)
	if err != nil {
		return err
	}
	if len(args) > 0 && args[0] == "help" {
		args = append(args[1:], "--help")
	}
	args, err = openIfFile(args, parser.Model)
	if err != nil {
		return err
	}
	command, err := parser.Parse(guardHyphens(args, parser.Model))
	if err != nil {
		return usageError(err)
	}
	store.Open() // which reserves its files, even from a command that reads none of them
	if err := safefile.Check(safefile.StandardOutput); err != nil {
		return err
	}
	return command.Run()
}

// usageError points to the help of the command that was misused.
func usageError(err error) error {
	help := "lookto --help"
	if misuse, ok := errors.AsType[*kong.ParseError](err); ok && misuse.Context != nil {
		if command := misuse.Context.Selected(); command != nil && !command.Hidden {
			help = command.FullPath() + " --help"
		}
	}
	return fmt.Errorf("%w (see %s)", err, help)
}

// interruptible returns a context that Ctrl-C cancels. A command that cannot
// notice, being stuck on a full pipe, is ended a little later all the same.
func interruptible() (context.Context, func()) {
	const grace = 5 * time.Second
	signal.Ignore(syscall.SIGPIPE)
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	spare := context.AfterFunc(ctx, func() {
		time.Sleep(grace)
		os.Exit(exitInterrupted)
	})
	return ctx, func() { spare(); stop() }
}

// tell gives the user a message, which may quote their own text.
func tell(message error) {
	fmt.Fprintln(os.Stderr, "lookto:", plaintext.Printable(wording.Of(message)))
	if syntax, ok := errors.AsType[*ringing.SyntaxError](message); ok {
		line, caret := syntax.Caret()
		fmt.Fprintf(os.Stderr, "  %s\n  %s\n", plaintext.Printable(line), caret)
	}
}

// tellReadings says how a doubtful WHAT was read, for a command that gives no other notes.
func tellReadings(piece what.Piece) {
	for _, reading := range piece.Readings {
		tell(errors.New(reading))
	}
}

// tellNotes gives the user what they should know of a piece before it rings.
func tellNotes(piece what.Piece) {
	for _, note := range piece.Notes {
		tell(errors.New(note))
	}
}
