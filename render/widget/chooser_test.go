package widget

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"lookto/render/diagram"
)

// inputs turns words such as "Enter" into keys, and those in 'quotes' into typing.
func inputs(t *testing.T, script string) (all []Input) {
	t.Helper()
	for word := range strings.FieldsSeq(script) {
		if text, typed := strings.CutPrefix(word, "'"); typed {
			all = append(all, Input{Typed: []rune(strings.TrimSuffix(text, "'"))})
		} else {
			all = append(all, press(t, word))
		}
	}
	return all
}

func TestChooserByKeys(t *testing.T) {
	folder := t.TempDir()
	if err := os.CopyFS(filepath.Join(folder, "tower"), os.DirFS(".")); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		purpose                 Purpose
		script, chosen, message string
	}{
		{OpenFile, "Down Enter Enter", "tower/area.go", ""},
		{OpenFile, "'tower' Enter 'ui.go' Enter", "tower/ui.go", ""},
		{OpenFile, "'belfry' Enter", "", "There is no “belfry”"},
		{ChooseFolder, "Down Enter Enter", "tower", ""},
		{ChooseFolder, "'tower/ui.go' Enter", "", "is a file"},
		{SaveFile, "'new.toml' Enter", "new.toml", ""},
		{SaveFile, "'belfry/new.toml' Enter", "", "There is no “belfry”"},
		{SaveFile, "'tower/ui.go' Enter", "", "is there already"},
		{SaveFile, "'tower/ui.go' Enter Enter", "tower/ui.go", "is there already"},
		{SaveFile, "Down Enter Enter Enter", "", "is there already"},
	} {
		ui, chooser, path := UI{Theme: Light()}, NewChooser("Choose", c.purpose, folder, ""), ""
		for _, in := range append([]Input{{}}, inputs(t, c.script)...) {
			in.Size = diagram.Pt(900, 600)
			ui.Tick(in, func() { path, _ = ui.Chooser(chooser) })
		}
		if path = strings.TrimPrefix(path, folder+string(filepath.Separator)); filepath.ToSlash(path) != c.chosen || !strings.Contains(chooser.message, c.message) {
			t.Errorf("%s chose %q and said %q; want %q and %q", c.script, path, chooser.message, c.chosen, c.message)
		}
	}
}

func TestAreaEdits(t *testing.T) {
	for script, want := range map[string]string{
		"Enter '_'":                  "M\tW\n-\ts\n_",
		"Home '_'":                   "M\tW\n_-\ts",
		"Up '_'":                     "M\tW_\n-\ts",
		"Ctrl+Home End Delete":       "M\tW-\ts",
		"Home Shift+Up Backspace":    "-\ts",
		"Ctrl+A '_' Ctrl+Z Down '_'": "M\tW\n-\ts_",
	} {
		ui, area := UI{Theme: Light()}, Area{}
		area.SetText("M\tW\r\n-\ts")
		ui.Focus("area")
		for _, in := range inputs(t, script) {
			ui.Tick(in, func() { ui.Area("area", room, &area, "") })
		}
		if area.Text() != want {
			t.Errorf("after %s the area holds %q, want %q", script, area.Text(), want)
		}
	}
}
