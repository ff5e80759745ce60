package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/margin"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
)

// Value finds the extent of the value that follows the field's separator.
func (a Assignment) Value(c *detect.Cursor, at int) {
	text := c.Text
	start := chars.GapEnd(text, at)
	if a.separator == ':' && chars.OneOf(chars.ByteAt(text, a.Name.End), `"\`) {
		// In JSON the value can stand on the next line.
		if next := chars.JSONSpaceEnd(text, at); !chars.Letters.At(text, next) && chars.ByteAt(text, next) != '`' && !strings.HasPrefix(text[next:], "- ") {
			start = next
		}
	}
	if a.separator == ':' && start > at {
		start = pastProperties(text, start)
	}
	switch b := chars.ByteAt(text, start); {
	case start == len(text):
		c.ResumeAt(start)
	case storedObject(c, a, start), isCommandOutput(text, a, start):
	case quotedValues(c, a, start):
	case a.separator == ':' && endsLine(text, start):
		laterLines(c, a)
	case chars.OneOf(b, "[{") && bracketedStart(c, a, start):
	case b == '[' && marker.End(text, start) == start:
		listValue(c, a, start)
	case chars.OneOf(b, "|>") && a.separator == ':':
		blockValue(c, a, (chars.Hyphen|chars.Plus|chars.Digits).End(text, start+1))
	case b == '{':
		bracedValue(c, a, start)
	case b == '(' && a.Meaning == lexicon.LikelySecret:
		loginArguments(c, a, start, !chars.ContainsFold(a.name(text), "key") && !chars.ContainsFold(a.name(text), "token"))
	case a.separator == '=' && !a.spaced && start > at:
		// "next_token= elapsed=3" has no value.
	default:
		a.unquoted(c, start)
	}
}

// isCommandOutput recognises the shell's PASSWORD=`cat file`, and a command that a manual gives after a key's name.
func isCommandOutput(text string, a Assignment, start int) bool {
	return text[start] == '`' && (a.separator == '=' && !a.spaced || strings.HasPrefix(text[start:], "`export ")) &&
		chars.Lower.At(text, start+1) && chars.ByteAt(text, chars.Lower.End(text, start+1)) == ' '
}

// quotedValues reads a value in quotes, and the new one after it in Terraform's "old" -> "new".
func quotedValues(c *detect.Cursor, a Assignment, start int) bool {
	const arrow = " -> "
	next := a.Quoted(c, start)
	if next > 0 && strings.HasPrefix(c.Text[next:], arrow) {
		a.Quoted(c, next+len(arrow))
	} else if a.spaced && next > 0 && chars.ByteAt(c.Text, next) == ',' && chars.ByteAt(c.Text, a.Name.Start-2) == ',' {
		tupleValue(c, a)
	}
	return next > 0
}

// bracketedStart reads a password that only starts as a list or a template does, such as [a1]Plum41.
func bracketedStart(c *detect.Cursor, a Assignment, open int) bool {
	text := c.Text
	closing := chars.Alnum.End(text, open+1)
	if a.Meaning != lexicon.Password || closing == open+1 || !chars.OneOf(chars.ByteAt(text, closing), "]}") || !chars.Alnum.At(text, closing+1) || hashLabels.Has(text[open+1:closing]) {
		return false
	}
	a.Offer(c, open, wordEnd(text, open, false))
	return true
}

func (a Assignment) unquoted(c *detect.Cursor, start int) {
	if !a.Meaning.IsSecret() {
		line := chars.Range{Start: start, End: restOfLineEnd(c.Text[:min(len(c.Text), start+looks.LongestPlaceholder)], start, true)}
		c.Offer(detect.Value{Range: line, Meaning: a.Meaning, Name: a.Name, IsOpen: true, IsWeak: a.IsWeak})
		return
	}
	if bareValue(c, a, start); c.Furthest <= start && marker.End(c.Text, start) == start {
		literalAhead(c, a, start, 0)
		if a.Meaning == lexicon.LikelySecret && a.name(c.Text) == "PWD" && followsSemicolon(c.Text, a) && chars.Alnum.At(c.Text, start) && c.Furthest <= start {
			// In ODBC it is no folder.
			a.Meaning, a.isIndirect = lexicon.Password, true
			bareValue(c, a, start)
		}
	}
}

