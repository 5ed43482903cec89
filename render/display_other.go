//go:build !linux

package render

// HasDisplay reports whether there is a screen to open the window on, as there
// always is on Windows and macOS.
func HasDisplay() bool { return true }
