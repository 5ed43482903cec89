package render

import (
	"cmp"
	"path/filepath"
	"strings"
	"unicode"

	"lookto/render/widget"
)

// choosePath asks for a path, starting where the last was found, and gives it
// to use. Either way the dialogue that was open, if any, comes back.
func (w *window) choosePath(title string, purpose widget.Purpose, name string, use func(path string)) {
	chooser, behind := widget.NewChooser(title, purpose, cmp.Or(w.folder, "."), name), w.dialogue
	w.dialogue = func(w *window) {
		path, closed := w.ui.Chooser(chooser)
		if closed {
			w.dialogue = behind
		}
		if path != "" {
			w.folder = filepath.Dir(path)
			use(path)
		}
	}
}

func (w *window) openFile() {
	w.choosePath("Open a touch, rows or blow times", widget.OpenFile, "", w.openPath)
}

// fileName returns a title as a name that any system allows, without an extension.
func fileName(title string) string {
	parts := strings.FieldsFunc(strings.ToLower(title), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return cmp.Or(strings.Join(parts, "-"), "ringing")
}
