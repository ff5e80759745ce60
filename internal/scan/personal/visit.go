package personal

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/addresses"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/ids"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/names"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal/words"
)

// Each visit returns the position at which reading goes on.

func visitCapital(c *detect.Cursor, start int) int {
	const leadsAddress = words.StreetBefore | words.LooseStreetBefore | words.Box | words.Unit | words.Particle | words.USState | words.Compass
	text := c.Text
	w := words.Read(text, start)
	switch {
	case w.Shape == words.Upper && (chars.Digits.At(text, w.End) || chars.OneOf(chars.ByteAt(text, w.End), " -") && chars.Digits.At(text, w.End+1)):
		if end := visitCode(c, &w); end > 0 {
			return end
		}
	case !w.HasCapital():
		return max(w.End, start+1)
	}
	if words.IsInCode(text, w.End) {
		return chars.Word.End(text, w.End)
	}
	if w.Is(words.Never) && !w.Is(leadsAddress|words.Month) && w.Letters > 1 || isInCode(text, start) {
		return w.End
	}
	before, gap := words.Before(text, start)
	cue := cueBefore(c, &before, gap)
	if cue.meaning == lexicon.BirthDate && w.Is(words.Month) {
		if end := readNumber(c, text, start, cue.meaning, false); end > 0 {
			return end
		}
	}
	if end := visitStreetName(c, &w, &before, gap, cue.isAddress); end > 0 {
		return end
	}
	if before.Is(words.PlacePrefix) && before.Shape != words.Lower && (gap == words.Space || gap == words.Space|words.Stop && before.Is(words.Abbreviation)) {
		return w.End
	}
	nameCue := max(names.CueOf(text, &before, gap), cue.forName())
	end, skip := names.End(text, w, nameCue)
	if end > 0 && c.Report(personName, start, end) && (nameCue > names.Possible || end > w.End) {
		learnName(c, start, end, false)
	}
	return skip
}

// isInCode recognises a member, a variable, a path's or an option's part by what stands before it.
func isInCode(text string, start int) bool {
	before := chars.ByteAt(text, start-1)
	return before == '$' || before == '@' || before == '.' && chars.Lower.At(text, start-2) && chars.Lower.At(text, start-5) || before == '<' || before == '/' && chars.ByteAt(text, start-2) == '<'
}

// visitStreetName returns the end of an address that starts with a word, or with the kind of street before it.
func visitStreetName(c *detect.Cursor, w, before *words.Word, gap words.Gap, isCued bool) int {
	const mostParticles = 3
	text := c.Text
	if !hasDigitAhead(text, w.End) && !isCued {
		return 0
	}
	kind := *before
	for count := 0; count < mostParticles && kind.Shape == words.Lower && kind.Is(words.Particle) && gap&^(words.Space|words.Ornament) == 0; count++ {
		kind, gap = words.Before(text, kind.Start)
	}
	var a addresses.Address
	if kind.Shape == words.Lower && kind.Is(words.StreetBefore|words.LooseStreetBefore) {
		owner, gap := words.Before(text, kind.Start)
		a = addresses.AtWord(text, kind, cueBefore(c, &owner, gap).isAddress)
	}
	if a.End < w.End {
		a = addresses.AtWord(text, *w, isCued)
	}
	if a.End == 0 {
		return 0
	}
	return reportAddress(c, a, false)
}

// hasDigitAhead spares most words the reading as a street's name.
func hasDigitAhead(text string, i int) bool {
	const reach = 48
	for _, c := range []byte(text[i:min(len(text), i+reach)]) {
		if c-'0' < 10 {
			return true
		} else if c == '"' || c == '\n' {
			break
		}
	}
	return false
}

// visitCode reads capitals before digits, and returns 0 if they are nothing of ours.
func visitCode(c *detect.Cursor, w *words.Word) int {
	if code := addresses.LonePostalCode(c.Text, w); code.End > 0 {
		c.Report(postalCode, code.Start, code.End)
		return code.End
	}
	before, gap := words.Before(c.Text, w.Start)
	return visitIdentifier(c, w.Start, cueBefore(c, &before, gap), &before)
}

func visitIdentifier(c *detect.Cursor, start int, cue cue, before *words.Word) int {
	// "Pin the 2024 release" has no PIN.
	if cue.meaning >= lexicon.PostalCode && (cue.meaning == lexicon.BirthDate || !before.Is(words.Article|words.Possessive)) {
		if end := readNumber(c, c.Text, start, cue.meaning, cue.isPhrase); end > 0 {
			return end
		}
	}
	scheme, end := ids.Alone(c.Text, start)
	if end > 0 {
		c.Report(schemeTypes[scheme], start, end)
	}
	return end
}

func visitNumber(c *detect.Cursor, start int) int {
	text := c.Text
	end := chars.Digits.End(text, start)
	lead, next := chars.ByteAt(text, start-1), chars.ByteAt(text, end)
	isShort := end-start < shortestPIN
	if lead == '$' || chars.OneOf(lead, ".,:-/") && chars.Digits.At(text, start-2) || isShort && next != ' ' && !chars.OneOf(next, ",.-/") && !chars.Letters.Has(next) && lead != ' ' {
		return chars.Word.End(text, end)
	}
	before, gap := words.Before(text, start)
	cue := cueBefore(c, &before, gap)
	if end := visitIdentifier(c, start, cue, &before); end > 0 {
		return end
	}
	a := addresses.AtNumber(text, start, cue.isAddress)
	if a.End == 0 && before.Shape == words.Lower && !before.Is(words.Common|words.Never) && gap&^(words.Space|words.Stop) == 0 {
		a = addresses.InLowerCase(text, before, cue.isAddress)
	}
	if a.End > 0 {
		return reportAddress(c, a, false)
	}
	return chars.Word.End(text, end)
}

func addressAt(text string, start int, isCued bool) addresses.Address {
	if chars.Digits.At(text, start) {
		return addresses.AtNumber(text, start, isCued)
	}
	return addresses.AtWord(text, words.Read(text, start), isCued)
}

// reportAddress returns the address's end.
func reportAddress(c *detect.Cursor, a addresses.Address, isField bool) int {
	if isField {
		reportStreet(c, a.Start, a.End)
	} else {
		c.Report(streetAddress, a.Start, a.End)
	}
	if a.PostalCode.End > 0 {
		c.Report(postalCode, a.PostalCode.Start, a.PostalCode.End)
	}
	return max(a.End, a.PostalCode.End)
}

// reportStreet learns the value of a field, and its first part, which is often all that is repeated.
func reportStreet(c *detect.Cursor, start, end int) {
	reportAndLearn(c, streetAddress, start, end)
	if comma := strings.IndexByte(c.Text[start:end], ','); comma > 0 && strings.Contains(c.Text[start:start+comma], " ") {
		reportAndLearn(c, streetAddress, start, start+comma)
	}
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
