// Package ringing holds the nouns of change ringing: bells and rows, place
// notation and methods, touches and their proof. It knows nothing of files, clocks or sound.
package ringing
