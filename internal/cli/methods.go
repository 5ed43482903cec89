package cli

import (
	"lookto/internal/store"
	"lookto/methods"
)

type methodsCommand struct {
	Search searchCommand `cmd:"" help:"List the methods that match a query, best first."`
	Show   showCommand   `cmd:"" help:"Describe one method."`
	Import importCommand `cmd:"" help:"Add collections of methods to the library."`
	Update updateCommand `cmd:"" help:"Download the Central Council's collection, and import it."`
}

func (methodsCommand) Help() string {
	return `Examples:

	lookto methods search cambridge
	lookto methods show stedman triples
	lookto methods import CCCBR_methods.xml.zip
	lookto methods update`
}

// usersLibrary tells the user if their imported methods cannot be had.
func usersLibrary() *methods.Library {
	library, err := store.Open().Methods()
	if err != nil {
		tell(err)
	}
	return library
}

// shelf tells of a fault in the library at once, whatever becomes of the
// command, since a damaged file is reported only the first time that it is read.
type shelf struct{}

func (shelf) Methods() (*methods.Library, error) { return usersLibrary(), nil }
