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

// visitCapital dismisses most words by their hints. Its conditions are summed, since a branch for each would cost more than all else.
func visitCapital(c *detect.Cursor, start int) int {
	text := c.Text
	g := words.GlanceAt(text, start)
	letters, first, second := g.Letters, byte(g.Rest>>56), byte(g.Rest>>48)
	isUpper := bit(text[start+letters-1] <= 'Z')
	if bit(g.IsNever())&^isUpper|bit(text[start] == 'I')&bit(letters == 1)&(bit(first == ' ')|bit(first == '\'')) != 0 {
		return start
	}
	before, _ := words.HintBefore(text, start)
	// A second capital can go on with a name, and a digit with a code or a postal code.
	goesOn := joinsWords[first] & (startsPart[second] | isUpper&bit(second-'0' < 10))
	goesOn |= bit(letters == 1) & bit(first == '.')
	isCode := bit(first-'0' < 10) & (bit(before&(words.NamesNumber|words.MayFill) != 0) | bit(letters <= 2) | bit(letters == len("VLDNSI")))
	isLong := bit(letters == 8) & (bit(first|0x20-'a' < 26) | bit(first >= utf8.RuneSelf))
	if bit(g.MayStandAlone())&(isUpper^1|joinsWords[first]|bit(first == ',')|bit(letters == 1))|bit(before&words.LeadsName != 0)|goesOn|isCode|isLong&bit(leadsPart(text, start)) == 0 {
		return start
	}
	return visitWord(c, start, before)
}

// leadsPart reports whether a long word may be followed by a capital.
func leadsPart(text string, start int) bool {
	return words.Between(words.Eight(text, start+10), 'A', 'Z') != 0
}

var (
	joinsWords = setOf(func(c byte) bool { return chars.OneOf(c, " -'./*^") })
	startsPart = setOf(func(c byte) bool { return chars.Upper.Has(c) || c >= 0xc3 && c <= 0xd0 })
)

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
