package extent

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"lookto/ringing"
)

func TestDijkstrasTable(t *testing.T) {
	// The counters, then the row, both counted from 0.
	want := strings.Split("0000 0123,0001 0132,0002 0312,0003 3012,0013 3021,0012 0321,0011 0231,0010 0213,"+
		"0020 2013,0021 2031,0022 2301,0023 3201,0123 3210,0122 2310", ",")
	var got []string
	for row := range Algorithm("dijkstra").Rows(4) {
		c := Counters(row)
		got = append(got, fmt.Sprintf("%d%d%d%d %d%d%d%d", c[0], c[1], c[2], c[3], row[0]-1, row[1]-1, row[2]-1, row[3]-1))
	}
	if !slices.Equal(got[:len(want)], want) {
		t.Errorf("got %v", got)
	}
}

func TestCountersMakeAGrayCodeAndRowsAlternateInParity(t *testing.T) {
	before, i := []int{0, 0, 0, 0, 0, 1}, 0
	for row := range Sweep.Rows(6) {
		moved := 0
		for bell, counter := range Counters(row) {
			moved += max(counter-before[bell], before[bell]-counter)
		}
		if moved != 1 || (row.Parity() == ringing.Even) != (i%2 == 0) {
			t.Fatalf("row %d, %v, is %v, and its counters moved by %d", i, row, row.Parity(), moved)
		}
		before, i = Counters(row), i+1
	}
}

func TestWoodallsEndStates(t *testing.T) {
	for n := 3; n <= int(ringing.MaxStage); n++ {
		// ends[i] is where the mark that began in place i ends, counted from the back.
		ends := make([]int, n+1)
		for i := range ends {
			ends[i] = i
			if n%2 == 0 && i > 0 {
				ends[i] = i - 1
			}
		}
		if n%2 == 1 {
			ends[1], ends[n] = n, 1
		} else {
			ends[n], ends[n-1], ends[2], ends[1] = 1, n, n-1, n-2
		}
		stage := ringing.Stage(n)
		last, _ := Woodall.Row(stage, Woodall.On(stage).Changes())
		for i := 1; i <= n; i++ {
			if got := n + 1 - int(last.PlaceOf(ringing.Bell(n+1-i))); got != ends[i] {
				t.Errorf("on %d, mark %d ends in place %d, want %d", n, i, got, ends[i])
			}
		}
	}
}

func TestWoodallsLoopCount(t *testing.T) {
	for stage := ringing.MinStage; stage <= 8; stage++ {
		turns, above := int64(0), newLevels(2)
		for p, _ := above.next(); p <= int(stage); p, _ = above.next() {
			turns++
		}
		if want := Size(stage).Int64()/2 - 1; turns != want {
			t.Errorf("on %d the loop turns %d times, want %d", stage, turns, want)
		}
	}
}

// Give each bell an axis, and its place as the distance along it. The rows on
// four are then the corners of a solid with 36 edges of one length, 6 square
// faces and 8 hexagonal ones.
func TestPlainChangesToursATruncatedOctahedron(t *testing.T) {
	var tour []ringing.Row
	for row := range ringing.Rows(PlainChanges.On(4)) {
		tour = append(tour, slices.Clone(row))
	}
	isEdge := func(a, b ringing.Row) bool {
		squared := 0
		for _, bell := range a {
			d := int(a.PlaceOf(bell)) - int(b.PlaceOf(bell))
			squared += d * d
		}
		return squared == 2
	}
	edges, faces := 0, map[string]int{}
	for i, corner := range tour[:24] {
		if !isEdge(corner, tour[i+1]) {
			t.Errorf("%v to %v is no edge", corner, tour[i+1])
		}
		for _, other := range tour[:i] {
			if isEdge(corner, other) {
				edges++
			}
		}
		for cut := 1; cut < 4; cut++ { // a face is the rows with the same bells in front of a cut
			faces[fmt.Sprint(slices.Sorted(slices.Values(corner[:cut])))]++
		}
	}
	withCorners := map[int]int{}
	for _, corners := range faces {
		withCorners[corners]++
	}
	if edges != 36 || withCorners[4] != 6 || withCorners[6] != 8 || !tour[24].IsRounds() {
		t.Errorf("%d edges, faces %v, ending in %v", edges, withCorners, tour[24])
	}
}

func TestPlainChangesHasLongPlacesFromFourBells(t *testing.T) {
	for stage := ringing.Stage(3); stage <= 7; stage++ {
		rows, long := texts(Sweep.Rows(stage)), false
		for i := range rows[2:] {
			for p := range stage {
				long = long || rows[i][p] == rows[i+1][p] && rows[i][p] == rows[i+2][p]
			}
		}
		if long != (stage >= 4) {
			t.Errorf("on %d, long places: %v", stage, long)
		}
	}
}
