package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// OnWords triggers at some of Words, but not before an equals sign, which has a trigger of its own, nor in prose that gives no value.
func OnWords(words ...kernel.Literal) detect.Trigger {
	return detect.Trigger{Literals: words, Unless: idleWord}
}

var idleWord = &detect.Dismissal{Holds: func(text string, at int) bool {
	end := chars.ShortWordEnd(text, at)
	switch chars.ByteAt(text, end) {
	case ' ':
		return standsInSentence(text, at) && isValueless(text, end) && (text[at] != 'p' || !isAnnounced(text, at))
	case ',':
		return standsInSentence(text, at) && isNoList(text, at, end)
	case '.', '?':
		return standsInSentence(text, at) && !chars.Name.At(text, end+1)
	case '=':
		return true
	case '"', '\\':
		// A sentence can end in a quotation.
		stop := chars.PastQuote(text, end)
		return stop > end && chars.BeforeQuote(text, at) < at && chars.OneOf(chars.ByteAt(text, stop), ".?") && chars.OneOf(chars.ByteAt(text, stop+1), ` "\`)
	default:
		return false
	}
}}

// standsInSentence recognises a word in lower case that follows another, or starts a line or a string.
func standsInSentence(text string, at int) bool {
	return chars.Lower.Has(text[at]) && (followsWord(text, at) || chars.ByteAt(text, at-1) == '"' || chars.FollowsLineBreak(text, at))
}

var beforeSpace = chars.NewByteSet(chars.Alnum.String() + `,.?"`)

func followsWord(text string, at int) bool {
	return at >= 2 && text[at-1] == ' ' && beforeSpace[text[at-2]]
}

// isValueless reads on from the space after a name, past the words that lead to a value, and reports whether a word of prose comes in its place.
func isValueless(text string, space int) bool {
	for count := range mostLinks + 1 {
		end, isPlain := plainWordAfter(text, space)
		if !isPlain {
			// That word names a field of its own.
			return end > space+1 && strings.HasPrefix(text[end:], ": ") && leadingWords.Of(text[space+1:end]) == 0 && count == 0
		}
		switch word := text[space+1 : end]; leadingWords.Of(word) {
		case link:
			space = end
		case ownerLink:
			value, _ := pastOwner(text, end)
			if value == 0 {
				// A prompt names the owner too.
				owner, _, _ := strings.Cut(text[end:min(len(text), end+longestOwner)], ". ")
				return strings.IndexByte(owner, ':') < 0 && strings.IndexByte(owner, '*') < 0
			}
			space = value - 1
		default:
			return true
		}
		// The sentence may end there.
		if text[space] != ' ' {
			return text[space] != '.' || !chars.Name.At(text, space+1)
		}
	}
	return false
}

const (
	link uint8 = iota + 1
	ownerLink
)

const longestOwner = 32

// leadingWords also has the verbs of commands such as "secret create".
var leadingWords = chars.NewWordTable(map[uint8]string{link: links + " from create put versions add access", ownerLink: "for of"})

// isAnnounced recognises "the following password", and .netrc, in which even a plain word is a value.
func isAnnounced(text string, at int) bool {
	if strings.HasSuffix(text[:at], "following ") {
		return strings.IndexByte(text[at:chars.LineEnd(text[:min(len(text), at+2*lexicon.LongestName)], at)], ':') >= 0
	}
	if user := chars.ShortWordStart(text, at-1); user >= len("login ") && text[user-1] == ' ' {
		return text[user-len("login "):user] == "login "
	}
	return strings.Contains(text[max(0, at-lexicon.LongestName):at], "login ")
}

// isNoList tells a sentence from a row of columns, whose names have a comma on both sides and are a word or two long.
func isNoList(text string, at, comma int) bool {
	words := 3
	if followsWord(text, at) && text[at-2] != ',' {
		words = 1
	}
	for space, isPlain := comma+1, false; words > 0; words-- {
		if space, isPlain = plainWordAfter(text, space); !isPlain {
			return false
		}
		if chars.OneOf(text[space], ".?") {
			break
		}
	}
	return true
}

// plainWordAfter reads a space and a word with no capital inside it, after which the sentence ends or goes on.
func plainWordAfter(text string, space int) (end int, isPlain bool) {
	if chars.ByteAt(text, space) != ' ' || !chars.Letters.At(text, space+1) {
		return 0, false
	}
	end = chars.ShortWordEnd(text, space+2)
	after := chars.ByteAt(text, end+1)
	switch chars.ByteAt(text, end) {
	case ' ':
		return end, chars.Alnum.Has(after) || after == '$'
	case ',', '.', '?':
		return end, after == ' ' || chars.LineBreakAt(text, end+1) > 0 || text[end] != ',' && after == '"'
	default:
		return end, false
	}
}

// visitNetrc reads the word after "login bob", which the kernel passes over where the entry is part of a sentence.
func visitNetrc(c *detect.Cursor, at int) {
	if _, end := chars.WordAfter(c.Text, at+len("login ")); strings.HasPrefix(c.Text[end:], " password ") {
		visitWord(c, end+1)
	}
}
