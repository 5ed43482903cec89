package cli

import (
	"fmt"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// showProgress returns a function that draws a bar with the time left, and one
// that wipes it. A total of -1 is unknown. Unless standard error is a terminal,
// nothing is drawn.
func showProgress(label string) (progress func(done, total int64), wipe func()) {
	if !isTerminal(os.Stderr) {
		return func(int64, int64) {}, func() {}
	}
	var bar *progressbar.ProgressBar
	// A bar that cannot be drawn is no reason to stop the work, so its errors are dropped.
	progress = func(done, total int64) {
		if bar == nil {
			bar = progressbar.NewOptions64(total,
				progressbar.OptionSetWriter(os.Stderr),
				progressbar.OptionSetDescription(label),
				progressbar.OptionSetPredictTime(true),
				progressbar.OptionThrottle(100*time.Millisecond),
				progressbar.OptionSetSpinnerChangeInterval(0), // or it spins on after the wipe
				progressbar.OptionClearOnFinish(),
			)
		}
		_ = bar.Set64(done)
	}
	return progress, func() {
		if bar != nil {
			_ = bar.Clear()
		}
	}
}

// showStatus returns a function that writes a line of ASCII over the last, and one
// that wipes it. Unless standard error is a terminal, nothing is written.
func showStatus() (show func(line string), wipe func()) {
	if !isTerminal(os.Stderr) {
		return func(string) {}, func() {}
	}
	const echo = len("^C") // which an interrupt leaves after the line
	widest := 0
	show = func(line string) {
		if columns, _, err := term.GetSize(int(os.Stderr.Fd())); err == nil && columns > echo {
			line = line[:min(len(line), columns-echo-1)] // one that wraps cannot be written over
		}
		widest = max(widest, len(line))
		fmt.Fprintf(os.Stderr, "\r%-*s", widest, line)
	}
	return show, func() {
		if widest > 0 {
			fmt.Fprintf(os.Stderr, "\r%*s\r", widest+echo, "")
		}
	}
}
