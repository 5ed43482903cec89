package extent_test

import (
	"fmt"
	"math/big"

	"lookto/ringing"
	"lookto/ringing/extent"
)

func Example() {
	for row := range ringing.Rows(extent.PlainChanges.On(3)) {
		fmt.Print(row, " ")
	}
	// Output: 123 132 312 321 231 213 123
}

func ExampleOrder_Row() {
	row, _ := extent.Lexicographic.Row(10, big.NewInt(999_999))
	fmt.Println(row, extent.Lexicographic.Index(row))
	// Output: 3894026571 999999
}

func ExampleCounters() {
	row, _ := ringing.ParseRow("31452")
	fmt.Println(extent.Counters(row), extent.Factorial(row))
	// Output: [0 0 2 1 1] 34
}

func ExampleNext() {
	digits := []byte("146295873")
	extent.Next(digits)
	fmt.Println(string(digits))
	// Output: 146297358
}

func ExamplePrevious() {
	words := []string{"single", "bob", "bob"}
	for more := true; more; more = extent.Previous(words) {
		fmt.Println(words)
	}
	// Output:
	// [single bob bob]
	// [bob single bob]
	// [bob bob single]
}
