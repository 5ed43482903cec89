// Package striking reads, writes and scores records of when each bell struck.
package striking

import (
	"bufio"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"iter"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"lookto/ringing"
)

// WriteHawkEar writes blows as HawkEar CSV: a header, then each blow's bell
// and its time in milliseconds.
func WriteHawkEar(w io.Writer, blows iter.Seq[ringing.Blow]) error {
	out := bufio.NewWriter(w)
	out.WriteString("Bell No,Actual Time\n")
	for blow := range blows {
		if _, err := fmt.Fprintf(out, "%d,%.3f\n", blow.Bell, float64(blow.At)/float64(time.Millisecond)); err != nil {
			return err
		}
	}
	return out.Flush()
}

// hawkEar reads the lines under a CSV header.
type hawkEar struct {
	separator         rune
	bell, at, columns int
	buffer            *bufio.Reader // spares each line an allocation
}

// hawkEarHeader returns the format that line heads, or nil if it is no header.
func hawkEarHeader(line string) (format, error) {
	for _, separator := range ",;\t|" {
		h := &hawkEar{separator: separator, buffer: bufio.NewReader(nil)}
		names := h.split(line)
		for i, name := range names {
			names[i] = strings.Join(strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) }), "")
		}
		h.columns = len(names)
		h.bell = column(names, "bellno", "bellnumber", "bell")
		h.at = column(names, "actualtime", "actualtimems", "time", "timems")
		if h.bell < 0 || h.at < 0 {
			continue
		}
		if slices.Contains(names[h.bell+1:], names[h.bell]) || slices.Contains(names[h.at+1:], names[h.at]) {
			return nil, errors.New("the header names the bell or the time twice: keep one column of each")
		}
		return h, nil
	}
	return nil, nil
}

// column returns the index of the first of the wanted names that is there, or -1.
func column(names []string, wanted ...string) int {
	for _, name := range wanted {
		if i := slices.Index(names, name); i >= 0 {
			return i
		}
	}
	return -1
}

// afterQuote finds stray spaces that would keep a quoted cell open.
var afterQuote = regexp.MustCompile(`" +`)

// split returns the cells of line, or none if it is not CSV.
func (h *hawkEar) split(line string) []string {
	h.buffer.Reset(strings.NewReader(afterQuote.ReplaceAllString(line, `"`)))
	r := csv.NewReader(h.buffer)
	r.Comma, r.LazyQuotes, r.TrimLeadingSpace = h.separator, true, h.separator != '\t'
	cells, err := r.Read()
	if err != nil {
		return nil
	}
	for i, cell := range cells {
		cells[i] = strings.TrimFunc(cell, isFiller)
	}
	return cells
}

func (h *hawkEar) blow(line string) (ringing.Blow, error) {
	cells := h.split(line)
	if len(cells) <= max(h.bell, h.at) || strings.Join(cells[min(h.columns, len(cells)):], "") != "" {
		return ringing.Blow{}, fmt.Errorf("%.40q does not fit the header: expected %d columns with %q between them", line, h.columns, h.separator)
	}
	bell, ok := numberedBell(cells[h.bell])
	if !ok {
		return ringing.Blow{}, fmt.Errorf("%.40q is not a bell: expected a number from 1 to %d", cells[h.bell], ringing.MaxStage)
	}
	at, ok := milliseconds(cells[h.at])
	if !ok {
		return ringing.Blow{}, fmt.Errorf("%.40q is not a time: expected milliseconds, such as 18340", cells[h.at])
	}
	return ringing.Blow{Bell: bell, At: at}, nil
}

func numberedBell(text string) (ringing.Bell, bool) {
	n, ok := decimal(text)
	if !ok || n != math.Trunc(n) || n < 1 || n > float64(ringing.MaxStage) {
		return 0, false
	}
	return ringing.Bell(n), true
}

func milliseconds(text string) (time.Duration, bool) {
	const latest = 4e12 // leaves room for times since 1970, and for their differences
	ms, ok := decimal(text)
	if !ok || math.Abs(ms) > latest {
		return 0, false
	}
	return time.Duration(math.Round(ms * float64(time.Millisecond))), true
}

var numeral = regexp.MustCompile(`^[-+]?\d+(?:[.,](\d*))?(?:[eE]\+?(\d+))?$`)

// decimal reads a number with a decimal point or a decimal comma. It refuses
// the likes of 1.83E+04, to which a spreadsheet has rounded the real one.
func decimal(text string) (float64, bool) {
	parts := numeral.FindStringSubmatch(text)
	n, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if parts == nil || err != nil {
		return 0, false
	}
	exponent, err := strconv.Atoi("0" + parts[2])
	return n, err == nil && len(parts[1]) >= exponent
}
