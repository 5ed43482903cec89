package sensor

import (
	"os"
	"path/filepath"
	"strings"
)

// Ports returns the names of the computer's serial ports, the likeliest first.
// The serial module's own list opens ports to try them, which resets some devices.
func Ports() ([]string, error) { return portsIn("/sys/class/tty") }

func portsIn(class string) (ports []string, err error) {
	ttys, err := os.ReadDir(class)
	for _, kind := range []string{"ttyUSB", "ttyACM", "rfcomm", "ttyAMA", "ttyS"} {
		for _, tty := range ttys {
			if !strings.HasPrefix(tty.Name(), kind) {
				continue
			}
			// The kernel names more built-in ports than there are, and gives the spare ones type 0.
			if chip, _ := os.ReadFile(filepath.Join(class, tty.Name(), "type")); string(chip) != "0\n" {
				ports = append(ports, "/dev/"+tty.Name())
			}
		}
	}
	return ports, err
}
