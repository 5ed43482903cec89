package speaker

import "golang.org/x/sys/unix"

// hush discards standard error until restore is called. While looking for a
// device that is not there, ALSA and its plug-ins write dozens of lines to it.
func hush() (restore func()) {
	null, err := unix.Open("/dev/null", unix.O_WRONLY|unix.O_CLOEXEC, 0)
	if err != nil {
		return func() {}
	}
	defer unix.Close(null)
	saved, err := unix.FcntlInt(uintptr(unix.Stderr), unix.F_DUPFD_CLOEXEC, 0)
	if err != nil {
		return func() {}
	}
	// With both descriptors open, neither Dup2 has cause to fail.
	_ = unix.Dup2(null, unix.Stderr)
	return func() {
		_ = unix.Dup2(saved, unix.Stderr)
		_ = unix.Close(saved)
	}
}
