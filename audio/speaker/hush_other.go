//go:build !linux

package speaker

// hush has nothing to do: only Linux's drivers write to standard error.
func hush() (restore func()) { return func() {} }