// listValue reads the items of a list, as JSON writes them and as Go prints a header.
func listValue(c *detect.Cursor, a Assignment, open int) {
	text := c.Text
	first := margin.SpaceEnd(text, open+1)
	if item := literalAt(text, first); chars.IsQuoteAt(text, first) &&
		(item == "required" || strings.HasPrefix(text[chars.PastQuote(text, chars.PastQuote(text, first)+len(item)):], " =>")) {
		// The rules that validate a field, or a map in PHP.
		a = a.WeakIf(true)
	}
	next := a.Quoted(c, first)
	switch {
	case next > 0:
	case a.Meaning == lexicon.Authorization || a.Meaning == lexicon.Cookie:
		bareValue(c, a, open+1)
	case a.Meaning.IsSecret():
		bareItems(c, a.WeakIf(true), open+1)
		literalAhead(c, a, open, 0)
	}
	for next > 0 && chars.ByteAt(text, next) == ',' {
		c.ResumeAt(next)
		next = a.Quoted(c, margin.SpaceEnd(text, next+1))
	}
}

func bareItems(c *detect.Cursor, a Assignment, i int) {
	const item = chars.Credential
	for text := c.Text; item.At(text, chars.Blank.End(text, i)); i++ {
		start := chars.Blank.End(text, i)
		if i = item.End(text, start); !chars.OneOf(chars.ByteAt(text, i), ", ]") {
			return
		}
		if a.Offer(c, start, i); text[i] == ']' {
			return
		}
	}
}

// bracedValue reads an object, ODBC's {a;b}, and the {noop}value of Spring and LDAP.
func bracedValue(c *detect.Cursor, a Assignment, open int) {
	text := c.Text
	if !a.Meaning.IsSecret() {
		return
	}
	if first := margin.SpaceEnd(text, open+1); chars.IsQuoteAt(text, first) || first > open+1 {
		objectEntries(c, a, first)
		return
	}
	if label := chars.URL64.End(text, open+1); hashLabels.Has(text[open+1:label]) && chars.ByteAt(text, label) == '}' {
		a.Offer(c, label+1, wordEnd(text, label+1, false))
		return
	}
	line := restOfLineEnd(text[:min(len(text), open+looks.LongestPlaceholder)], open, false)
	for i := open + 1; i < line && a.separator == '=' && !a.spaced; i++ {
		switch {
		case text[i] != '}':
		case chars.ByteAt(text, i+1) == '}':
			i++
		default:
			a.WeakIf(!strings.Contains(text[open:i], ";") && (!followsSemicolon(text, a) || !strings.Contains(text[open:i], " "))).Offer(c, open+1, i)
			return
		}
	}
}

var hashLabels = chars.NewWordSet("noop cipher bcrypt pbkdf2 scrypt argon2 ssha ssha256 ssha512 sha sha256 md5 smd5 crypt plain")

// objectEntries offers the strings of an object under a secret's name, up to the first nested object.
func objectEntries(c *detect.Cursor, a Assignment, i int) {
	text := c.Text
	if a.Meaning == lexicon.LikelySecret {
		return
	}
	for limit := min(len(text), i+Reach); i < limit; i = margin.SpaceEnd(text, i+1) {
		key, keyEnd := chars.WordAfter(text, chars.PastQuote(text, i))
		colon := chars.Blank.End(text, chars.PastQuote(text, keyEnd))
		if key == "" || chars.ByteAt(text, colon) != ':' {
			return
		}
		value := chars.JSONSpaceEnd(text, colon+1)
		if i = a.entry(key).Quoted(c, value); i == 0 {
			i = chars.Name.End(text, value)
		}
		if i = chars.JSONSpaceEnd(text, i); chars.ByteAt(text, i) != ',' {
			return
		}
		limit = min(len(text), max(limit, c.Furthest+Reach))
	}
}

// entry returns what the name of a map says about one of its entries.
func (a Assignment) entry(key string) Assignment {
	var isSure bool
	a.isIndirect = true
	a.Meaning, isSure = lexicon.Inherited(a.Meaning, key)
	return a.WeakIf(!isSure)
}
