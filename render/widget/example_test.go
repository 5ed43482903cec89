package widget_test

import (
	"fmt"

	"lookto/render/diagram"
	"lookto/render/widget"
)

func Example() {
	ui := widget.UI{Theme: widget.Light()}
	click := widget.Input{Size: diagram.Pt(200, 100), Pointer: diagram.Pt(50, 20), Pressed: true}
	ui.Tick(click, func() {
		room := ui.Bounds()
		if ui.Button("look to", room.CutTop(40), "Look to", widget.Primary) {
			fmt.Println("Treble's going")
		}
	})
	// Output: Treble's going
}
