package assets_test

import (
	"fmt"

	"lookto/assets"
)

func Example() {
	for _, clip := range []assets.Clip{assets.Call("That's all"), assets.Name("Titanic")} {
		fmt.Println(clip, len(clip.Levels()) > 0)
	}
	// Output:
	// speech/calls/thatsall.pcm true
	// speech/names/titanic.pcm false
}
