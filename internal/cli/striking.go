package cli

import (
	"fmt"
	"os"

	"lookto/internal/analysis"
	"lookto/internal/cli/score"
	"lookto/internal/plaintext"
	"lookto/internal/problem"
	"lookto/internal/safefile"
	"lookto/internal/soundfile"
	"lookto/internal/words"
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
	Rows     int          `json:"rows"`
	RMS      float64      `json:"rms_ms"`
	Interval float64      `json:"interval_ms"`
	Gap      float64      `json:"gap"`
	HoldUps  int          `json:"hold_ups"`
	LeftOut  int          `json:"left_out"`
	Bells    []score.Bell `json:"bells"`

	Stage      int              `json:"stage"`
	Unrecorded []unrecordedBell `json:"unrecorded"`
	Warnings   []string         `json:"warnings"`
}

type unrecordedBell struct {
	Bell  int `json:"bell"`
	First int `json:"first_row"`
	Last  int `json:"last_row"`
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
	if err != nil && soundfile.Recognise(c.File) {
		return problem.Errorf("%s: it is a recording, and not a file of blow times: %v", c.File, problem.HearIt)
	}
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
	band := bandScore{
		Rows: r.Rows, RMS: score.Milliseconds(r.RMS), Interval: score.Milliseconds(r.Interval),
		Gap: score.Rounded(r.Gap, 3), HoldUps: len(r.HoldUps), LeftOut: r.LeftOut,
		Stage: int(r.Stage), Unrecorded: []unrecordedBell{}, Warnings: analysis.Warnings(r),
	}
	for _, u := range r.Unrecorded {
		band.Unrecorded = append(band.Unrecorded, unrecordedBell{int(u.Bell), u.First + 1, u.Last + 1})
	}
	for _, b := range r.Bells {
		band.Bells = append(band.Bells, score.BellOf(b.Bell, b.Tally))
	}
	return band
}

func strikingSummary(r striking.Report) string {
	text := fmt.Sprintf("%s on %s, with an RMS error of %.1f ms.\nBlows come %.1f ms apart, with a handstroke gap of %.2f blows.\n",
		words.Count(r.Rows, "row"), words.Count(int(r.Stage), "bell"), score.Milliseconds(r.RMS), score.Milliseconds(r.Interval), score.Rounded(r.Gap, 2))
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
		return []string{name, score.RMSCell(t.Errors), score.RMSCell(t.Hand), score.RMSCell(t.Back), score.MeanCell(t.Errors), score.MeanCell(t.Hand), score.MeanCell(t.Back)}
	}
	table := [][]string{{"Bell", "RMS ms", "  hand", "  back", "Mean ms", "hand", "back"}}
	for _, b := range r.Bells {
		table = append(table, line(fmt.Sprintf("%4d", b.Bell), b.Tally))
	}
	return append(table, line(" All", r.Tally))
}
