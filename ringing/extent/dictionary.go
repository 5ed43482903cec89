package extent

import (
	"slices"

	"lookto/ringing"
)

// dictionary seeks in lexicographic order. Wheel k says which of the k bells
// still to be placed comes next, counting from the smallest.
type dictionary struct{}

func (dictionary) arrange(row ringing.Row, at *odometer) {
	fillRounds(row)
	for i := range row {
		rest := row[i:]
		skip := at[len(rest)]
		bell := rest[skip]
		copy(rest[1:], rest[:skip])
		rest[0] = bell
	}
}

func (dictionary) read(row ringing.Row) *odometer {
	at, rest := new(odometer), row.Stage().Rounds()
	for _, bell := range row {
		skip := slices.Index(rest, bell)
		at[len(rest)] = skip
		rest = slices.Delete(rest, skip, skip+1)
	}
	return at
}

func fillRounds(row ringing.Row) {
	for i := range row {
		row[i] = ringing.Bell(i + 1)
	}
}
