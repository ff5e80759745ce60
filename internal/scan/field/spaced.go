package field

import (
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/margin"
)

// A name can also stand before its value with no separator: in SQL, in .netrc and many settings files, in a declaration
// or a sentence. Only the most telling words are looked for, and mostly the value must look like a secret too.

var (
	// Words give a value away even without a separator.
	Words      = []kernel.Literal{kernel.AnyCase("passw"), kernel.AnyCase("secret")}
	directives = []kernel.Literal{kernel.Exactly("requirepass"), kernel.Exactly("masterauth "), kernel.Exactly("rootpw"), kernel.Exactly("bindpw"), kernel.AnyCase("passphrase ")}

	linkWords = chars.NewWordSet(links)
	// sureBefore are the words of SQL, .netrc, Dockerfiles and C after which even a plain word is a value.
	sureBefore = chars.NewWordSet("with encrypted unencrypted set login define env setx")
)

const (
	// links stand between a password's name and its value.
	links = "is was now to set changed reset be will should ist lautet as generated reg_sz"
	// mostLinks bounds a row of them.
	mostLinks = 3
)

// NameAround reads the name that one of Words starts in.
func NameAround(c *detect.Cursor, at int) (Assignment, bool) {
	end := chars.Name.End(c.Text[:min(len(c.Text), at+lexicon.LongestName)], at)
	a, isWanted := Named(c, chars.Dot.Start(c.Text, end, at))
	return a, isWanted && a.Meaning.IsSecret() && a.Name.Start <= at
}

func visitWord(c *detect.Cursor, at int) {
	text := c.Text
	a, isWanted := NameAround(c, at)
	if !isWanted {
		return
	}
	if a.Meaning == lexicon.Password {
		typedText(c, a)
	}
	switch end, before := a.Name.End, chars.ByteAt(text, a.Name.Start-1); {
	case chars.ByteAt(text, end) >= utf8.RuneSelf || chars.ByteAt(text, chars.BackslashesEnd(text, end)) == 'u':
		afterTypesetName(c, a)
	case operand(c, a), printedValue(c, a):
	case strings.HasPrefix(text[end:], "</"):
		pastTags(c, a, end, false)
		nextElement(c, a, end)
	case strings.HasPrefix(text[end:], ":</"):
		nextElement(c, a, end+1)
	case strings.HasSuffix(text[:chars.BeforeQuote(text, a.Name.Start)], "variable "):
		terraformDefault(c, a)
	case chars.IsQuoteAt(text, end):
		afterQuotedName(c, a, end)
	case chars.ByteAt(text, end) == ']' && chars.IsQuoteAt(text, end+1):
		afterQuotedName(c, a, end+1)
	case chars.GapEnd(text, end) == end || text[a.Name.Start] == '-' || before == '/':
	case before == '<' || before == ':' && chars.ByteAt(text, chars.Name.Start(text, a.Name.Start-1, max(0, a.Name.Start-lexicon.LongestName))-1) == '<':
		withAttributes(c, a)
	default:
		afterGap(c, a)
	}
}

