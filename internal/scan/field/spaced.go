package field

import (
	"slices"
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
	links = "is was now to set changed reset be will should ist lautet es est as generated reg_sz"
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
	case operand(c, a), printedValue(c, a), (chars.ByteAt(text, end) == ',' || chars.ByteAt(text, a.Name.Start-2) == ',') && tupleValue(c, a):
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
	if previous == "enable" || name == "secret" && chars.Digits.At(text, i) && isCommandsLast(text, a, previous) {
		// Cisco's secret is a password.
		a.Meaning = lexicon.Password
	}
	if strings.HasPrefix(previous, "--") && a.Meaning != lexicon.Password {
		// It is that flag's value, and so a secret's name.
		return
	}
	if name == "secret" && namesObject(text, i) || previous == "COLUMN" || strings.HasSuffix(text[:a.Name.Start], " type=") {
		return
	}
	isStated, isLoose, isSQL := false, false, name == "PASSWORD" || name == "SECRET" || sureBefore.Has(previous)
	switch word, end := chars.WordAfter(text, i); {
	case strings.EqualFold(word, "for") || word == "of" || a.Meaning == lexicon.Password && startsOwner(text, i):
		if i, isStated = pastOwner(text, end); i == 0 {
			return
		}
	case strings.EqualFold(word, "from") && isSQL, len(word) == 1 && chars.Digits.Has(word[0]) && chars.ByteAt(text, end) == ' ':
		// Cisco writes a password's kind of encryption before it.
		i, isStated = chars.GapEnd(text, end), true
	default:
		if r, next := foreignLetterAt(text, i); (r == 'è' || r == 'é') && chars.ByteAt(text, next) == ' ' {
			i, isStated = next+1, true
		}
		// These say how a password is passed, or to what, unless it was set.
		isLoose = (word == "as" || word == "to") && !followsSettingVerb(text, a.Name.Start)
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
	if chars.IsQuoteAt(text, i) && chars.Letters.At(text, i-1) && !chars.Alnum.At(text, chars.PastQuote(text, i)) && chars.PastEscape(text, i-1) < i {
		// The quote closes a sentence such as "password changed".
		return
	}
	isLiteral := isStated && !isLoose && a.Meaning == lexicon.Password || isSQL && (chars.ByteAt(text, chars.PastQuote(text, i)-1) != '"' || name != strings.ToLower(name)) ||
		chars.ByteAt(text, chars.PastQuote(text, i)-1) == '\'' && isOption(text, a.Name.Start) ||
		chars.IsQuoteAt(text, i) && isCommandsLast(text, a, previous)
	if next := a.WeakIf(!isLiteral).Quoted(c, i); next > 0 {
		if word, end := chars.WordAfter(text, next); strings.EqualFold(word, "to") {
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
	isMacroCall := previous == "define" && chars.ByteAt(text, chars.Word.End(text, i)) == '('
	if end := wordEnd(text[:min(len(text), i+looks.LongestPlaceholder)], i, false); !isOtherSense && !isMacroCall {
		if a.Meaning != lexicon.Password {
			end = i + len(strings.TrimRight(text[i:end], "*?!"))
		}
		a.WeakIf(!isDirective(text, a, previous, end) || proseWords.Has(text[i:end])).Offer(c, i, end)
	}
}

var settingVerbs = chars.NewWordSet("set sets setting reset resets resetting change changes changed changing update updates updated updating rotate rotated make made keep kept use used using put have")

// followsSettingVerb looks a few words back, as in "set the admin password to".
func followsSettingVerb(text string, i int) bool {
	const mostWords = 5
	for range mostWords {
		word, start := chars.WordBefore(text, i)
		if settingVerbs.Has(word) {
			return true
		}
		if i = start; chars.ByteAt(text, i-1) == '\'' {
			i--
		}
	}
	return false
}

// namesObject recognises the name in Kubernetes's message: secret "db-v2" not found.
func namesObject(text string, quote int) bool {
	start := chars.PastQuote(text, quote)
	end := (chars.Lower | chars.Digits | chars.Hyphen | chars.Dot).End(text, start)
	next, _ := chars.WordAfter(text, chars.PastQuote(text, end))
	return start > quote && chars.IsQuoteAt(text, end) && objectStates.Has(next)
}

var objectStates = chars.NewWordSet("not created deleted configured patched edited unchanged already is in")

// mayBeType is false where a sentence or the value follows a name, whatever literal comes later. Visual Basic declares with "As".
func mayBeType(word string) bool {
	isLink := word == "for" || linkWords.Has(word) && !strings.EqualFold(word, "as")
	return !isLink && !chars.Digits.At(word, 0) && !looks.LikePassword(word)
}

// ownerWords start what a label says of a password's owner, in languages other than English, or say which password it is.
var ownerWords = chars.NewWordSet("fuer vom zum des del di per de du pour voor admin administrateur root wifi wi-fi temporaire provisoire utilisateur actuel")

// startsOwner recognises those, the German "für", and a word in brackets before a colon.
func startsOwner(text string, i int) bool {
	word, end := chars.WordAfter(text, i)
	if chars.ByteAt(text, i) == '(' {
		owner, end := chars.WordAfter(text, i+1)
		return owner != "" && strings.HasPrefix(text[end:], "): ") && !chars.HasPrefixFold(owner, "str") && chars.Upper.At(text, chars.Letters.Start(text, i-1, 0))
	}
	r, _ := foreignLetterAt(text, end)
	return word == "f" && r == 'ü' || ownerWords.Has(word) && (chars.ByteAt(text, end) == ' ' || chars.ByteAt(text, end) == ':') && strings.Contains(text[end:min(len(text), end+longestOwner)], ": ")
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
	isLast := valueEnd == len(text) || chars.LineBreakAt(text, valueEnd) > 0 || chars.IsQuoteAt(text, valueEnd)
	isGiven := a.Meaning == lexicon.Password && strings.HasPrefix(text[a.Name.End:], " is: ") && valueEnd-a.Name.End >= len(" is: 123456") &&
		chars.Letters.End(text, a.Name.End+len(" is: ")) == valueEnd
	if isLast && (isGiven || isCommandsLast(text, a, previous)) {
		return true
	}
	if name == "password" {
		lead := text[max(0, a.Name.Start-2*lexicon.LongestName):a.Name.Start]
		return strings.Contains(lead, "login ") && strings.Contains(lead, "machine ") && !strings.Contains(lead[strings.LastIndex(lead, "login "):], "password ") &&
			(previous == "" || margin.Precedes(text, a.Name.Start) || strings.Contains(lead, "login "+previous+" "))
	}
	isOwn := name == "requirepass" || name == "masterauth" || name == "rootpw" || name == "bindpw"
	return isLast && (previous == "ENV" || previous == "setx" || isOwn && (previous == "" || strings.EqualFold(previous, "set")))
}

// passwordCommands start a line that ends in the word "password" and a value.
var passwordCommands = []string{"mysqladmin -", "nmcli d", "nmcli c", "HSET ", "HMSET "}

// isCommandsLast recognises those, and Cisco's "username bob secret 0 value" and "enable password 7 value".
func isCommandsLast(text string, a Assignment, previous string) bool {
	line := text[chars.LineStart(text, a.Name.Start, max(0, a.Name.Start-lexicon.LongestName)):a.Name.Start]
	if kind, _ := chars.WordAfter(text, a.Name.End); kind == "0" || kind == "7" {
		return previous == "enable" || strings.Contains(line, "username ")
	}
	return a.name(text) == "password" && slices.ContainsFunc(passwordCommands, func(command string) bool { return strings.Contains(line, command) })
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
