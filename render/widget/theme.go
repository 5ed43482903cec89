package widget

import (
	"image/color"

	"lookto/render/diagram"
)

// corner is the radius of a control's corners.
const corner = 8

// A Theme is the colours and type of the whole window.
type Theme struct {
	diagram.Palette
	Panel color.NRGBA // sidebars and cards
	Edge  color.NRGBA // borders and tracks

	Title, Strong, Body, Small, Caption diagram.Font
}

// Light returns the theme for daylight.
func Light() Theme { return theme(diagram.Light(), diagram.RGB(0xF0EDE6), diagram.RGB(0xDDD9CF)) }

// Dark returns the theme for a dim ringing chamber.
func Dark() Theme { return theme(diagram.Dark(), diagram.RGB(0x1D2127), diagram.RGB(0x323842)) }

func theme(palette diagram.Palette, panel, edge color.NRGBA) Theme {
	return Theme{
		Palette: palette, Panel: panel, Edge: edge,
		Title:   diagram.Font{Size: 22, Bold: true},
		Strong:  diagram.Font{Size: 15, Bold: true},
		Body:    diagram.Font{Size: 15},
		Small:   diagram.Font{Size: 13},
		Caption: diagram.Font{Size: 11.5},
	}
}

// touched returns the colour of a surface under the pointer.
func (t Theme) touched(surface color.NRGBA, r Response) color.NRGBA {
	switch {
	case r.Hovered && r.Held:
		return diagram.Mix(surface, t.Ink, 0.16)
	case r.Hovered:
		return diagram.Mix(surface, t.Ink, 0.07)
	}
	return surface
}
