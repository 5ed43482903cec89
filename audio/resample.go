package audio

import sinc "lookto/internal/resample"

// resample returns wave at another rate.
func resample(wave []float64, from, to Rate) []float64 { return sinc.Whole(wave, int(from), int(to)) }
