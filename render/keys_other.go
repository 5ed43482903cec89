//go:build !linux

package render

import (
	"context"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
)

// overhearKeys leaves every key to the tick: only X lets a second listener in.
func overhearKeys(context.Context, func(ebiten.Key, time.Duration)) {}
