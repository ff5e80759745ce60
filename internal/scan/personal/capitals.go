package personal

import (
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/names"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

const anyHint = ^words.Hint(0)

// Patterns of what follows a word's first letters.
const (
	// A second capital can go on with a name, and a digit with a code or a postal code.
	joinedCapital words.Matches = 1 << iota
	joinedDigit
	joinerOrComma
	fullStop
	digit
	moreLetters
	// afterPronoun makes a pronoun of I.
	afterPronoun
)

const joiners = " -'./*^"

var sequels = words.NewPatterns(map[words.Matches]words.Pattern{
	joinedCapital: {words.OneOf(joiners), startsPart},
	joinedDigit:   {words.OneOf(joiners), chars.Digits.Has},
	joinerOrComma: {words.OneOf(joiners + ",")},
	fullStop:      {words.OneOf(".")},
	digit:         {chars.Digits.Has},
	moreLetters:   {func(c byte) bool { return chars.Letters.Has(c) || c >= utf8.RuneSelf }},
	afterPronoun:  {words.OneOf(" '")},
})

func startsPart(c byte) bool { return chars.Upper.Has(c) || c >= 0xc3 && c <= 0xd0 }

// tellingSequels has what makes a word worth reading, by the number of its letters. Codes start with one, two or six.
var tellingSequels = [16]words.Matches{1: fullStop | digit, 2: digit, len("VLDNSI"): digit}

// judgeCapital says whether the word at a window's position is worth reading, and which hints of the word before would make it so.
func judgeCapital(w *words.Window) (isWorthReading uint8, hintsWanted words.Hint) {
	g := w.Glance(0)
	letters, sequel := g.Letters, sequels.At(w, g.Letters)
	isUpper, isSingle := words.Bit(w.Byte(letters-1) <= 'Z'), words.Bit(letters == 1)
	isNoName := g.IsNever()&^isUpper | words.Bit(w.Byte(0) == 'I')&isSingle&sequel.Any(afterPronoun)
	isWorthReading = g.MayStandAlone()&(isUpper^1|isSingle|sequel.Any(joinerOrComma)) |
		sequel.Any(joinedCapital|tellingSequels[letters&15]|words.Matches(isUpper)*joinedDigit) |
		words.Bit(letters == 8)&sequel.Any(moreLetters)&words.Bit(words.Between(w.Eight(10), 'A', 'Z') != 0)
	// No cue reaches across a quote.
	hintsWanted = words.LeadsName | words.Hint(sequel.Any(digit))*(words.NamesNumber|words.MayFill)
	return isWorthReading &^ isNoName, hintsWanted * words.Hint(words.Bit(w.Byte(-1) != '"')&^isNoName)
}

// visitCapital is for a word that the sieve has not judged.
func visitCapital(c *detect.Cursor, start int, w *words.Window) int {
	isWorthReading, hintsWanted := judgeCapital(w)
	if hint, _ := w.HintBefore(); isWorthReading != 0 || hint&hintsWanted != 0 {
		return visitWord(c, start, hint)
	}
	return start
}

func visitWord(c *detect.Cursor, start int, hint words.Hint) int {
	text := c.Text
	w := words.Read(text, start)
	next := chars.ByteAt(text, w.End)
	switch {
	case w.Shape == words.Upper && (chars.Digits.Has(next) || (next == ' ' || next == '-') && chars.Digits.At(text, w.End+1)):
		if end := visitCode(c, &w); end > 0 {
			return end
		}
	case !w.HasCapital():
		return max(w.End, start+1)
	}
	if w.Is(words.Never) && !w.Is(words.Particle) && (w.Letters > 1 || next != '.') {
		return w.End
	}
	if words.IsInCode(text, w.End) {
		return chars.Word.End(text, w.End)
	}
	if w.Is(words.Month) && namesNumberBefore(text, start) {
		if cue := cueAt(c, start); cue.meaning == lexicon.BirthDate {
			if end := readNumber(c, text, start, cue.meaning, false); end > 0 {
				return end
			}
		}
	}
	if w.Is(words.Month) && next == ' ' {
		if end := readAnswer(c, start); end > 0 {
			return end
		}
	}
	if hint&words.LeadsName == 0 && !names.MayStart(text, &w) || isInCode(text, start) {
		return w.End
	}
	nameCue := names.NoCue
	if strings.HasSuffix(text[:start], signed) {
		nameCue = names.Certain
	}
	if hint&words.LeadsName != 0 {
		before, gap := words.Before(text, start)
		if before.Is(words.PlacePrefix) && before.Shape != words.Lower && (gap == words.Space || gap == words.Space|words.Dash || gap == words.Dash || gap == words.Space|words.Stop && before.Is(words.Abbreviation)) {
			return w.End
		}
		if nameCue = max(nameCue, names.CueOf(text, &before, gap)); nameCue < names.Likely && (gap&words.Break == 0 || gap&words.Dash == 0 && next != ':') {
			nameCue = max(nameCue, cueBefore(c, &before, gap).forName())
		}
	}
	end, skip := names.End(text, w, nameCue)
	if end > 0 && c.Report(personName, start, end) && (nameCue > names.Possible || end > w.End && (w.Is(words.FirstName) || nameCue == names.Possible)) {
		learnName(c, start, end, false)
	}
	return skip
}

// signed marks a signature in a typed document.
const signed = "/s/ "

// isInCode recognises a member, a variable, a path's or an option's part by what stands before it.
func isInCode(text string, start int) bool {
	before := chars.ByteAt(text, start-1)
	return before == '$' || before == '@' || before == '.' && chars.Lower.At(text, start-2) && chars.Lower.At(text, start-5) || before == '<' || before == '/' && chars.ByteAt(text, start-2) == '<'
}

// statement is all that marks a name which is written without capitals.
const statement = "name is "

func readStatedName(c *detect.Cursor, at int) {
	text, start := c.Text, at+len(statement)
	if !chars.Lower.At(text, start) {
		return
	}
	words.Load()
	before := words.Read(text, start-len("is "))
	if cueBefore(c, &before, words.Space).forName() == names.Certain {
		if end := names.LowerCaseEnd(text, start); end > 0 && c.Report(personName, start, end) {
			learnName(c, start, end, true)
		}
	}
}
