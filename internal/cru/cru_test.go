package cru

import (
	"strings"
	"testing"

	"lookto/ringing"
)

func TestIs(t *testing.T) {
	for want, rows := range map[bool]string{true: "13245678 25136478 1324567 1326547890", false: "12453678 12345687 123456 1234567809"} {
		for text := range strings.FieldsSeq(rows) {
			if row, err := ringing.ParseRow(text); err != nil || Is(row) != want {
				t.Errorf("Is(%s) should be %v (%v)", text, want, err)
			}
		}
	}
}
