//go:build unix

package safefile

import "golang.org/x/sys/unix"

const errDiskFull = unix.ENOSPC

func freeSpace(dir string) (bytes uint64, known bool) {
	var disk unix.Statfs_t
	err := unix.Statfs(dir, &disk)
	return uint64(disk.Bavail) * uint64(disk.Bsize), err == nil && disk.Blocks > 0
}
