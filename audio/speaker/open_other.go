//go:build !linux && !windows

package speaker

import (
	"runtime"
	"time"
)

// macBuffer is the four buffers of 12,288 bytes that oto's authors found a MacBook to need.
const macBuffer = 128 * time.Millisecond

func openDevice(buffer time.Duration) (device, error) {
	if buffer == AutoBuffer && runtime.GOOS == "darwin" {
		buffer = macBuffer
	}
	d, err := openOto(buffer)
	if err != nil {
		return nil, err
	}
	return d, nil
}
