// Package speed times the commands, as docs/performance.md describes.
package speed

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"lookto/internal/corpus"
	"lookto/internal/e2e"
	"lookto/internal/e2e/desktop"
)

// BenchmarkAgainstPeers times commands by turns with other programs that do
// the same job. docs/performance.md says what those are; each must be on the PATH.
func BenchmarkAgainstPeers(b *testing.B) {
	for _, race := range []struct{ name, ours, theirs string }{
		{"walk", "race --bells 12 --algorithm sweep", "algorithm-p 12"},
		{"text", "rows plain-changes --bells 11", "algorithm-p 11 text"},
		{"lexicographic", "rows lexicographic --bells 10", "extent -b 10"},
	} {
		b.Run(race.name, func(b *testing.B) {
			sideBySide(b, ourJob(b, strings.Fields(race.ours)...), peerJob(b, race.theirs))
		})
	}
}

// peal is three hours of Major.
var peal = []string{"Yorkshire Surprise Major", "--calling", "3(W3H W3H B2H)"}

// BenchmarkProveByTitle times the proof of a peal, with the whole library
// imported, by turns with the least that lookto can be asked to do.
func BenchmarkProveByTitle(b *testing.B) {
	b.Setenv("LOOKTO_HOME", b.TempDir())
	ourJob(b, "methods", "import", corpus.Path(b, corpus.Council)).run(b, nil)
	sideBySide(b, ourJob(b, append([]string{"prove"}, peal...)...), ourJob(b, "--version"))
}

func exportOfPeal(b *testing.B, flags ...string) job {
	return ourJob(b, slices.Concat([]string{"export"}, peal, flags)...)
}

// BenchmarkPeal times the export of a peal by turns with programs that make as
// much sound, or write as many bytes. It needs 2.1 GB of temporary space.
func BenchmarkPeal(b *testing.B) {
	mono := exportOfPeal(b, "--channels", "1", "-o", "-")
	b.Run("ringmethod", func(b *testing.B) {
		theirs := peerJob(b, "ringmethod -b 8 -r 48000")
		theirs.input = e2e.Output(b, append([]string{"rows"}, peal...)...)
		sideBySide(b, mono, theirs)
	})
	b.Run("sox", func(b *testing.B) {
		frames := sizeOfOutput(b, mono) / 2
		sideBySide(b, mono, peerJob(b, fmt.Sprintf("sox -V1 -D -r 48000 -n -b 16 -t raw - synth %ds sine 440", frames)))
	})
	b.Run("dd", func(b *testing.B) {
		blocks := sizeOfOutput(b, exportOfPeal(b, "-o", "-")) >> 20
		sideBySide(b, exportOfPeal(b, "-o", "peal.wav"), peerJob(b, fmt.Sprint("dd if=/dev/zero of=zeros status=none bs=1048576 count=", blocks)))
	})
}

// BenchmarkExportMemory reports peak memory, by GNU time, for sounds of very different lengths.
func BenchmarkExportMemory(b *testing.B) {
	for _, length := range []struct{ name, rows string }{{"minutes", "100"}, {"peal", "5040"}, {"day", "40000"}} {
		b.Run(length.name, func(b *testing.B) {
			report := filepath.Join(b.TempDir(), "peak")
			timed := peerJob(b, "time -f %M -o")
			timed.args = append(timed.args, report, e2e.Binary(b), "export", "plain-changes", "--bells", "8", "--limit", length.rows, "-o", "-")
			for b.Loop() {
				timed.run(b, nil)
			}
			text, err := os.ReadFile(report)
			e2e.NoError(b, err)
			kibibytes, err := strconv.ParseFloat(strings.TrimSpace(string(text)), 64)
			e2e.NoError(b, err)
			b.ReportMetric(kibibytes*1024/1e6, "MB")
		})
	}
}

// BenchmarkPlay reports the share of one core that ringing aloud takes, start-up included.
func BenchmarkPlay(b *testing.B) {
	d := desktop.ForTest(b, 1280, 800)
	var busy time.Duration
	for b.Loop() {
		command := d.Command(e2e.Binary(b), slices.Concat([]string{"play"}, peal, []string{"--limit", "8"})...)
		e2e.NoError(b, command.Run())
		busy += command.ProcessState.UserTime() + command.ProcessState.SystemTime()
	}
	b.ReportMetric(100*busy.Seconds()/b.Elapsed().Seconds(), "%core")
}

// A job is a command and what it reads.
type job struct {
	args  []string
	input string
	code  int // that it should exit with
}

func ourJob(b *testing.B, args ...string) job {
	return job{args: append([]string{e2e.Binary(b)}, args...)}
}

// peerJob skips the benchmark if the command's program is missing.
func peerJob(b *testing.B, command string) job {
	args := strings.Fields(command)
	if _, err := exec.LookPath(args[0]); err != nil {
		b.Skip(err)
	}
	return job{args: args}
}

// run times j in a folder that is then removed. Nil output is the null device.
func (j job) run(b *testing.B, output io.Writer) time.Duration {
	command := exec.Command(j.args[0], j.args[1:]...)
	command.Dir, command.Stdin, command.Stdout, command.Stderr = b.TempDir(), strings.NewReader(j.input), output, os.Stderr
	defer os.RemoveAll(command.Dir)
	start := time.Now()
	if err := command.Run(); command.ProcessState.ExitCode() != j.code {
		b.Fatalf("%s should exit with %d: %v", j.args[0], j.code, err)
	}
	return time.Since(start)
}

type byteCount int64

func (n *byteCount) Write(p []byte) (int, error) {
	*n += byteCount(len(p))
	return len(p), nil
}

func sizeOfOutput(b *testing.B, j job) (size byteCount) {
	j.run(b, &size)
	return size
}

// sideBySide reports the median times of two jobs, and their ratio.
func sideBySide(b *testing.B, ours, theirs job) {
	var our, their []time.Duration
	for b.Loop() {
		our, their = append(our, ours.run(b, nil)), append(their, theirs.run(b, nil))
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(median(our), "ms-ours")
	b.ReportMetric(median(their), "ms-theirs")
	b.ReportMetric(median(our)/median(their), "ratio")
}

// median is in milliseconds.
func median(times []time.Duration) float64 {
	return 1000 * slices.Sorted(slices.Values(times))[len(times)/2].Seconds()
}
