// Package hear finds the blows in a recording of change ringing, and fits a
// model to the sound of its bells.
package hear
