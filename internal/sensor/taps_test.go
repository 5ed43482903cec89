package sensor

import (
	"math/rand/v2"
	"testing"
	"time"
)

// tapper starts badly, misses a blow, taps twice at another and fumbles a third.
func tapper(seed uint64, latency, scatter time.Duration) (taps []time.Duration) {
	r := rand.New(rand.NewPCG(seed, 0))
	for blow := range time.Duration(24) {
		tap := blow*Beat + latency + time.Duration(r.NormFloat64()*float64(scatter))
		switch blow {
		case 0, 1, 2, 15:
			taps = append(taps, tap+250*ms)
		case 9:
		case 12:
			taps = append(taps, tap, tap+300*ms)
		default:
			taps = append(taps, tap)
		}
	}
	return taps
}

func TestTapsGiveTheLatency(t *testing.T) {
	for _, latency := range []time.Duration{-40 * ms, 0, 35 * ms, 200 * ms, 400 * ms, 500 * ms, 600 * ms} {
		for seed := range uint64(100) {
			got, err := Latency(tapper(seed, latency, 20*ms))
			if err != nil || got < 0 || (got-max(latency, 0)).Abs() > 20*ms {
				t.Fatalf("seed %d: got %v, want %v: %v", seed, got, latency, err)
			}
		}
	}
}

func TestPoorTapsAreRefused(t *testing.T) {
	for seed := range uint64(100) {
		if got, err := Latency(tapper(seed, 100*ms, 200*ms)); err == nil {
			t.Errorf("seed %d: wild taps gave %v", seed, got)
		}
	}
	if got, err := Latency(tapper(1, 100*ms, 0)[:13]); err == nil {
		t.Errorf("13 taps gave %v", got)
	}
}
