//go:build !linux

package safefile

import (
	"errors"
	"io/fs"
	"os"
)

// Only Linux has files without names.

func createNameless(string, fs.FileMode) (*os.File, bool) { return nil, false }

func giveName(*os.File, string) error { return errors.ErrUnsupported }
