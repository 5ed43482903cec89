// Package striking reads, writes and scores records of when each bell struck.
package striking

import (
	"bufio"
	"fmt"
	"io"
	"iter"
	"time"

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
