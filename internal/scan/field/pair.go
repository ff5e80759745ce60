package field

import (
	"cmp"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/margin"
)

// In a pair, one field names a value and another holds it.

// pairReach bounds the way to the fields beside a value.
const pairReach = 320

var (
	nameLabels = chars.NewWordSet("name key id label variable header field path title option setting property parameter purpose")
	// secretTypes are what stores and forms call an entry that they hide.
	secretTypes = chars.NewWordSet("securestring concealed secret secret_text secret-text encrypted sensitive")
	secretFlags = chars.NewWordSet("sensitive secret issecret is_secret masked secured hidden")
)

// pairMeaning returns what the fields beside one named "value" say of it, and whether its name stands further off than just before it.
func pairMeaning(c *detect.Cursor, value Assignment) (meaning lexicon.Meaning, isIndirect bool) {
	text, name := c.Text, value.Name
	if value.separator == '>' {
		return elementBefore(c, name.Start-1), true
	}
	if name.End-name.Start > len("ParameterValue") {
		return lexicon.Nothing, true
	}
	from, to := siblings(text, name)
	if value.separator == ':' && margin.Precedes(text, name.Start) {
		from, to = itemBehindMargin(text, name.Start)
	}
	if chars.ByteAt(text, name.End) == '=' {
		// Another value is another pair's.
		own := text[name.Start : name.End+1]
		from += max(0, strings.LastIndex(text[min(from, name.Start):name.Start], own))
		if next := strings.Index(text[name.End:max(to, name.End)], own); next >= 0 {
			to = name.End + next
		}
	}
	var nearest, marked lexicon.Meaning
	hasName, isDirect := false, false
	for i := from; i < to; i++ {
		if text[i] != ':' && text[i] != '=' {
			continue
		}
		label, _ := chars.WordBefore(text, NameEnd(text, i))
		_, last := chars.LastWord(label)
		content := contentAt(text[:to], i+1)
		isDirect = isDirect && i >= name.Start
		switch {
		case strings.Contains(content, ".vault.azure.net/secrets/"), secretFlags.Has(label) && strings.EqualFold(content, "true"):
			marked = lexicon.Secret
		case strings.EqualFold(label, "type") && secretTypes.Has(content), label == "keyName" && accessKeys.Has(content):
			marked = lexicon.Secret
		case strings.EqualFold(label, "type") && strings.EqualFold(content, "password"):
			marked = lexicon.Password
		case strings.EqualFold(label, "httpOnly"):
			marked = lexicon.Cookie
		case nameLabels.Has(last) && (i < name.Start || !hasName):
			// Of two names in plain lines, the later one is this value's.
			isName := chars.HasSuffixFold(label, "name") || chars.HasSuffixFold(label, "key")
			if meaning := meaningOfLabel(c, content); isName && !strings.EqualFold(label, "namespace") || meaning.IsSecret() {
				nearest, hasName, isDirect = meaning, true, isName && i < name.Start && lexicon.WasReleased(content)
			}
		}
	}
	if !hasName && chars.ByteAt(text, from-1) == '{' {
		// As in "password": {"value": ...}.
		if colon := chars.JSONSpaceStart(text, from-1) - 1; chars.OneOf(chars.ByteAt(text, colon), ":=") {
			end := NameEnd(text, colon)
			start, outer := c.Lexicon.NameBefore(text, end)
			nearest, isDirect = outer, chars.PastQuote(text, chars.JSONSpaceEnd(text, from)) == name.Start && lexicon.WasReleased(text[start:end])
		}
	}
	return cmp.Or(nearest, marked), !isDirect || nearest == lexicon.Nothing
}

func meaningOfLabel(c *detect.Cursor, label string) lexicon.Meaning {
	label = label[max(0, len(label)-lexicon.LongestName):]
	if owner, word, _ := strings.Cut(label, " "); c.Lexicon.IsSecretLabel(owner, word) {
		return lexicon.Secret
	}
	return c.Lexicon.MeaningOf(label)
}

// contentAt returns a short value, without its quotes.
func contentAt(text string, i int) string {
	i = chars.Blank.End(text, i)
	start, ends := chars.PastQuote(text, i), "\"'\\\n\r"
	if start == i {
		ends += " ,;&"
	}
	end := start
	for end < len(text) && !chars.OneOf(text[end], ends) {
		end++
	}
	return text[min(start, end):end]
}

var isBracket = [256]bool{'{': true, '}': true, '<': true, '>': true, '(': true, ')': true, '[': true, ']': true}

// siblings returns the range of the object, tag or YAML item around a name, as far as it holds no other.
func siblings(text string, name chars.Range) (from, to int) {
	floor, limit := max(0, name.Start-pairReach), min(len(text), name.End+pairReach)
	indent := -1
	if lead := (chars.Blank | chars.Hyphen).Start(text, name.Start, floor); lead == 0 || chars.FollowsLineBreak(text, lead) {
		indent = name.Start - lead
	}
	// leaves reports whether a line that starts at i belongs to another item.
	leaves := func(i int) bool {
		return chars.FollowsLineBreak(text, i) && chars.LineBreakAt(text, i) == 0 && chars.Blank.End(text, i)-i < indent
	}
	for from = name.Start; from > floor && !isBracket[text[from-1]] && (indent < 0 || !leaves(from)); {
		from--
	}
	for to = name.End; to < limit && !isBracket[text[to]] && (indent < 0 || !leaves(to)) && (indent != 0 || !chars.FollowsLineBreak(text, to)); {
		to++
	}
	if to == limit && chars.Credential.At(text, to) {
		// A long value: what follows it cannot be seen.
		to = name.End
	}
	return from, to
}

// itemBehindMargin is siblings for YAML whose lines have a margin.
func itemBehindMargin(text string, name int) (from, to int) {
	own := margin.Before(text, name)
	indent := name - own.Start
	isInside := func(line margin.Line) bool { return line.Content(text)-line.Start >= indent }
	from, to = own.Start, own.End
	for line, ok := own, true; ok && isInside(line) && name-from < pairReach; {
		line, ok = line.Previous(text)
		from = line.Start
	}
	for line, ok := own.Next(text); ok && isInside(line) && line.End-name < pairReach; line, ok = line.Next(text) {
		to = line.End
	}
	return from, to
}

// elementBefore reads the <name>password</name> before the tag that opens at i.
func elementBefore(c *detect.Cursor, i int) lexicon.Meaning {
	text := c.Text
	closing := margin.SpaceStart(text, max(0, i)) - 1
	if chars.ByteAt(text, i) != '<' || chars.ByteAt(text, closing) != '>' {
		return lexicon.Nothing
	}
	label, start := chars.WordBefore(text, closing)
	if _, last := chars.LastWord(label); !nameLabels.Has(last) || !strings.HasSuffix(text[:start], "</") {
		return lexicon.Nothing
	}
	_, meaning := c.Lexicon.NameBefore(text, start-len("</"))
	return meaning
}
