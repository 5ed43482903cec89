// Package audio turns blows into sound. A [Ring] synthesises each bell once,
// and makes a [Cue] of each blow; a [Voice] makes cues of the conductor's calls.
// A [Mixer] adds cues together as they are wanted, for a speaker; a [Recording]
// streams the same samples to a file.
//
// Time is counted in sample frames, so every blow starts on its exact sample.
// Samples are signed 16-bit, and interleaved with the left channel first.
package audio
