package ringing

import "slices"

// A NamedRow is a row that ringers have a name for.
type NamedRow struct {
	Name string
	Row  Row
}

// NamedRows returns the musical rows of a stage. On an odd stage they are those
// of the next even one, whose tenor is taken to be covering.
func NamedRows(stage Stage) []NamedRow {
	half := Bell(stage+1) / 2
	var odds, evens, tittums Row
	for i := range half {
		odds, evens, tittums = append(odds, 2*i+1), append(evens, 2*i+2), append(tittums, i+1, half+i+1)
	}
	queens := slices.Concat(odds, evens)
	slices.Reverse(odds)
	rows := []NamedRow{{"Queens", queens[:stage]}, {"Tittums", tittums[:stage]}}
	if whittingtons, err := ParseRow(map[Bell]string{3: "531246", 4: "12753468", 6: "531246E9780T"}[half]); err == nil {
		rows = append(rows, NamedRow{"Whittingtons", whittingtons[:stage]})
	}
	back := stage.Rounds()
	slices.Reverse(back)
	return append(rows, NamedRow{"Kings", slices.Concat(odds, evens)[:stage]}, NamedRow{"Back rounds", back})
}
