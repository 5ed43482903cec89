package render

import (
	"context"
	"math/big"
	"syscall"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
)

type countedGame struct {
	*game
	drawn chan struct{}
}

func (g countedGame) Draw(screen *ebiten.Image) {
	fresh := g.ticked
	if g.game.Draw(screen); !fresh {
		return // it is the last picture again
	}
	select {
	case g.drawn <- struct{}{}:
	case <-g.window.ctx.Done():
	}
}

// BenchmarkFrames counts the frames of the real window while twelve bells
// ring. A process has only one window, so it cannot be run with -count.
func BenchmarkFrames(b *testing.B) {
	if !HasDisplay() {
		b.Skip("there is no display")
	}
	ctx, cancel := context.WithCancel(b.Context())
	defer cancel()
	bells := tower.Open()
	defer bells.Close()
	w, err := newWindow(ctx, bells, Launch{Spec: what.First().On(12), Start: true, Store: store.At(b.TempDir())})
	if err != nil {
		b.Fatal(err)
	}
	bells.Seek(big.NewInt(100))
	g := countedGame{&game{window: w}, make(chan struct{})}
	go func() {
		defer close(g.drawn)
		if err := runGame(g, w.settings); err != nil {
			b.Error(err)
		}
	}()
	for range ebiten.DefaultTPS { // while shaders compile and the bells pull off
		<-g.drawn
	}
	before := busy(b)
	for b.Loop() {
		<-g.drawn
	}
	b.ReportMetric(1000*(busy(b)-before).Seconds()/float64(b.N), "CPU-ms/frame")
	b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "frames/s")
	cancel()
	for range g.drawn {
	}
}

// busy returns the processor time that this process has used, on all its threads.
func busy(b *testing.B) time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		b.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}
