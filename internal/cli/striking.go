package cli

import (
	"fmt"
	"math"
	"os"
	"time"

	"lookto/internal/analysis"
	"lookto/internal/plaintext"
	"lookto/internal/safefile"
	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/striking"
)

type strikingCommand struct {
	File string `arg:"" name:"FILE" help:"A Lowndes, Bagley or HawkEar file of blow times, or - for standard input."`
	jsonFlag
}

func (strikingCommand) Help() string {
	return `Each blow is measured against the pace that the band was keeping around it.

Examples:

	lookto striking practice.csv
	lookto striking contest.txt --json`
}

type bandScore struct {
	Rows     int         `json:"rows"`
	RMS      float64     `json:"rms_ms"`
	Interval float64     `json:"interval_ms"`
	Gap      float64     `json:"gap"`
	HoldUps  int         `json:"hold_ups"`
	LeftOut  int         `json:"left_out"`
	Bells    []bellScore `json:"bells"`

	Stage      int              `json:"stage"`
	Unrecorded []unrecordedBell `json:"unrecorded"`
	Warnings   []string         `json:"warnings"`
}

type unrecordedBell struct {
	Bell  int `json:"bell"`
	First int `json:"first_row"`
	Last  int `json:"last_row"`
}

type bellScore struct {
	Bell int `json:"bell"`
	blowErrors
	Hand blowErrors `json:"hand"`
	Back blowErrors `json:"back"`
}

type blowErrors struct {
	Blows int     `json:"blows"`
	RMS   float64 `json:"rms_ms"`
	Mean  float64 `json:"mean_ms"`
}

func (c strikingCommand) Run() error {
	file := os.Stdin
	if c.File != "-" {
		var err error
		file, err = safefile.Open(c.File)
		if err != nil {
			return err
		}
		defer file.Close()
	} else if err := safefile.Note(safefile.StandardInput); err != nil {
		return err
	}
	blows, err := striking.Read(plaintext.NewReader(file))
	if err != nil {
		return fmt.Errorf("%s: %w", file.Name(), err)
	}
	report, err := striking.Score(blows)
	if err != nil {
		return fmt.Errorf("%s: %w", file.Name(), err)
	}
	if c.JSON {
		return printJSON(bandScoreOf(report))
	}
	if _, err := fmt.Println(strikingSummary(report)); err != nil {
		return err
	}
	return printTable(strikingTable(report))
}

func bandScoreOf(r striking.Report) bandScore {
	score := bandScore{
		Rows: r.Rows, RMS: inMilliseconds(r.RMS), Interval: inMilliseconds(r.Interval),
		Gap: rounded(r.Gap, 3), HoldUps: len(r.HoldUps), LeftOut: r.LeftOut,
		Stage: int(r.Stage), Unrecorded: []unrecordedBell{}, Warnings: analysis.Warnings(r),
	}
	for _, u := range r.Unrecorded {
		score.Unrecorded = append(score.Unrecorded, unrecordedBell{int(u.Bell), u.First + 1, u.Last + 1})
	}
	for _, b := range r.Bells {
		score.Bells = append(score.Bells, bellScoreOf(b.Bell, b.Tally))
	}
	return score
}

func bellScoreOf(bell ringing.Bell, t striking.Tally) bellScore {
	errorsOf := func(e striking.Errors) blowErrors {
		return blowErrors{e.Count, inMilliseconds(e.RMS), inMilliseconds(e.Mean)}
	}
	return bellScore{int(bell), errorsOf(t.Errors), errorsOf(t.Hand), errorsOf(t.Back)}
}

func strikingSummary(r striking.Report) string {
	text := fmt.Sprintf("%s on %s, with an RMS error of %.1f ms.\nBlows come %.1f ms apart, with a handstroke gap of %.2f blows.\n",
		words.Count(r.Rows, "row"), words.Count(int(r.Stage), "bell"), inMilliseconds(r.RMS), inMilliseconds(r.Interval), rounded(r.Gap, 2))
	for _, warning := range analysis.Warnings(r) {
		text += "Warning: " + warning + "\n"
	}
	if len(r.HoldUps) > 0 {
		longest := r.HoldUps[0]
		for _, h := range r.HoldUps {
			if h.Length > longest.Length {
				longest = h
			}
		}
		text += fmt.Sprintf("Not counted: %s; the longest was %.1f s, before bell %d in row %s.\n",
			words.Count(len(r.HoldUps), "hold-up"), longest.Length.Seconds(), longest.Bell, words.Number(longest.Row+1))
	}
	if r.LeftOut > 0 {
		text += fmt.Sprintf("Not counted: %s with no sure place in a row.\n", words.Count(r.LeftOut, "blow"))
	}
	return text
}

func strikingTable(r striking.Report) [][]string {
	line := func(name string, t striking.Tally) []string {
		return []string{name, rmsCell(t.Errors), rmsCell(t.Hand), rmsCell(t.Back), meanCell(t.Errors), meanCell(t.Hand), meanCell(t.Back)}
	}
	table := [][]string{{"Bell", "RMS ms", "  hand", "  back", "Mean ms", "hand", "back"}}
	for _, b := range r.Bells {
		table = append(table, line(fmt.Sprintf("%4d", b.Bell), b.Tally))
	}
	return append(table, line(" All", r.Tally))
}

func rmsCell(e striking.Errors) string {
	return fmt.Sprintf("%6.1f", inMilliseconds(e.RMS))
}

func meanCell(e striking.Errors) string {
	switch ms := e.Mean.Round(time.Millisecond).Milliseconds(); {
	case ms > 0:
		return fmt.Sprintf("%2d late", ms)
	case ms < 0:
		return fmt.Sprintf("%2d early", -ms)
	}
	return " 0"
}

func inMilliseconds(d time.Duration) float64 {
	return rounded(d.Seconds()*1000, 3)
}

// rounded keeps so many decimal places of x, and never gives -0.
func rounded(x float64, places int) float64 {
	scale := math.Pow10(places)
	return float64(int64(math.Round(x*scale))) / scale
}
