// Package corpus finds, for tests, the published methods, touches, striking and
// recordings that are not in this repository. LOOKTO_CORPUS names their folder.
package corpus

import (
	"os"
	"path/filepath"
	"testing"
)

// Council is where the Central Council's whole collection of methods is, for [Path].
const Council = "methods/CCCBR_methods.xml.zip"

// Path returns where something is in the corpus. If there is no corpus, it skips the test.
func Path(tb testing.TB, elements ...string) string {
	tb.Helper()
	folder := os.Getenv("LOOKTO_CORPUS")
	if folder == "" {
		tb.Skip("LOOKTO_CORPUS does not name the folder of public data")
	}
	return filepath.Join(folder, filepath.Join(elements...))
}
