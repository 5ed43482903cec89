// Package ringing holds the nouns of change ringing: bells, rows and the
// sequences that they are rung in. It knows nothing of files, clocks or sound.
package ringing
