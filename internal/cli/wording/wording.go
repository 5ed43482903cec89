// Package wording puts errors in the command line's words: its flags and its commands.
package wording

import (
	"cmp"
	"fmt"

	"lookto/internal/problem"
)

// Of returns err as the command line says it.
func Of(err error) string { return withFlags.Of(err) }

var withFlags = problem.Wording{
	Field:  func(f problem.Field) string { return "--" + string(f) },
	Remedy: remedyWithFlags,
}

// remedies are those that take a flag or a command.
var remedies = map[problem.Remedy]string{
	problem.GiveStage:      "give the whole title, or the stage with --bells",
	problem.GiveFileStage:  "put the number in its name, as in S8, or give --bells",
	problem.DropBells:      "leave out --bells",
	problem.DropOneStage:   "leave out --bells, or the stage from its name",
	problem.GiveCalls:      "give it calls with --bob and --single",
	problem.GiveSpliced:    `such as --method C="Cambridge Major" --method Y=Yorkshire --leads "3(CY.)"`,
	problem.GiveAnotherRow: "give --to another row",
	problem.HearIt:         "give it to `lookto hear`",
	problem.UseAsBells:     "give it to --sound",
	problem.NoCover:        "use --no-cover",
	problem.ProvePart:      "prove a part, with --from and --limit",
	problem.SearchMethods:  "`lookto methods search` lists the methods",
	problem.FetchMethods:   "`lookto methods update`, or More methods in the window, fetches the Central Council's whole library",
}

func remedyWithFlags(r problem.Remedy) string {
	excerpt, ok := r.(problem.Excerpt)
	switch {
	case !ok:
		return cmp.Or(remedies[r], r.String())
	case excerpt.Example == 0:
		return fmt.Sprintf("%v with --from and --limit", excerpt)
	}
	return fmt.Sprintf("%v with --from and --limit, such as --limit %d", excerpt, excerpt.Example)
}
