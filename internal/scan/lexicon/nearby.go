package lexicon

import (
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
)

// CuesBefore reads back from i across small words. At the start of the text, the field's name goes on.
func (l *Lexicon) CuesBefore(text string, i int, field Cue) Nearby {
	const mostWords = 5
	floor, number := CueFloor(text, i), i
	sawPreposition := false
	for words := range mostWords {
		end := i
		for end > floor && (!chars.Letters.Has(text[end-1]) || chars.PastEscape(text, end-1) >= end) {
			if c := text[end-1]; c >= 0x80 || chars.Digits.Has(c) {
				return Nearby{Cues: l.cueInOtherScript(text[floor:end])}
			}
			end--
		}
		if end == 0 {
			return Nearby{Cues: field}
		}
		rest, word := chars.LastWord(text[min(end, chars.PastEscape(text, chars.Letters.Start(text, end, floor))):end])
		endsSentence := chars.OneOf(chars.ByteAt(text, end), ".?!")
		isLabel := words == 0 && chars.ByteAt(text, end) == ':'
		switch l.cueWords.Of(word) {
		case phoneNoun:
			// Neither an iPhone nor the processor armv5tel is one.
			if rest != "i" && (len(word) > len("tel") || !chars.Digits.At(text, end-len(word)-1) || !chars.Letters.At(text, end-len(word)-2)) {
				return Nearby{Cues: Phone}
			}
			return Nearby{}
		case phoneVerb:
			return phoneIf(!endsSentence && chars.ByteAt(text, end) != '-')
		case contactVerb:
			return phoneIf(sawPreposition || (isLabel || words > 0) && chars.HasPrefixFold(word, "contact"))
		case lineLabel:
			return phoneIf(words > 0 || isLabel)
		case cardNoun:
			return Nearby{Cues: Card}
		case ssnNoun:
			return Nearby{Cues: SSN}
		case referenceNoun:
			// It exempts a number, so it counts only within the phrase.
			if sawPreposition || endsSentence || strings.ContainsAny(text[end:number], ",;!?\n") || strings.Contains(text[end:number], `\n`) {
				return Nearby{}
			}
			return Nearby{Cues: Reference}
		case preposition:
			sawPreposition = true
		case filler:
			if strings.EqualFold(word, "my") && chars.HasPrefixFold(text[end:], " number") {
				return phoneIf(true)
			}
		default:
			// A name, as in "call Ines at".
			if sawPreposition && words == 1 && chars.Upper.At(word, 0) {
				break
			}
			return Nearby{Cues: l.cueInOtherScript(text[floor:end])}
		}
		i = end - len(word)
	}
	return Nearby{}
}

// MayFollowCue is false where CuesBefore would surely find none of the wanted cues, which it tells at a fraction of the cost.
func (l *Lexicon) MayFollowCue(text string, i int, field, wanted Cue) bool {
	const longestGap = 8
	end := i
	for end > max(0, i-longestGap) && !chars.Alnum.Has(text[end-1]) {
		end--
	}
	switch {
	case end == 0:
		return field&wanted != 0 || !isPlainASCII(text[:i])
	case !chars.Alnum.Has(text[end-1]) || chars.PastEscape(text, end-1) >= end:
		return l.CuesBefore(text, i, field).Cues&wanted != 0
	}
	start := min(end, chars.PastEscape(text, chars.Letters.Start(text, end, max(0, end-CueReach))))
	_, word := chars.LastWord(text[start:end])
	if part := l.cueWords.Of(word); part == cardNoun && end == i-1 {
		return wanted&Card != 0
	} else if part != 0 {
		return l.CuesBefore(text, i, field).Cues&wanted != 0
	}
	return !isPlainASCII(text[max(0, end-otherScriptReach):i])
}

const otherScriptReach = 36

// isPlainASCII reports whether a text has no other character, raw or escaped.
func isPlainASCII(text string) bool {
	if len(text) < 8 {
		return !strings.Contains(text, `\u`) && !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
	}
	var others chars.Eight
	for i := 0; i < len(text)-1; i += 7 {
		e := chars.EightAt(text, min(i, len(text)-8))
		others |= e.NonASCII() | e.Equal('\\')<<8&e.Equal('u')
	}
	return others == 0
}

func phoneIf(isPhone bool) Nearby {
	if isPhone {
		return Nearby{Cues: Phone, Verb: true}
	}
	return Nearby{}
}

func (l *Lexicon) cueInOtherScript(before string) Cue {
	before = before[max(0, len(before)-otherScriptReach):]
	if isPlainASCII(before) {
		return 0
	}
	for _, word := range l.otherScripts {
		if chars.ContainsFold(before, word.spelling) {
			return word.cue
		}
	}
	return 0
}

// LabelFollows recognises "555 0132 (mobile)" and "555 0132 fax", where the word ends the phrase.
func (l *Lexicon) LabelFollows(text string, i int) bool {
	start := i
	for start < i+3 && chars.OneOf(chars.ByteAt(text, start), " -(") {
		start++
	}
	end := chars.Letters.End(text, start)
	role := l.cueWords.Of(text[start:end])
	next := chars.Blank.End(text, end)
	return (role == phoneNoun || role == lineLabel) && !chars.HasSuffixFold(text[start:end], "s") && !chars.Alnum.At(text, next) && chars.ByteAt(text, next) != ':' &&
		(chars.ByteAt(text, end) != '/' || !chars.Digits.At(text, end+1))
}

// CueFloor returns how far back from i a nearby word can stand. A marker ends the search.
func CueFloor(text string, i int) int {
	floor := max(0, i-CueReach)
	if strings.IndexByte(text[floor:i], ']') < 0 {
		return floor
	}
	for end := i; end > floor; end-- {
		if text[end-1] == ']' && marker.Start(text, end-1) < end-1 {
			return end
		}
	}
	return floor
}
