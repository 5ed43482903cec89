//go:build !linux

package sensor

import (
	"slices"
	"strings"

	"go.bug.st/serial"
)

// Ports returns the names of the computer's serial ports.
func Ports() ([]string, error) {
	ports, err := serial.GetPortsList()
	// A Mac lists each port twice, and the one to use is /dev/cu.*.
	return slices.DeleteFunc(ports, func(name string) bool { return strings.HasPrefix(name, "/dev/tty.") }), err
}
