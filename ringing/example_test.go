package ringing_test

import (
	"errors"
	"fmt"

	"lookto/ringing"
)

func Example() {
	notation, _ := ringing.ParseNotation("5.1.5.1.5,125", 5)
	method := ringing.NewMethod("Plain Bob Doubles", "Plain Bob", notation)
	leads, _ := ringing.ParseLeads("bb")
	touch, _ := ringing.Composition{Methods: []ringing.Method{method}, Leads: leads}.Touch()
	for row, mark := range ringing.Rows(touch) {
		if mark.LeadHead {
			fmt.Printf("%v %q\n", row, mark.Call)
		}
	}
	// Output:
	// 12345 ""
	// 12354 "Bob"
	// 12345 "Bob"
}

func ExampleSyntaxError_Caret() {
	_, err := ringing.ParseNotation("x16x18,12", 6)
	syntax, _ := errors.AsType[*ringing.SyntaxError](err)
	line, caret := syntax.Caret()
	fmt.Printf("%v\n%s\n%s\n", err, line, caret)
	// Output:
	// there is no place 8 in Minor
	// x16x18,12
	//      ^
}
