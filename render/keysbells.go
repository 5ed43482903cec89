package render

import (
	"slices"
	"sync"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/render/widget"
	"lookto/ringing"
)

// bellKeys are the keys that pull ropes. A tick comes only once a frame, so
// where it can, the window also overhears keys as they go down. Whichever way a
// press arrives first, it strikes once.
type bellKeys struct {
	mu     sync.Mutex
	bells  map[ebiten.Key]ringing.Bell // those that would ring if pressed now
	struck map[ebiten.Key]press        // presses that have yet to arrive the other way
}

// A press is when a key arrived, and how.
type press struct {
	at        time.Time
	overheard bool
}

// claim returns the bell that a press rings, if any, and whether it has yet to be struck.
func (k *bellKeys) claim(key ebiten.Key, p press) (bell ringing.Bell, first bool) {
	const tickLag, earLag = time.Second, 100 * time.Millisecond // the most that each may be behind the other
	k.mu.Lock()
	defer k.mu.Unlock()
	if bell = k.bells[key]; bell == 0 {
		return 0, false
	}
	earlier, ok := k.struck[key]
	lag := p.at.Sub(earlier.at)
	if ok && earlier.overheard != p.overheard && (lag < earLag || earlier.overheard && lag < tickLag) {
		delete(k.struck, key)
		return bell, false
	}
	if k.struck == nil {
		k.struck = map[ebiten.Key]press{}
	}
	k.struck[key] = p
	return bell, true
}

// overhear is for a key that went down a moment ago. It may be called from any goroutine.
func (w *window) overhear(key ebiten.Key, ago time.Duration) {
	if bell, first := w.bellKeys.claim(key, press{time.Now(), true}); first {
		w.strike(bell, ago)
	}
}

// strikeKeys rings the bells whose keys have gone down, and takes those keys from in.
func (w *window) strikeKeys(in *widget.Input) {
	const longestTick = 100 * time.Millisecond
	w.practice.ago = min(max(in.Now.Sub(w.ui.Input.Now), 0), longestTick) / 2
	in.Keys = slices.DeleteFunc(slices.Clone(in.Keys), func(k widget.Keystroke) bool {
		if k.Shift || k.Ctrl || k.Repeat {
			return false
		}
		bell, first := w.bellKeys.claim(k.Key, press{at: in.Now})
		if first {
			w.strike(bell, w.practice.ago)
		}
		return bell != 0
	})
}

// armKeys says which keys ring until the next tick: none that a control is waiting for.
func (w *window) armKeys() {
	var bells map[ebiten.Key]ringing.Bell
	if yours := w.ringers(); len(yours) > 0 && w.screen == practiseScreen && w.dialogue == nil && !w.ui.Typing() {
		bells = map[ebiten.Key]ringing.Bell{w.keyOf(bellKey).Key: yours[0], w.keyOf(spareBellKey).Key: yours[0]}
		if len(yours) > 1 {
			bells[w.keyOf(lowerBellKey).Key] = yours[1]
		}
		if !w.ui.Focused("") {
			delete(bells, ebiten.KeySpace)
		}
	}
	w.bellKeys.mu.Lock()
	defer w.bellKeys.mu.Unlock()
	w.bellKeys.bells = bells
}
