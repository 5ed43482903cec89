package safefile

import (
	"fmt"
	"io/fs"
	"os"

	"golang.org/x/sys/unix"
)

// createNameless makes a file in dir that no listing shows, if the disk allows.
func createNameless(dir string, perm fs.FileMode) (*os.File, bool) {
	f, err := os.OpenFile(dir, os.O_WRONLY|unix.O_TMPFILE, perm)
	if err != nil {
		return nil, false
	}
	if _, err := os.Stat(descriptor(f)); err != nil {
		f.Close() // without /proc it could never be named
		return nil, false
	}
	return f, true
}

func giveName(f *os.File, name string) error {
	return unix.Linkat(unix.AT_FDCWD, descriptor(f), unix.AT_FDCWD, name, unix.AT_SYMLINK_FOLLOW)
}

func descriptor(f *os.File) string { return fmt.Sprint("/proc/self/fd/", f.Fd()) }
