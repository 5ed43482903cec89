package band

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"lookto/ringing"
)

// A Speed is a peal speed: the time that 5,040 rows take. The zero Speed
// stands for [UsualSpeed].
type Speed time.Duration

// The speeds that can be rung.
const (
	Fastest = Speed(30 * time.Minute)
	Slowest = Speed(12 * time.Hour)
)

// UsualSpeed returns the speed at which towers ring so many bells.
func UsualSpeed(bells ringing.Stage) Speed {
	minutes := 240
	switch {
	case bells <= 5:
		minutes = 160
	case bells == 6:
		minutes = 165
	case bells <= 8:
		minutes = 180
	case bells <= 10:
		minutes = 195
	case bells <= 12:
		minutes = 210
	}
	return Speed(time.Duration(minutes) * time.Minute)
}

var speedPattern = regexp.MustCompile(
	`^(?:(\d{1,4})\s*(?:h|hrs?|hours?|:)\s*(?:([0-5]?\d)\s*(?:m|mins?|minutes?)?)?|(\d{1,6})\s*(?:m|mins?|minutes?))$`)

// ParseSpeed reads a speed as ringers write it: "3h", "2h50", "2h 50m", "2:50" or "170m".
func ParseSpeed(text string) (Speed, error) {
	parts := speedPattern.FindStringSubmatch(strings.ToLower(strings.TrimSpace(text)))
	if parts == nil {
		return 0, fmt.Errorf("%q is not a peal speed: give the time for 5,040 rows, such as 2h50, 3h or 170m", text)
	}
	// The pattern admits only digits, and a part left out counts as zero.
	hours, _ := strconv.Atoi(parts[1])
	minutes, _ := strconv.Atoi(cmp.Or(parts[2], parts[3]))
	speed := Speed(time.Duration(60*hours+minutes) * time.Minute)
	if speed < Fastest || speed > Slowest {
		return 0, fmt.Errorf("a peal speed of %s cannot be rung: choose one from %v to %v", text, Fastest, Slowest)
	}
	return speed, nil
}

// String returns s to the nearest minute, such as "2h50".
func (s Speed) String() string {
	minutes := time.Duration(s).Round(time.Minute) / time.Minute
	return fmt.Sprintf("%dh%02d", minutes/60, minutes%60)
}

// MarshalText writes s as String does, and the zero Speed as "usual".
func (s Speed) MarshalText() ([]byte, error) {
	if s == 0 {
		return []byte("usual"), nil
	}
	return []byte(s.String()), nil
}

// UnmarshalText reads what [ParseSpeed] does, and "usual".
func (s *Speed) UnmarshalText(text []byte) (err error) {
	if strings.EqualFold(string(text), "usual") {
		*s = 0
		return nil
	}
	*s, err = ParseSpeed(string(text))
	return err
}
