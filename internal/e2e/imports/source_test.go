package imports

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path"
	"strings"
)

const module = "lookto/"

// forTests are the packages that only tests use.
const forTests = "internal/e2e/... internal/slow internal/corpus .../*test"

// A file is one of the program's source files.
type file struct {
	name, folder string
	uses         []string // each package that it imports, and each package:Name that it mentions
}

// readSource heeds no build constraints, so the rules hold on every system at once.
func readSource(root fs.FS) (files []file, err error) {
	passedOver := matcher(forTests + " .../testdata .git")
	err = fs.WalkDir(root, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && passedOver.MatchString(name):
			return fs.SkipDir
		case path.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go"):
			return nil
		}
		text, err := fs.ReadFile(root, name)
		if err != nil {
			return err
		}
		syntax, err := parser.ParseFile(token.NewFileSet(), name, text, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		files = append(files, file{name, path.Dir(name), usesIn(syntax)})
		return nil
	})
	return files, err
}

func usesIn(syntax *ast.File) (uses []string) {
	packages := map[string]string{} // by the names that the file knows them by
	for _, spec := range syntax.Imports {
		imported := strings.TrimPrefix(strings.Trim(spec.Path.Value, `"`), module)
		name := path.Base(imported)
		if spec.Name != nil {
			name = spec.Name.Name
		}
		packages[name] = imported
		uses = append(uses, imported)
	}
	for node := range ast.Preorder(syntax) {
		selector, ok := node.(*ast.SelectorExpr)
		if !ok {
			continue
		}
		if name, ok := selector.X.(*ast.Ident); ok && packages[name.Name] != "" {
			uses = append(uses, packages[name.Name]+":"+selector.Sel.Name)
		}
	}
	return uses
}

// usesOf returns all that the files in a folder use.
func usesOf(files []file, folder string) (uses []string) {
	for _, f := range files {
		if f.folder == folder {
			uses = append(uses, f.uses...)
		}
	}
	return uses
}
