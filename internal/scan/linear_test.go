package scan

import (
	"cmp"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
)

const (
	// A text is made four times as long for as long as that raises its statements per byte by more than flatGrowth.
	firstSize, lastSize = 1 << 10, 1 << 20
	flatGrowth          = 1.15
	// mostPerByte bounds what is linear but slow. 1,000 statements a byte take five to ten seconds for 10 MB.
	mostPerByte = 2000
	// mostStatements is where a text stops being lengthened, so that a fault does not stall the test too.
	mostStatements = 64 << 20
)

type cost struct {
	repetition
	perByte float64
	grows   bool
}

func (c cost) isTooHigh() bool { return c.perByte > mostPerByte || c.grows }

func (c cost) String() string {
	return fmt.Sprintf("%.0f statements a byte (still growing: %t) for %q + %q repeated to %d bytes + %q", c.perByte, c.grows, c.Head, c.Unit, c.Size, c.Tail)
}

// costsOf returns the highest first.
func costsOf(count counter, texts []repetition) (costs []cost) {
	var open []cost
	for _, text := range texts {
		open = append(open, cost{repetition: text})
	}
	for size := firstSize; len(open) > 0; size *= 4 {
		sized := make([]repetition, len(open))
		for i := range open {
			open[i].Size = size
			sized[i] = open[i].repetition
		}
		shorter := open
		open = nil
		for i, perByte := range count(sized) {
			// Less than a statement a byte is where a fragment happens to end.
			c := cost{sized[i], perByte, perByte > flatGrowth*shorter[i].perByte+1}
			if c.grows && size < lastSize && perByte*float64(size) <= mostStatements {
				open = append(open, c)
			} else {
				costs = append(costs, c)
			}
		}
	}
	slices.SortStableFunc(costs, func(a, b cost) int { return cmp.Compare(b.perByte, a.perByte) })
	return costs
}

func repetitions(t *testing.T) (all []repetition) {
	add := func(d dice, head, unit, tail string) {
		if depth := d.IntN(4); unit != "" && depth < 2 {
			all = append(all, repetition{Head: head, Unit: unit, Tail: tail})
		} else if unit != "" {
			all = append(all, repetition{Head: `{"a":"` + inJSON(head, depth-1), Unit: inJSON(unit, depth-1), Tail: inJSON(tail, depth-1) + `"}`})
		}
	}
	// A word is repeated with its value, or else stands once before a value that goes on and on.
	addField := func(d dice, start string) {
		value := d.pick(lineBreaks) + d.pick(fillings) + d.pick(lineBreaks)
		if d.IntN(5) == 0 {
			add(d, start, value, "")
		} else {
			add(d, "", start+value, "")
		}
	}
	words, onePerMeaning := lexiconWords()
	for _, word := range slices.Concat(words, triggerTexts(t)) {
		d := diceFor(word)
		add(d, "", word+d.pick(lineBreaks), "")
		for range *breadth {
			addField(d, word+d.pick(separators)+d.pick(openers))
		}
	}
	for _, separator := range separators {
		for _, opener := range openers {
			d := diceFor(separator + opener)
			for range *breadth {
				for _, word := range []string{"password", "token", d.pick(onePerMeaning), d.pick(onePerMeaning)} {
					addField(d, word+separator+opener)
				}
			}
		}
	}
	// The tests' cases bring the longer syntaxes: a part of each is repeated, alone or in its place.
	for _, text := range testCases(t) {
		d := diceFor(text)
		for range *breadth {
			start := d.IntN(len(text))
			end := start + 1 + d.IntN(len(text)-start)
			add(d, "", text[:end]+d.pick(lineBreaks), "")
			add(d, text[:start], text[start:end], text[end:])
		}
	}
	// These have been quadratic or worse.
	for _, unit := range []string{
		"token: |\n a ", "user,password,h", `{"data":{"a":"Plum41"},"kind":"Secret"} `,
		`INSERT INTO a (name, password) VALUES ("b", " `, "email,pass\nx,swordfish\ny,Plum-tree-4, ", "password:=\\\n x.y/z",
	} {
		all = append(all, repetition{Unit: unit}, repetition{Head: `"`, Unit: inJSON(unit, 1)})
	}
	return all
}

func TestWorkIsLinear(t *testing.T) {
	if testing.Short() {
		t.Skip("it builds a program")
	}
	binary, texts := buildCounted(t), repetitions(t)
	for name, options := range map[string]Options{"defaults": {}, "opt-ins": withOptIns} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			for i, c := range costsOf(startCounter(t, binary, options.Enable...), texts) {
				if c.isTooHigh() {
					t.Error(c)
				} else if i < 5 {
					t.Logf("of %d texts, number %d takes %v", len(texts), i+1, c)
				}
			}
		})
	}
	t.Run("a quadratic detector is noticed", func(t *testing.T) {
		faults := []repetition{{Unit: "zq!loop: |\n a "}, {Unit: "zq!search: |\n a "}, {Unit: "zq!back: |\n a "}}
		for _, c := range costsOf(startCounter(t, binary), faults) {
			assert.True(t, c.isTooHigh(), "%v", c)
		}
	})
}
