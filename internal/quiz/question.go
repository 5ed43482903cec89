// Package quiz tests what has been studied, with no bells, and asks again what was answered wrongly.
package quiz

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"lookto/internal/study"
	"lookto/internal/words"
)

// mostChoices is how many answers are offered.
const mostChoices = 4

// A Question is a part of the line to trace or, if it has choices, one to pick an answer to.
type Question struct {
	Key     string // by which it is stored
	Prompt  string
	Part    study.Part // to trace
	Choices []string
	Answer  string
}

// Tracing reports whether q is answered a blow at a time.
func (q Question) Tracing() bool { return q.Choices == nil }

// Questions returns all that can be asked about a line, in no set order.
func Questions(subject *study.Subject, line *study.Line, chance *rand.Rand) (all []Question) {
	var names []string
	for _, part := range line.Parts {
		names = append(names, part.Name)
	}
	for i, part := range line.Parts {
		key := fmt.Sprintf("bell %d row %d", line.Bell, line.Start+part.From)
		all = append(all, Question{Key: "trace " + key, Prompt: "Trace the line: " + words.Lower(part.Name), Part: part})
		if part.PlaceBell != 0 && len(names) > 2 {
			others := slices.Delete(slices.Clone(names), i, i+1)
			prompt := fmt.Sprintf("You are %s. Which place bell next?", words.Lower(part.Name))
			all = append(all, choice("next "+key, prompt, names[(i+1)%len(names)], others, chance))
		}
	}
	var answers []string
	for _, call := range subject.Calls {
		for _, effect := range call.Effects {
			answers = append(answers, cmp.Or(effect.Answer, effect.Instead))
		}
	}
	for _, call := range subject.Calls {
		name := strings.ToLower(call.Name)
		for _, effect := range call.Effects {
			prompt := fmt.Sprintf("%s. A %s is called: what do you do?", effect.Setting, name)
			q := choice(fmt.Sprint(name, " ", effect.Place), prompt, effect.Answer, answers, chance)
			if effect.Setting != "" && len(q.Choices) > 1 {
				all = append(all, q)
			}
		}
	}
	chance.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	return all
}

// choice offers the answer among some of the others.
func choice(key, prompt, answer string, others []string, chance *rand.Rand) Question {
	choices := []string{answer}
	for _, i := range chance.Perm(len(others)) {
		if len(choices) < mostChoices && !slices.Contains(choices, others[i]) {
			choices = append(choices, others[i])
		}
	}
	slices.Sort(choices)
	return Question{Key: key, Prompt: prompt, Choices: choices, Answer: answer}
}