func afterGap(c *detect.Cursor, a Assignment) {
	text, name := c.Text, a.name(c.Text)
	i := chars.GapEnd(text, a.Name.End)
	if strings.HasPrefix(text[i:], "<-") {
		a.Quoted(c, chars.Blank.End(text, i+len("<-")))
		return
	}
	if strings.HasPrefix(text[i:], "-> ") && a.Meaning == lexicon.Password || strings.HasPrefix(text[i:], "- ") {
		i = chars.Blank.End(text, i+len("->"))
		if a = a.WeakIf(true); a.Quoted(c, i) == 0 {
			a.Offer(c, i, wordEnd(text[:min(len(text), i+looks.LongestPlaceholder)], i, false))
		}
		return
	}
	if chars.OneOf(chars.ByteAt(text, i), ":=|>,") || strings.HasPrefix(text[i:], "--") || name == "passwords" && (strings.HasPrefix(text[i:], "from ") || strings.HasPrefix(text[i:], "to ")) {
		return
	}
	if kind, _ := chars.WordAfter(text, i); mayBeType(kind) {
		if literalAhead(c, a, i, 0); c.Furthest > i {
			return
		}
	}
	previous, _ := chars.WordBefore(text, a.Name.Start)
	if previous == "enable" {
		// Cisco's enable secret is a password.
		a.Meaning = lexicon.Password
	}
	if strings.HasPrefix(previous, "--") && a.Meaning != lexicon.Password {
		// It is that flag's value, and so a secret's name.
		return
	}
	isStated, isSQL := false, name == "PASSWORD" || name == "SECRET" || sureBefore.Has(previous)
	switch word, end := chars.WordAfter(text, i); {
	case strings.EqualFold(word, "for") || word == "of":
		if i, isStated = pastOwner(text, end); i == 0 {
			return
		}
	case strings.EqualFold(word, "from") && isSQL, len(word) == 1 && chars.Digits.Has(word[0]) && chars.ByteAt(text, end) == ' ':
		// Cisco writes a password's kind of encryption before it.
		i, isStated = chars.GapEnd(text, end), true
	default:
		for count := 0; count < mostLinks && linkWords.Has(word); count++ {
			i, isStated = chars.GapEnd(text, end+strings.Count(text[end:min(len(text), end+1)], ":")), true
			word, end = chars.WordAfter(text, i)
		}
		if word == "for" {
			if i, isStated = pastOwner(text, end); i == 0 {
				return
			}
		}
	}
	isLiteral := isStated && a.Meaning == lexicon.Password || isSQL && (chars.ByteAt(text, chars.PastQuote(text, i)-1) != '"' || name != strings.ToLower(name)) ||
		chars.ByteAt(text, chars.PastQuote(text, i)-1) == '\'' && isOption(text, a.Name.Start)
	if next := a.WeakIf(!isLiteral).Quoted(c, i); next > 0 {
		if word, end := chars.WordAfter(text, min(next, len(text))); strings.EqualFold(word, "to") {
			a.WeakIf(!isSQL).Quoted(c, chars.GapEnd(text, end))
		}
		return
	}
	if strings.HasPrefix(text[i:], "$$") && isSQL {
		if length := strings.Index(text[i+2:], "$$"); length > 0 {
			a.Offer(c, i+2, i+2+length)
		}
		return
	}
	// "passwd" is a program too, and "secret" a kind of object that has a name.
	isOtherSense := chars.Lower.Holds(name) && strings.HasSuffix(name, "passwd") || chars.Alnum.Holds(name) && a.Meaning != lexicon.Password && !isStated
	if end := wordEnd(text[:min(len(text), i+looks.LongestPlaceholder)], i, false); !isOtherSense {
		if a.Meaning != lexicon.Password {
			end = i + len(strings.TrimRight(text[i:end], "*?!"))
		}
		a.WeakIf(!isDirective(text, a, previous, end) || proseWords.Has(text[i:end])).Offer(c, i, end)
	}
}

// mayBeType is false where a sentence or the value follows a name, whatever literal comes later. Visual Basic declares with "As".
func mayBeType(word string) bool {
	isLink := word == "for" || linkWords.Has(word) && !strings.EqualFold(word, "as")
	return !isLink && !chars.Digits.At(word, 0) && !looks.LikePassword(word)
}

// pastOwner reads "password for bob is " and SQL's "PASSWORD FOR 'bob' = ", and returns the value's start, or 0.
func pastOwner(text string, i int) (value int, isStated bool) {
	owner := text[i:chars.LineEnd(text[:min(len(text), i+lexicon.LongestName)], i)]
	for _, link := range []string{" = ", " is: ", " is ", ": "} {
		if at := strings.Index(owner, link); at >= 0 && !strings.Contains(owner[:at], ". ") {
			return i + at + len(link), link == " = " || link != ": " && chars.IsQuoteAt(text, i+at+len(link))
		}
	}
	return 0, false
}

// isOption recognises a name in SQL's OPTIONS (user 'a', password 'b').
func isOption(text string, name int) bool {
	before := chars.GapStart(text, name)
	return chars.ByteAt(text, before-1) == '(' || strings.HasSuffix(text[:before], "',")
}

// isDirective recognises a line of .netrc, redis.conf or a Dockerfile, on which the last word is the value.
func isDirective(text string, a Assignment, previous string, valueEnd int) bool {
	name := a.name(text)
	if name == "password" {
		lead := text[max(0, a.Name.Start-2*lexicon.LongestName):a.Name.Start]
		return strings.Contains(lead, "login ") && strings.Contains(lead, "machine ") && !strings.Contains(lead[strings.LastIndex(lead, "login "):], "password ") &&
			(previous == "" || margin.Precedes(text, a.Name.Start) || strings.Contains(lead, "login "+previous+" "))
	}
	isLast := valueEnd == len(text) || chars.LineBreakAt(text, valueEnd) > 0 || chars.IsQuoteAt(text, valueEnd)
	isOwn := name == "requirepass" || name == "masterauth" || name == "rootpw" || name == "bindpw"
	return isLast && (previous == "ENV" || previous == "setx" || isOwn && (previous == "" || strings.EqualFold(previous, "set")))
}

// terraformDefault reads variable "db_password" { default = "value" }.
func terraformDefault(c *detect.Cursor, a Assignment) {
	block, _, _ := strings.Cut(c.Text[a.Name.End:], "}")
	if at := strings.Index(block, "default"); at >= 0 {
		if equals := chars.Blank.End(c.Text, a.Name.End+at+len("default")); chars.ByteAt(c.Text, equals) == '=' {
			a.Quoted(c, chars.Blank.End(c.Text, equals+1))
		}
	}
}
