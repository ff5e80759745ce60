package scan

import "strings"

// cue is what a nearby word says about a number.
type cue uint8

const (
	cuePhone cue = 1 << iota
	cueCard
	cueSSN
	// cueReference marks an order, a part or a version, whatever its layout.
	cueReference
	cueImage
)

// cueWord is the part that a word can play before a number.
type cueWord uint8

const (
	phoneNoun cueWord = iota + 1
	// phoneVerb needs a number that is written as people write phone numbers.
	phoneVerb
	// contactVerb needs a preposition too: "reach me at", but not "reached 12 345 678".
	contactVerb
	// lineLabel names a phone only as a label: "Office: ...".
	lineLabel
	cardNoun
	ssnNoun
	referenceNoun
	preposition
	filler
)

var cueWords = newWordTable(map[cueWord]string{
	phoneNoun: `phone phones telephone tel ph mobile mob cell cellphone fax landline hotline helpline whatsapp msisdn
		phonenumber telefon telefono telefone telefoon handy celular movil portable`,
	phoneVerb:   "call calls called calling dial dialed dialled ring phoned sms voicemail",
	contactVerb: "text texts texted message messages reach reached reachable contact contacted answer answers answering",
	lineLabel:   "office desk home work direct",
	cardNoun:    "card cards cc ccn pan visa mastercard maestro amex creditcard cardnumber debit",
	ssnNoun:     "ssn ssns ss social security itin tin taxpayer",
	referenceNoun: `order invoice sku part serial isbn tracking ticket model item product reference ref version
		build release patent`,
	preposition: "at on to via me us him her them",
	filler:      "number numbers no nr num is was are my our your his their the a new s back it of be can",
})

// nearby is the result of reading the words before a number.
type nearby struct {
	cues cue
	// verb is set when only a verb speaks of a phone.
	verb bool
}

// cuesBefore reads back from i across small words. At the start of the text, the field's name goes on.
func cuesBefore(text string, i int, field cue) nearby {
	const mostWords = 5
	floor, number := cueFloor(text, i), i
	sawPreposition := false
	for words := range mostWords {
		end := i
		for end > floor && (!letters.has(text[end-1]) || pastEscape(text, end-1) >= end) {
			if c := text[end-1]; c >= 0x80 || digits.has(c) {
				return nearby{cues: cueInOtherScript(text[floor:end])}
			}
			end--
		}
		if end == 0 {
			return nearby{cues: field}
		}
		rest, word := lastWord(text[min(end, pastEscape(text, letters.start(text, end, floor))):end])
		endsSentence := oneOf(byteAt(text, end), ".?!")
		isLabel := words == 0 && byteAt(text, end) == ':'
		switch cueWords.of(word) {
		case phoneNoun:
			if rest != "i" {
				return nearby{cues: cuePhone}
			}
			return nearby{}
		case phoneVerb:
			return phoneIf(!endsSentence)
		case contactVerb:
			return phoneIf(sawPreposition || (isLabel || words > 0) && hasPrefixFold(word, "contact"))
		case lineLabel:
			return phoneIf(words > 0 || isLabel)
		case cardNoun:
			return nearby{cues: cueCard}
		case ssnNoun:
			return nearby{cues: cueSSN}
		case referenceNoun:
			// It exempts a number, so it counts only within the phrase.
			if sawPreposition || endsSentence || strings.ContainsAny(text[end:number], ",;!?\n") || strings.Contains(text[end:number], `\n`) {
				return nearby{}
			}
			return nearby{cues: cueReference}
		case preposition:
			sawPreposition = true
		case filler:
			if strings.EqualFold(word, "my") && hasPrefixFold(text[end:], " number") {
				return phoneIf(true)
			}
		default:
			// A name, as in "call Ines at".
			if sawPreposition && words == 1 && upper.at(word, 0) {
				break
			}
			return nearby{cues: cueInOtherScript(text[floor:end])}
		}
		i = end - len(word)
	}
	return nearby{}
}

func phoneIf(isPhone bool) nearby {
	if isPhone {
		return nearby{cues: cuePhone, verb: true}
	}
	return nearby{}
}

// phoneInOtherScripts is "phone" where it is not spelled in ASCII, raw and as JSON escapes it.
var phoneInOtherScripts = list(
	"電話", `\u96fb\u8a71`, "电话", `\u7535\u8bdd`, "手机", `\u624b\u673a`, "携帯", `\u643a\u5e2f`, "전화", `\uc804\ud654`,
	"елефон", `\u0444\u043e\u043d`, "éphone", `\u00e9phone`, "éfono", `\u00e9fono`,
)

func cueInOtherScript(before string) cue {
	const reach = 36
	before = before[max(0, len(before)-reach):]
	var all byte
	for i := range len(before) {
		all |= before[i]
	}
	if all < 0x80 && !strings.Contains(before, `\u`) {
		return 0
	}
	for _, word := range phoneInOtherScripts {
		if containsFold(before, word) {
			return cuePhone
		}
	}
	return 0
}

// labelFollows recognises "555 0132 (mobile)" and "555 0132 fax", where the word ends the phrase.
func labelFollows(text string, i int) bool {
	start := i
	for start < i+3 && oneOf(byteAt(text, start), " -(") {
		start++
	}
	end := letters.end(text, start)
	role := cueWords.of(text[start:end])
	next := blank.end(text, end)
	return (role == phoneNoun || role == lineLabel) && !hasSuffixFold(text[start:end], "s") && !alnum.at(text, next) && byteAt(text, next) != ':'
}
