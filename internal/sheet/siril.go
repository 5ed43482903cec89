package sheet

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"lookto/internal/plaintext"
	"lookto/internal/what"
	"lookto/internal/words"
	"lookto/ringing"
)

// Siril returns a program that rings the piece's rows. It is worked out from
// them, so it holds for any calls and any start, and for what is no touch at all.
func Siril(ctx context.Context, piece what.Piece) (string, error) {
	if err := checkLength(piece); err != nil {
		return "", err
	}
	rows := piece.Rows()
	first, _ := ringing.RowAt(rows, new(big.Int))
	changes := changesOf(rows)
	if len(changes) == 0 {
		return "", fmt.Errorf("%s has no changes to write", piece.Title)
	}
	p := program{names: map[string]string{}}
	p.printf("// %s %s\n%d bells\n", words.Number(len(changes)), plaintext.Printable(piece.Title), len(first))
	if extent := rows.Stage().Extent(); extent.IsInt64() && int64(len(changes)) > extent.Int64() {
		p.printf("%d extents\n", (int64(len(changes))-1)/extent.Int64()+1)
	}
	if !first.IsRounds() {
		p.printf("rounds '%v'\n", first)
	}
	p.printf("\n")
	var leads []string
	if piece.Touch != nil && !piece.Excerpt {
		leads = p.defineLeads(piece.Touch, changes)
	} else {
		const changesToALine = 24
		for some := range slices.Chunk(changes, changesToALine) {
			leads = append(leads, p.define("block", spell(some)))
		}
	}
	p.printf("\n")
	whole := p.repeats(leads)
	p.printf("touch = %s\nprove touch\n", whole)
	return p.text.String(), ctx.Err()
}

// changesOf returns the place notation of each change, or for a jump the row that it would make from rounds.
func changesOf(s ringing.Sequence) (changes []string) {
	var before ringing.Row
	spelt := map[string]string{}
	for row := range ringing.Rows(s) {
		if before != nil {
			change := before.Inverse().Then(row)
			key := change.String()
			if spelt[key] == "" {
				spelt[key] = spellChange(change)
			}
			changes = append(changes, spelt[key])
		}
		before = append(before[:0], row...)
	}
	return changes
}

func spellChange(change ringing.Row) string {
	if !change.Stage().Rounds().Adjoins(change) {
		return "'" + change.String() + "'"
	}
	var places ringing.Row
	for i, bell := range change {
		if bell == ringing.Bell(i+1) {
			places = append(places, bell)
		}
	}
	return cmp.Or(places.String(), "-")
}

// spell returns an expression for some changes.
func spell(changes []string) string {
	var text strings.Builder
	isJump := func(change string) bool { return change[0] == '\'' }
	for i, change := range changes {
		fresh := i == 0 || isJump(change) || isJump(changes[i-1])
		switch {
		case fresh && i > 0:
			text.WriteString(", ")
		case !fresh && change != "-" && changes[i-1] != "-":
			text.WriteByte('.')
		}
		if fresh && !isJump(change) {
			text.WriteByte('+')
		}
		text.WriteString(change)
	}
	return text.String()
}

// A program is Siril that is being written.
type program struct {
	text  strings.Builder
	names map[string]string // of each expression that has been defined
	used  map[string]int    // how many names have each stem
}

func (p *program) printf(format string, args ...any) { fmt.Fprintf(&p.text, format, args...) }

// define returns the name of an expression, giving it one from a stem if it has none.
func (p *program) define(stem, expression string) string {
	if name, ok := p.names[expression]; ok {
		return name
	}
	if p.used == nil {
		p.used = map[string]int{}
	}
	p.used[stem]++
	name := stem
	if p.used[stem] > 1 {
		name = fmt.Sprint(stem, p.used[stem])
	}
	p.names[expression] = name
	p.printf("%s = %s\n", name, expression)
	return name
}

// defineLeads returns the name of each lead. Names are in small letters, since microSIRIL ignores case.
func (p *program) defineLeads(touch *ringing.Touch, changes []string) (names []string) {
	methods := touch.Composition().Methods
	codes := CodesOf(methods)
	for _, l := range leadsOf(touch) {
		stem := cmp.Or(map[string]string{"": "p", bob: "b", "s": "s"}[l.symbol()], "call")
		if l.short {
			stem = "last"
		}
		if len(methods) > 1 {
			stem = strings.ToLower(codes[l.Method]) + "_" + stem
		}
		names = append(names, p.define(stem, spell(changes[l.from:l.to])))
	}
	return names
}

// repeats returns an expression for some names in order, and defines their parts.
func (p *program) repeats(names []string) string {
	const worthAPart = 12
	if part := periods(names)[0]; part > 1 && part < len(names) {
		return fmt.Sprint(len(names)/part, " ", p.define("part", p.repeats(names[:part])))
	}
	var items []string
	for _, b := range blocksOf(names, worthAPart) {
		counted := counted(names[b.start:][:b.length])
		switch {
		case b.times == 1:
			items = append(items, counted...)
		case b.length == 1:
			items = append(items, fmt.Sprint(b.times, counted[0]))
		default:
			items = append(items, fmt.Sprint(b.times, " ", p.define("section", list(counted))))
		}
	}
	return list(items)
}

// counted writes a name that comes several times running just once, after its count.
func counted(names []string) (items []string) {
	for from, to := 0, 1; to <= len(names); to++ {
		if to < len(names) && names[to] == names[from] {
			continue
		}
		item := names[from]
		if to-from > 1 {
			item = fmt.Sprint(to-from, item)
		}
		items, from = append(items, item), to
	}
	return items
}

// list breaks its lines after a comma, where a statement goes on.
func list(items []string) string {
	const itemsToALine = 16
	var lines []string
	for some := range slices.Chunk(items, itemsToALine) {
		lines = append(lines, strings.Join(some, ", "))
	}
	return strings.Join(lines, ",\n    ")
}
