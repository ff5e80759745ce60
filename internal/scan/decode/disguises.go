package decode

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
)

const escape = 0x1b

var characterLiterals = func() []kernel.Literal {
	hex, digits := chars.Hex.String(), chars.Digits.String()
	return []kernel.Literal{
		kernel.Sequence("%", hex, hex), kernel.Exactly(`\/`), kernel.Sequence(`\`, "u", "02", "0"), kernel.Sequence(`\`, "x", "1234aA", "02bB"),
		kernel.Sequence("&", "#", digits+"xX"), kernel.Exactly("&quot;"), kernel.Exactly("&nbsp;"), kernel.Exactly("&amp;"), kernel.Exactly("&apos;"),
		kernel.Exactly("&commat;"), kernel.Exactly("&lt;"), kernel.Sequence("\x1b", "[", digits+"m"),

		kernel.Exactly(`\033[`), kernel.Exactly(`\e[`).Then(digits), kernel.Exactly("^[[").Then(digits),
		// Invisible characters.
		kernel.Exactly("\xe2\x80").Then(bytesFrom(0x8b, 0x8f) + bytesFrom(0xaa, 0xae)), kernel.Exactly("\u2060"), kernel.Exactly("\ufeff"), kernel.Exactly("\u00ad"),
		kernel.AnyCase(`\ufeff`),
		// Full-width digits, capitals and the at sign, and small letters.
		kernel.Exactly("\xef\xbc").Then(bytesFrom(0x90, 0x99)), kernel.Exactly("\xef\xbc").Then(bytesFrom(0xa0, 0xba)),
		kernel.Exactly("\xef\xbd").Then(bytesFrom(0x81, 0x9a)),
		kernel.AnyCase(`\uff1`).Then(digits), kernel.AnyCase(`\uff`).Then("2345"),
		// The digits of Arabic, Persian, the scripts of India, and Thai.
		kernel.Sequence("\xd9", bytesFrom(0xa0, 0xa9), "\xd9"), kernel.Sequence("\xdb", bytesFrom(0xb0, 0xb9), "\xdb"),
		kernel.Sequence("\xe0", "\xa5\xa7\xa9\xab\xad\xaf\xb1\xb3\xb5", bytesFrom(0xa6, 0xaf), "\xe0"), kernel.Exactly("\xe0\xb9").Then(bytesFrom(0x90, 0x99), "\xe0"),
		kernel.Exactly(`\u06`).Then("6fF", digits), kernel.Exactly(`\u09`).Then("6eE", hex), kernel.AnyCase(`\u0e5`),
	}
}()

func bytesFrom(first, last byte) string {
	all := make([]byte, 0, last-first+1)
	for b := first; b <= last; b++ {
		all = append(all, b)
	}
	return string(all)
}

// zeros are the first of each script's ten digits.
var zeros = []rune{0x660, 0x6f0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xe50}

// plainForm returns the ASCII character that another stands for, or 0 for one that cannot be seen.
func plainForm(r rune) (plain byte, isDisguised bool) {
	switch {
	case r < '\u00ad':
		return 0, false
	case r >= '！' && r <= '～':
		return byte(r - '！' + '!'), true
	case r == '\u3000':
		return ' ', true
	case r == 'ー' || r == '−':
		// What a Japanese keyboard writes for a hyphen.
		return '-', true
	case r == '\u00ad' || r >= '\u200b' && r <= '\u200f' || r >= '\u202a' && r <= '\u202e' || r >= '\u2060' && r <= '\u2069' || r == '\ufeff':
		return 0, true
	}
	for _, zero := range zeros {
		if r >= zero && r < zero+10 {
			return byte('0' + r - zero), true
		}
	}
	return 0, false
}

// colourEnd returns the end of the terminal's colour code that starts at i, raw or escaped, or i.
func colourEnd(text string, i int) int {
	const longest = 24
	start := i + 1
	if text[i] != escape {
		r, width := characterAt(text, i)
		for _, spelling := range [...]string{`\033`, `\e`, "^["} {
			if text[i] == spelling[0] && strings.HasPrefix(text[i:], spelling) {
				r, width = escape, len(spelling)
			}
		}
		if start = i + width; r != escape {
			return i
		}
	}
	if strings.HasPrefix(text[start:], "(B") {
		// What tput writes before a reset.
		return start + len("(B")
	}
	end := start + 1
	for end < min(len(text), start+longest) && (chars.Digits.Has(text[end]) || text[end] == ';') {
		end++
	}
	if chars.ByteAt(text, start) != '[' || !chars.OneOf(chars.ByteAt(text, end), "mK") {
		return i
	}
	return end + 1
}

// references are those of HTML and XML that stand for ASCII or a space, and so can be part of a finding.
var references = map[string]rune{
	"amp": '&', "lt": '<', "gt": '>', "quot": '"', "apos": '\'', "nbsp": '\u00a0', "thinsp": '\u2009', "shy": '\u00ad', "ndash": '\u2013',
	"commat": '@', "period": '.', "hyphen": '-', "lowbar": '_', "plus": '+', "equals": '=', "colon": ':', "sol": '/',
}

func referenceNamed(text string, name int) rune {
	end := chars.Lower.End(text[:min(len(text), name+len("commat"))], name)
	if chars.ByteAt(text, end) != ';' {
		return 0
	}
	return references[text[name:end]]
}

// referenceAt reads &name;, &#64; and &#x40;.
func referenceAt(text string, i int) (r rune, width int) {
	const mostDigits = 7
	if chars.ByteAt(text, i+1) != '#' {
		if r = referenceNamed(text, i+1); r == 0 {
			return 0, 0
		}
		return r, chars.Lower.End(text, i+1) + 1 - i
	}
	start, digits, base := i+2, chars.Digits, 10
	if chars.ByteAt(text, start)|0x20 == 'x' {
		start, digits, base = start+1, chars.Hex, 16
	}
	end := digits.End(text[:min(len(text), start+mostDigits)], start)
	if end == start || chars.ByteAt(text, end) != ';' {
		return 0, 0
	}
	number, _ := strconv.ParseInt(text[start:end], base, 32)
	if !utf8.ValidRune(rune(number)) {
		return 0, 0
	}
	return rune(number), end + 1 - i
}
