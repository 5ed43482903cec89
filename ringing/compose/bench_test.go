package compose_test

import (
	"context"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"testing"
	"time"

	"lookto/internal/corpus"
	"lookto/methods"
	"lookto/ringing"
	"lookto/ringing/compose"
)

// BenchmarkSearch reports how many methods of each set have a first touch within the
// time allowed, and names those that do not.
func BenchmarkSearch(b *testing.B) {
	builtIn := func(pattern string) func(*testing.B) []methods.Entry {
		return func(*testing.B) []methods.Entry {
			return matching(slices.Collect(methods.BuiltIn().All()), pattern)
		}
	}
	for _, set := range []struct {
		name, length string
		allowed      time.Duration
		entries      func(*testing.B) []methods.Entry
	}{
		{"built-in", "quarter", 2 * time.Second, builtIn(``)},
		{"sample", "quarter", 2 * time.Second, sample},
		{"usual", "peal", 5 * time.Second, builtIn(`^(Plain Bob|Little Bob|Kent|Cambridge|Yorkshire|Bristol).* (Major|Royal|Maximus)$|` +
			`^(Lincolnshire|Superlative|Pudsey|Rutland|London) Surprise Major|^(Grandsire|Stedman) (Caters|Cinques)|(Doubles|Minor)$`)},
		{"sample", "peal", 10 * time.Second, sample},
	} {
		b.Run(set.length+"/"+set.name, func(b *testing.B) {
			entries := set.entries(b)
			var times []time.Duration
			for b.Loop() {
				times = timeSearches(b, entries, set.length, set.allowed)
			}
			b.ReportMetric(float64(len(entries)), "methods")
			b.ReportMetric(float64(len(times)), "found")
			b.ReportMetric(times[len(times)/2].Seconds(), "s-median")
			b.ReportMetric(times[len(times)-1].Seconds(), "s-slowest")
		})
	}
}

// timeSearches returns the times of the searches that succeed, shortest first.
func timeSearches(b *testing.B, entries []methods.Entry, length string, allowed time.Duration) (times []time.Duration) {
	for _, entry := range entries {
		m, _ := entry.Method()
		l, _ := compose.ParseLength(length, m.Stage())
		ctx, stop := context.WithTimeout(b.Context(), allowed)
		start := time.Now()
		if _, err := compose.Best(ctx, compose.Wishes{Methods: []ringing.Method{m}, Length: l, Seed: 1}, func(compose.Ranking) { stop() }); err != nil {
			b.Logf("%s: %v", m.Title, err)
		} else {
			times = append(times, time.Since(start))
		}
		stop()
	}
	slices.Sort(times)
	return times
}

// matching leaves out the stages below Doubles, and the exercises that are not methods.
func matching(entries []methods.Entry, pattern string) []methods.Entry {
	wanted, exercise := regexp.MustCompile(pattern), regexp.MustCompile(`^(Rounds|Plain Hunt)`)
	return slices.DeleteFunc(entries, func(e methods.Entry) bool {
		return e.Stage < 5 || !wanted.MatchString(e.Title) || exercise.MatchString(e.Title)
	})
}

func sample(b *testing.B) []methods.Entry {
	file, err := os.Open(corpus.Path(b, corpus.Council))
	if err != nil {
		b.Fatal(err)
	}
	defer file.Close()
	collection, err := methods.Read(file, file.Name(), 0)
	if err != nil {
		b.Fatal(err)
	}
	entries := matching(collection.Entries, ` (Surprise|Delight|Bob) Major$`)
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(entries), func(i, j int) { entries[i], entries[j] = entries[j], entries[i] })
	return entries[:200]
}
