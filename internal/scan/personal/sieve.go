package personal

import (
	"math/bits"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

const (
	chunkSize = 1024
	// mostStarts is the number of rows of capitals or digits that a chunk can hold.
	mostStarts = chunkSize / 2
)

// sieve dismisses most capitals and numbers of a chunk. Each of its steps is a loop over a list that the step before
// has shortened, with no branch that depends on the text, since a wrong guess costs more than a step.
type sieve struct {
	// kept has a bit for each start that is worth a visit.
	kept                       [chunkSize / blockSize]uint64
	capitals, numbers, leaders startList
	spare                      words.Window
}

// startList holds positions in a chunk. It has room for one that is written and not counted.
type startList [mostStarts + 1]uint16

// Patterns of a start and the two bytes before it.
const (
	capital words.Matches = 1 << iota
	capitalOnNewLine
	number
	numberOnNewLine
	numberAfterMark
	// apart is a start that no word runs into.
	apart
	apartOnNewLine

	anyCapital, anyNumber = capital | capitalOnNewLine, number | numberOnNewLine | numberAfterMark
)

// The signs of arithmetic and currencies stand before no number of ours, and marks do only if no digit stands before them.
const signs, marks = "$/=<^%", "+,-.:"

var leads = words.NewPatterns(map[words.Matches]words.Pattern{
	capital:          {nil, endsWord, chars.Upper.Has},
	capitalOnNewLine: {words.OneOf(`\`), words.OneOf("n"), chars.Upper.Has},
	number:           {nil, func(c byte) bool { return endsWord(c) && !chars.OneOf(c, signs+marks) }, chars.Digits.Has},
	numberOnNewLine:  {words.OneOf(`\`), words.OneOf("n"), chars.Digits.Has},
	numberAfterMark:  {words.NoneOf("0123456789:"), words.OneOf(marks), chars.Digits.Has},
	apart:            {nil, endsWord, chars.Alnum.Has},
	apartOnNewLine:   {words.OneOf(`\`), words.OneOf("n"), chars.Alnum.Has},
})

func endsWord(c byte) bool { return c < utf8.RuneSelf && !chars.Word.Has(c) }

// sift fills kept for the chunk that starts at base.
func (s *sieve) sift(text string, base int) {
	capitals, numbers := s.list(text, base)
	s.siftCapitals(text, base, s.capitals[:capitals])
	s.siftNumbers(text, base, s.numbers[:numbers])
}

// list keeps the starts that are neither a plain capital nor a plain number, and counts those that are.
func (s *sieve) list(text string, base int) (capitals, numbers int) {
	for b := range s.kept {
		var kept uint64
		if from := b * blockSize; base+from < len(text) {
			for starts := startsIn(text, base+from); starts != 0; starts &= starts - 1 {
				at := from + bits.TrailingZeros64(starts)
				lead := leads.At(words.WindowAt(text, base+at, &s.spare), -2)
				s.capitals[capitals], s.numbers[numbers] = uint16(at), uint16(at)
				capitals, numbers = capitals+int(lead.Any(anyCapital)), numbers+int(lead.Any(anyNumber))
				kept |= starts & -starts & (uint64(lead.Any(apart|apartOnNewLine)) - 1)
			}
		}
		s.kept[b] = kept
	}
	return capitals, numbers
}

func (s *sieve) keep(at uint16, isKept uint8) {
	s.kept[at%chunkSize/blockSize] |= uint64(isKept) << (at % blockSize)
}

func (s *sieve) siftCapitals(text string, base int, starts []uint16) {
	open := 0
	for _, at := range starts {
		isWorthReading, hintsWanted := judgeCapital(words.WindowAt(text, base+int(at), &s.spare))
		s.keep(at, isWorthReading)
		s.capitals[open], s.leaders[open] = at, uint16(hintsWanted)
		open += int(words.Bit(hintsWanted != 0) &^ isWorthReading)
	}
	for i, at := range s.capitals[:open] {
		hint, _ := words.WindowAt(text, base+int(at), &s.spare).HintBefore()
		s.keep(at, words.Bit(hint&words.Hint(s.leaders[i]) != 0))
	}
}

func (s *sieve) siftNumbers(text string, base int, starts []uint16) {
	leaders, followers := 0, 0
	for _, at := range starts {
		isWorthReading, mayLead, mayFollow := judgeNumberShape(words.WindowAt(text, base+int(at), &s.spare))
		s.keep(at, isWorthReading)
		s.leaders[leaders], s.numbers[followers] = at, at
		leaders, followers = leaders+int(mayLead&^isWorthReading), followers+int(mayFollow&^isWorthReading)
	}
	for _, at := range s.leaders[:leaders] {
		w := words.WindowAt(text, base+int(at), &s.spare)
		digits := w.Digits(0)
		s.keep(at, leadsWords(w, digits, digits))
	}
	for _, at := range s.numbers[:followers] {
		may, isUnclear := words.WindowAt(text, base+int(at), &s.spare).MayEndStreet()
		s.keep(at, may|isUnclear)
	}
}
