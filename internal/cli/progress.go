package cli

import (
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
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
