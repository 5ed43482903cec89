package striking_test

import (
	"fmt"
	"log"
	"strings"
	"time"

	"lookto/ringing/striking"
)

func Example() {
	record := "Bell No,Actual Time\n"
	for pull := range 4 {
		for i, at := range []int{0, 300, 630, 900, 1200, 1500, 1830, 2100} {
			record += fmt.Sprintf("%d,%d\n", i%4+1, pull*2700+at)
		}
	}
	blows, err := striking.Read(strings.NewReader(record))
	if err != nil {
		log.Fatal(err)
	}
	report, err := striking.Score(blows)
	if err != nil {
		log.Fatal(err)
	}
	for _, b := range report.Bells {
		fmt.Println(b.Bell, b.Mean.Round(time.Millisecond))
	}
	// Output:
	// 1 0s
	// 2 0s
	// 3 30ms
	// 4 0s
}
