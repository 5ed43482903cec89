package methods_test

import (
	"fmt"

	"lookto/methods"
)

func Example() {
	method, err := methods.BuiltIn().Find("cambridge minor", 0)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(method.Title, method.Notation, method.LeadHead(), method.Code())
	// Output: Cambridge Surprise Minor -36-14-12-36-14-56,12 156342 b
}

func ExampleLibrary_Search() {
	for _, entry := range methods.BuiltIn().Search("sted", 0, 2) {
		fmt.Println(entry.Title)
	}
	// Output:
	// Stedman Doubles
	// Stedman Triples
}
