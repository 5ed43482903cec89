package methods_test

import (
	"fmt"
	"log"
	"strings"

	"lookto/methods"
)

func ExampleRead() {
	found, err := methods.Read(strings.NewReader("Abbeyplace 1z &5.1.2.23.34\n"), "P5", 0)
	if err != nil {
		log.Fatal(err)
	}
	library := methods.BuiltIn().Merge(found)
	fmt.Println(library.Search("abbey", 0, 1))
	// Output: [{Abbey Place Doubles 5 5.1.125.123.345,1}]
}
