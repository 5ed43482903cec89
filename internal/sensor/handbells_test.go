package sensor

import (
	"fmt"
	"slices"
	"testing"
	"time"
)

var usual = Motion{Axis: 2, Handstroke: 0.049, Backstroke: -0.586, Lockout: 400 * ms}

func pad(id int, value float64) Pad { return Pad{ID: id, Axes: []float64{0, -value, value}} }

func TestSwingsBecomeBlows(t *testing.T) {
	inverted := Motion{Axis: 1, Handstroke: 0.5, Backstroke: 0, Lockout: 600 * ms}
	for name, c := range map[string]struct {
		motion Motion
		values []float64 // 200 ms apart
		want   []int
	}{
		"a whole pull":     {usual, []float64{-1, 0.049, 0.05, 1, 0, -0.586, -0.587}, []int{2, 6}},
		"found already up": {usual, []float64{1, 1, -1}, []int{2}},
		"wavering":         {usual, []float64{0, 0.1, 0, 0.1, 0, 0.1, -0.5, 0.1}, []int{1}},
		"a rebound":        {usual, []float64{-1, 1, -1, 1, 1, -1}, []int{1, 5}},
		"adjusted":         {inverted, []float64{0, -0.4, -0.6, 0.1, 0.1, 0.1}, []int{2, 5}},
		"not a handbell":   {Motion{Axis: 3}, []float64{-1, 1, -1}, nil},
	} {
		var h Handbells
		var got []int
		for i, value := range c.values {
			if struck, _ := h.Move([]Pad{pad(0, value)}, c.motion, time.Unix(0, 0).Add(time.Duration(i)*200*ms)); len(struck) > 0 {
				got = append(got, i)
			}
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: blows at %v, want %v", name, got, c.want)
		}
	}
}

func TestEachControllerStaysInItsHand(t *testing.T) {
	swapped, missing := usual, usual
	swapped.Swapped, missing.Axis = true, 9
	var h Handbells
	for i, step := range []struct {
		motion Motion
		pads   []Pad
		want   string // struck, lost
	}{
		{usual, []Pad{{ID: 9}, pad(0, -1), pad(1, -1), pad(2, -1)}, "[] []"},
		{usual, []Pad{pad(0, 1), pad(1, -1), pad(2, 1)}, "[right] []"},
		{usual, []Pad{pad(1, 1)}, "[left] [right]"},
		{usual, []Pad{pad(1, 1), pad(3, -1)}, "[] []"},
		{swapped, []Pad{pad(1, 1), pad(3, 1)}, "[left] []"},
		{missing, []Pad{pad(1, -1), pad(3, -1)}, "[] []"},
		{usual, []Pad{pad(1, -1), pad(3, -1)}, "[] []"},
	} {
		if got := fmt.Sprint(h.Move(step.pads, step.motion, time.Unix(int64(i), 0))); got != step.want {
			t.Errorf("step %d: got %s, want %s", i, got, step.want)
		}
	}
}
