package cli

import (
	"regexp"
	"slices"
	"strings"

	"github.com/alecthomas/kong"
)

// guardHyphens moves arguments such as the notation "-16-16-16,12" behind a
// "--", where kong will not take them for flags.
func guardHyphens(args []string, model *kong.Application) []string {
	takesValue := map[string]bool{}
	noteFlags(model.Node, takesValue)
	var front, guarded []string
	for i := 0; i < len(args); i++ {
		arg := args[i]
		_, isShort := takesValue[arg[:min(2, len(arg))]]
		switch {
		case arg == "--":
			guarded, i = append(guarded, args[i+1:]...), len(args)
		case takesValue[arg] && i+1 < len(args):
			front, i = append(front, arg, args[i+1]), i+1
		case isShort || strings.HasPrefix(arg, "--") && startsWord(arg[2:]):
			front = append(front, arg)
		case len(guarded) > 0 || strings.HasPrefix(arg, "-") && !startsWord(arg[1:]):
			guarded = append(guarded, arg)
		default:
			front = append(front, arg)
		}
	}
	if len(guarded) == 0 {
		return front
	}
	return slices.Concat(front, []string{"--"}, guarded)
}

// startsWord tells a flag's name, even a mistyped one, from notation, where
// a cross is followed by a place or another cross.
func startsWord(text string) bool {
	return text != "" && text[0] >= 'a' && text[0] <= 'z' && !notationStart.MatchString(text)
}

// notationStart allows for eleven and twelve in lower case, as in "-t-t,2".
var notationStart = regexp.MustCompile(`^[et]*(x|[^a-z])`)

func noteFlags(node *kong.Node, takesValue map[string]bool) {
	for _, flag := range node.Flags {
		takesValue["--"+flag.Name] = !flag.IsBool()
		if flag.Short != 0 {
			takesValue["-"+string(flag.Short)] = !flag.IsBool()
		}
	}
	for _, child := range node.Children {
		noteFlags(child, takesValue)
	}
}
