//go:build !linux

package render

// findShortcut finds none: only X lets a second connection draw in the window.
func findShortcut() shortcut { return nil }
