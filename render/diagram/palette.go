package diagram

import (
	"image/color"
	"math"

	"lookto/ringing"
)

// A Palette is the colours that rows are drawn in.
type Palette struct {
	Ground color.NRGBA // the paper
	Ink    color.NRGBA // numbers and words
	Quiet  color.NRGBA // what matters less
	Accent color.NRGBA // the blue line
	Red    color.NRGBA // the treble's line
	Lit    color.NRGBA // behind the bell that is sounding
}

// Light returns the palette of dark ink on pale paper.
func Light() Palette {
	return Palette{RGB(0xFAF8F4), RGB(0x1B1E23), RGB(0x666A72), RGB(0x1F5FD6), RGB(0xCF3528), RGB(0xF4B62E)}
}

// Dark returns the palette of pale ink on dark paper.
func Dark() Palette {
	return Palette{RGB(0x15181C), RGB(0xE9E7E2), RGB(0x9096A0), RGB(0x5B9BFF), RGB(0xFF6B60), RGB(0xFFC857)}
}

// Bell returns b's own colour, for when every line is drawn.
func (p Palette) Bell(b ringing.Bell) color.NRGBA {
	if b == ringing.Treble {
		return p.Red
	}
	// Steps of the golden angle keep neighbours' hues apart on any stage.
	hue := float64(b-1) * math.Pi * (3 - math.Sqrt(5))
	channel := func(third float64) uint8 { return uint8(128 + 112*math.Cos(hue-third*2*math.Pi/3)) }
	return Mix(color.NRGBA{channel(0), channel(1), channel(2), 0xFF}, p.Ink, 0.28)
}

// Followed returns the colour of thick line i: blue, and then green for the other of a pair.
func (p Palette) Followed(i int) color.NRGBA {
	if i == 0 {
		return p.Accent
	}
	return Mix(RGB(0x0C9A6C), p.Ink, 0.22)
}

// RGB returns the solid colour written 0xRRGGBB.
func RGB(hex uint32) color.NRGBA {
	return color.NRGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 0xFF}
}

// Mix returns the colour that lies a share of the way, 0 to 1, from a to b.
func Mix(a, b color.NRGBA, share float64) color.NRGBA {
	mix := func(x, y uint8) uint8 { return uint8(math.Round(float64(x) + share*(float64(y)-float64(x)))) }
	return color.NRGBA{mix(a.R, b.R), mix(a.G, b.G), mix(a.B, b.B), mix(a.A, b.A)}
}
