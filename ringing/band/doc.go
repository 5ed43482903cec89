// Package band decides who strikes when. A [Conductor] puts rounds, a cover and
// the spoken calls about a sequence of rows, and a [Band] turns those rows into
// timed blows. Nothing here reads a clock: the caller says what time it is.
package band
