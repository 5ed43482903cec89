package render

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"

	"lookto/internal/plaintext"
	"lookto/internal/what"
	"lookto/ringing"
	"lookto/ringing/striking"
)

// blowsLine matches a line of a Lowndes file, or the header of a HawkEar one.
var blowsLine = regexp.MustCompile(`(?im)^\s*[HB]\s+\w+\s+0X[0-9A-F]+\s*$|bell\s*no.*actual\s*time`)

// holdsBlows goes by how a file begins, so that one with a bad line draws the right complaint.
func holdsBlows(path string) bool {
	if !isFile(path) {
		return false
	}
	f, err := os.Open(path)
	if err != nil {
		return false
	}
	defer f.Close()
	start, _ := io.ReadAll(io.LimitReader(plaintext.NewReader(f), 4096))
	return blowsLine.Match(start)
}

// openPath opens a file on whichever screen it belongs to.
func (w *window) openPath(path string) {
	w.later(func() func() {
		if holdsBlows(path) {
			return func() { w.openBlows(path) }
		}
		return func() { w.open(what.Spec{What: path}) }
	})
}

func (w *window) openBlows(path string) {
	ctx := w.supersede(&w.review.stopOpening)
	w.later(func() func() {
		s, err := studyOfFile(path)
		return func() {
			if ctx.Err() != nil {
				return
			}
			if w.notices.report(err); err == nil {
				w.examine(s)
				w.openReview()
			}
		}
	})
}

func studyOfFile(path string) (*study, error) {
	name := plaintext.Printable(filepath.Base(path))
	blows, report, err := scoreFile(path)
	if err != nil {
		return nil, fmt.Errorf("cannot review %s: %w", name, err)
	}
	s := &study{title: name, blows: blows, rung: report.Rows, whole: sumsOfTally(report.Tally), stage: ringing.MinStage}
	for _, b := range blows {
		s.stage = max(s.stage, ringing.Stage(b.Bell))
	}
	dots := map[ringing.Bell][]blowDot{}
	for _, b := range report.Blows {
		dots[b.Bell] = append(dots[b.Bell], blowDot{row: b.Row, stroke: b.Stroke, lateness: b.Error})
		for len(s.starts) <= b.Row {
			s.starts = append(s.starts, b.At)
		}
		// The strokes that were worked out are surer than the file's, and a muffle goes by them.
		for i := blowsBefore(blows, b.At); i < len(blows) && blows[i].At == b.At; i++ {
			if blows[i].Bell == b.Bell {
				blows[i].Stroke = b.Stroke
			}
		}
	}
	slices.Sort(s.starts)
	for _, b := range report.Bells {
		s.bells = append(s.bells, studiedBell{b.Bell, sumsOfTally(b.Tally), dots[b.Bell]})
	}
	s.view, s.chosen = s.all(), s.worstBell()
	return s, nil
}

func scoreFile(path string) ([]ringing.Blow, striking.Report, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, striking.Report{}, err
	}
	defer f.Close()
	blows, err := striking.Read(plaintext.NewReader(f))
	if err != nil {
		return nil, striking.Report{}, err
	}
	report, err := striking.Score(blows)
	return blows, report, err
}

func sumsOfTally(t striking.Tally) errorSums { return errorSums{t.Hand, t.Back, t.Errors} }

// worstBell returns the index of the bell with the greatest RMS error.
func (s *study) worstBell() int {
	worst := slices.MaxFunc(s.bells, func(a, b studiedBell) int { return cmp.Compare(a.sums[bothStrokes].RMS, b.sums[bothStrokes].RMS) })
	return slices.IndexFunc(s.bells, func(b studiedBell) bool { return b.bell == worst.bell })
}
