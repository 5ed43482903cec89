package main

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|unlicense|copying|notice|patents)([.-]\w+)?$`)

// licences gathers the terms of all that is built into the program: those in
// the folder of each package, and in the folders above it in its module.
func (t target) licences() ([]byte, error) {
	const format = `{{.Dir}}{{"\t"}}{{with .Module}}{{if not .Main}}{{.Dir}}{{"\t"}}{{.Path}} {{.Version}}{{end}}{{else}}{{.Root}}{{"\t"}}Go{{end}}`
	packages, err := t.goTool("list", "-deps", "-f", format, "lookto")
	if err != nil {
		return nil, err
	}
	paths := map[string]map[string]bool{} // by module
	for line := range strings.Lines(string(packages)) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		if len(fields) < 3 {
			continue // it is lookto's own
		}
		folder, top, module := fields[0], fields[1], fields[2]
		if paths[module] == nil {
			paths[module] = map[string]bool{}
		}
		if filepath.Base(filepath.Dir(folder)) == "gofont" { // the fonts have terms of their own
			paths[module][filepath.Join(folder, "..", "ttfs", "README")] = true
		}
		for ; len(folder) >= len(top); folder = filepath.Dir(folder) {
			entries, err := os.ReadDir(folder)
			if err != nil {
				return nil, err
			}
			for _, entry := range entries {
				if licenceName.MatchString(entry.Name()) && !entry.IsDir() && filepath.Ext(entry.Name()) != ".go" {
					paths[module][filepath.Join(folder, entry.Name())] = true
				}
			}
		}
	}
	return joined(paths)
}

func joined(paths map[string]map[string]bool) ([]byte, error) {
	var all bytes.Buffer
	for _, module := range slices.Sorted(maps.Keys(paths)) {
		if len(paths[module]) == 0 {
			return nil, fmt.Errorf("%s has no licence file", module)
		}
		fmt.Fprintf(&all, "%s\n%s\n\n", module, strings.Repeat("=", len(module)))
		for _, path := range slices.Sorted(maps.Keys(paths[module])) {
			text, err := os.ReadFile(path)
			if err != nil {
				return nil, err
			}
			fmt.Fprintf(&all, "%s\n\n", bytes.TrimSpace(text))
		}
	}
	return all.Bytes(), nil
}
