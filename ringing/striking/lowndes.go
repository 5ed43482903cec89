package striking

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"lookto/ringing"
)

// lowndes reads lines such as "H 1 0X35ac": stroke, bell, and the time on a
// clock that counts milliseconds and wraps at 65,536.
type lowndes struct {
	started bool
	clock   uint16
	at      time.Duration
}

func lowndesFields(line string) []string {
	return strings.FieldsFunc(strings.ToUpper(line), isFiller)
}

// looksLowndes reports whether line is meant for a blow, though it may be damaged.
func looksLowndes(line string) bool {
	fields := lowndesFields(line)
	return slices.ContainsFunc(fields, func(s string) bool { return strings.HasPrefix(s, "0X") }) ||
		len(fields) == 3 && (fields[0] == "H" || fields[0] == "B")
}

func (l *lowndes) blow(line string) (ringing.Blow, error) {
	fields := lowndesFields(line)
	if len(fields) != 3 || fields[0] != "H" && fields[0] != "B" {
		return ringing.Blow{}, fmt.Errorf(`%.40q is not a blow: expected H or B, a bell and a time, such as "H 1 0X35ac"`, line)
	}
	bell, ok := lowndesBell(fields[1])
	if !ok {
		return ringing.Blow{}, fmt.Errorf("%.40q is not a bell: expected 1 to 9, O, E, T or a later letter", fields[1])
	}
	digits, marked := strings.CutPrefix(fields[2], "0X")
	clock, err := strconv.ParseUint(digits, 16, 16)
	if !marked || err != nil {
		return ringing.Blow{}, fmt.Errorf("%.40q is not a time: expected 0X0000 to 0Xffff", fields[2])
	}
	blow := ringing.Blow{Bell: bell, At: l.unwrap(uint16(clock))}
	if fields[0] == "B" {
		blow.Stroke = ringing.Backstroke
	}
	return blow, nil
}

func lowndesBell(text string) (ringing.Bell, bool) {
	switch {
	case text == "O":
		return 10, true
	case len(text) == 1:
		return ringing.BellOf(rune(text[0]))
	}
	return numberedBell(text)
}

// unwrap returns the time that the clock shows. A small step back is a line
// out of order, not a silence of over a minute.
func (l *lowndes) unwrap(clock uint16) time.Duration {
	const furthestBack = 5000
	if back := l.clock - clock; l.started && back <= furthestBack {
		l.at -= time.Duration(back) * time.Millisecond
	} else {
		l.at += time.Duration(clock-l.clock) * time.Millisecond
	}
	l.started, l.clock = true, clock
	return l.at
}
