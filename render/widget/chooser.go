package widget

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/plaintext"
	"lookto/render/diagram"
)

// A Purpose is what a path is being chosen for.
type Purpose uint8

// The purposes of a chooser.
const (
	OpenFile Purpose = iota
	ChooseFolder
	SaveFile
)

const chooserName, chooserList ID = "chooser name", "chooser list"

// A Chooser is a dialogue that asks for a path. See [NewChooser].
type Chooser struct {
	title     string
	purpose   Purpose
	folder    string
	names     []string // of what is in the folder, in the order of items
	items     []Item
	list      List
	name      Field
	message   string
	replacing string // the file that the user has been warned about
	shown     bool
}

// NewChooser returns a chooser that starts in folder, with a name that may be empty.
func NewChooser(title string, purpose Purpose, folder, name string) *Chooser {
	c := &Chooser{title: title, purpose: purpose}
	c.folder, _ = filepath.Abs(folder) // if there is no working folder, browse says so
	c.browse(c.folder)
	c.name.SetText(name)
	return c
}

// browse lists a folder, its own folders first, or says why it cannot.
func (c *Chooser) browse(folder string) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		c.message = inWords(folder, err)
		return
	}
	var folders, files []string
	for _, entry := range entries {
		switch name := entry.Name(); {
		case strings.HasPrefix(name, "."):
		case entry.IsDir() || entry.Type() == fs.ModeSymlink && isFolder(filepath.Join(folder, name)):
			folders = append(folders, name+string(filepath.Separator))
		case c.purpose != ChooseFolder:
			files = append(files, name)
		}
	}
	byName := func(a, b string) int { return strings.Compare(strings.ToLower(a), strings.ToLower(b)) }
	slices.SortStableFunc(folders, byName)
	slices.SortStableFunc(files, byName)
	c.folder, c.names, c.items, c.list = folder, append(folders, files...), nil, List{}
	c.message, c.replacing = "", ""
	for _, name := range c.names {
		c.items = append(c.items, Item{Label: plaintext.Printable(name)})
	}
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func inWords(path string, err error) string {
	switch name := filepath.Base(path); {
	case errors.Is(err, fs.ErrNotExist):
		return fmt.Sprintf("There is no “%s” in %s.", name, filepath.Dir(path))
	case errors.Is(err, fs.ErrPermission):
		return fmt.Sprintf("You do not have permission to read “%s”. Choose another.", name)
	default:
		return fmt.Sprintf("“%s” cannot be read: %v.", name, errors.Unwrap(err))
	}
}

// pathOf returns the whole path of a name, which may begin with ~ or be in quotes.
func (c *Chooser) pathOf(name string) string {
	if home, err := os.UserHomeDir(); err == nil && (name == "~" || strings.HasPrefix(filepath.ToSlash(name), "~/")) {
		name = home + name[1:]
	}
	name = strings.Trim(name, `"`)
	if filepath.IsAbs(name) {
		return filepath.Clean(name)
	}
	return filepath.Join(c.folder, name)
}

// try goes into path if it is a folder, and otherwise returns it if it will do.
func (c *Chooser) try(path string) (chosen string) {
	info, err := os.Stat(path)
	switch {
	case err == nil && info.IsDir():
		c.browse(path)
	case c.purpose == SaveFile && errors.Is(err, fs.ErrNotExist):
		if isFolder(filepath.Dir(path)) {
			return path
		}
		c.message = inWords(filepath.Dir(path), err)
	case err != nil:
		c.message = inWords(path, err)
	case c.purpose == ChooseFolder:
		c.message = fmt.Sprintf("“%s” is a file. Choose a folder.", filepath.Base(path))
	case c.purpose == SaveFile && c.replacing != path:
		c.replacing, c.message = path, fmt.Sprintf("“%s” is there already. Replace it, or type another name.", filepath.Base(path))
	default:
		return path
	}
	return ""
}

// accept acts on the name that has been typed.
func (c *Chooser) accept() (chosen string) {
	path := c.pathOf(strings.TrimSpace(c.name.Text()))
	if !isFolder(path) {
		return c.try(path)
	}
	if c.purpose == ChooseFolder {
		return path
	}
	c.name.SetText("")
	return c.try(path)
}

// pick acts on a line of the list. A file's name is only offered for saving
// under, so that a double click cannot replace it.
func (c *Chooser) pick(i int) (chosen string) {
	path := filepath.Join(c.folder, c.names[i])
	if c.purpose == SaveFile && !isFolder(path) {
		c.name.SetText(c.names[i])
		c.replacing = ""
	}
	return c.try(path)
}

// Chooser shows c, as [UI.Dialogue] does. When it closes, path is what was
// chosen, or is empty if nothing was.
func (ui *UI) Chooser(c *Chooser) (path string, closed bool) {
	// An Enter that is held must not answer the warning that it raised.
	ui.Input.Keys = slices.DeleteFunc(ui.Input.Keys, func(k Keystroke) bool { return k.Repeat && k.Chord == enter })
	r, dismissed := ui.Dialogue(c.title, 660, 560)
	if !c.shown || ui.Focused(chooserList) && len(c.items) == 0 {
		c.shown = true
		ui.Focus(chooserName)
	}
	ui.showFolder(r.CutTop(34), c)
	r.CutTop(10)
	bottom, message := r.CutBottom(38), r.CutBottom(50).Inset(0, 6)
	if len(c.items) == 0 {
		ui.Label(r, diagram.Centre, "Nothing to choose here", ui.Theme.Body, ui.Theme.Quiet)
	} else if ui.Focused(chooserName) && ui.Take(Chord{Key: ebiten.KeyArrowDown}) {
		ui.Focus(chooserList)
	}
	if i, ok := ui.List(chooserList, r, &c.list, c.items, false); ok {
		path = c.pick(i)
	}
	if ui.showName(bottom, c) {
		path = c.accept()
	}
	ui.Paragraph(&message, plaintext.Printable(c.message), ui.Theme.Small, ui.Theme.Red)
	ui.swallowTyping()
	return path, dismissed || path != ""
}

func (ui *UI) showFolder(r diagram.Rect, c *Chooser) {
	if ui.Button("chooser up", r.CutLeft(56), "Up", Plain) || ui.Focused(chooserList) && ui.Take(Chord{Key: ebiten.KeyBackspace}) {
		c.browse(filepath.Dir(c.folder))
	}
	r.CutLeft(8)
	if ui.Button("chooser home", r.CutLeft(68), "Home", Plain) {
		c.browse(c.pathOf("~"))
	}
	r.CutLeft(14)
	folder := []rune(plaintext.Printable(c.folder))
	for len(folder) > 2 && ui.Theme.Body.Width(string(folder)) > r.Dx() { // its end matters most
		folder = folder[1:]
		folder[0] = '…'
	}
	ui.Label(r, diagram.Left, string(folder), ui.Theme.Body, ui.Theme.Ink)
}

// showName draws the field and its button, and reports whether the name was accepted.
func (ui *UI) showName(r diagram.Rect, c *Chooser) bool {
	button := r.CutRight(104)
	r.CutRight(10)
	changed, entered := ui.Field(chooserName, r, &c.name, "Type a name or a path")
	if changed {
		c.message, c.replacing = "", ""
	}
	verb := [...]string{OpenFile: "Open", ChooseFolder: "Choose", SaveFile: "Save"}[c.purpose]
	if c.replacing != "" {
		verb = "Replace"
	}
	return ui.Button("chooser accept", button, verb, Primary) || entered
}
