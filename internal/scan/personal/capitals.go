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

// visitCapital dismisses most words by their hints, and by what follows them.
func visitCapital(c *detect.Cursor, start int, w *words.Window) int {
	g := w.Glance(0)
	sequel, isUpper := sequels.At(w, g.Letters), w.Byte(g.Letters-1) <= 'Z'
	var isWorthReading bool
	switch {
	case !isUpper && g.IsNever() && !w.IsCutShort(g.Letters):
		return start
	case !isUpper:
		isWorthReading = g.MayStandAlone() || sequel&joinedCapital != 0 || w.IsCutShort(g.Letters)
	case g.Letters > 1:
		isWorthReading = sequel&(joinedCapital|joinedDigit) != 0 || sequel&joinerOrComma != 0 && g.MayStandAlone()
	case w.Byte(0) == 'I' && sequel&afterPronoun != 0:
		return start
	default:
		isWorthReading = sequel&(joinedCapital|joinedDigit|fullStop) != 0 || g.MayStandAlone() || w.IsCutShort(g.Letters)
	}
	wanted := words.LeadsName
	if sequel&digit != 0 {
		// A code that needs no cue starts with up to two letters, or with six.
		wanted |= words.NamesNumber | words.MayFill
		isWorthReading = isWorthReading || g.Letters <= 2 || g.Letters == len("VLDNSI")
	} else if g.Letters == 8 && sequel&moreLetters != 0 {
		// A capital may follow a long word.
		isWorthReading = isWorthReading || words.Between(w.Eight(10), 'A', 'Z') != 0
	}
	if hint := hintBefore(w); isWorthReading || hint&wanted != 0 {
		return visitWord(c, start, hint)
	}
	return start
}

func hintBefore(w *words.Window) (hint words.Hint) {
	// No cue reaches across a quote.
	if w.Byte(-1) != '"' {
		hint, _ = w.HintBefore()
	}
	return hint
}

func visitWord(c *detect.Cursor, start int, hint words.Hint) int {
	text := c.Text
	var w words.Word
	w.Read(text, start)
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
	end, skip := names.End(text, &w, nameCue)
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
