package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/margin"
)

// Code gives a secret's name a literal in more ways than by name = "value": past a type, as a default, or through a call.

// wrappers take the secret itself, where other functions take its name.
var wrappers = chars.NewWordSet(`secretstr secretbytes secret securestring secretstring string str byte bytes from new some of ofnullable text field
	b64encode crypt md5 sha1 sha256 sha2 hash hashpw unhex unwrap_or unwrap_or_else orelse getorelse password ptr to_string fill type sendkeys send_keys`)

// fallback reads ENV["API_KEY"] || "value", given the operator.
func fallback(c *detect.Cursor, at int) {
	if a, isWanted := Named(c, NameEnd(c.Text, at)); isWanted && a.Meaning.IsSecret() {
		if value := chars.Blank.End(c.Text, at+len("||")); !strings.Contains(literalAt(c.Text, value), " ") {
			a.Quoted(c, value)
		}
	}
}

// literalAhead looks through the rest of a statement for a literal that becomes the field's value.
func literalAhead(c *detect.Cursor, a Assignment, from, depth int) {
	const longestStatement = 160
	text := c.Text
	a.isIndirect = true
	// What stands on the way to the literal can be another field.
	defer func(resume int) { c.Resume = resume }(c.Resume)
	for i, limit := from, min(len(text), from+longestStatement); i < limit && chars.LineBreakAt(text, i) == 0; i++ {
		switch b := text[i]; {
		case (chars.Word | chars.Blank).Has(b):
			i = (chars.Word|chars.Blank).End(text[:limit], i) - 1
		case chars.OneOf(b, "([{"):
			depth++
		case chars.OneOf(b, ")]}"):
			if depth--; depth < 0 {
				return
			}
		case b == '#' || depth == 0 && chars.OneOf(b, ",;"):
			return
		case chars.OneOf(b, "\"'`") && chars.ByteAt(text, i-1) != '&':
			open, closing := chars.BackslashesStart(text, i), strings.IndexByte(text[i+1:limit], b)
			if isGiven, isTyped := givesLiteral(a, text[from:max(from, open)], depth); isGiven {
				if !isTyped && closing >= 0 && declaresFlag(text[from:max(from, open)], text[i+closing+2:]) {
					return
				}
				if isTyped || closing < 0 || !strings.Contains(text[i+1:i+1+closing], " ") {
					a.Quoted(c, open)
				}
				return
			}
			if depth == 0 || closing < 0 {
				return
			}
			i += closing + 1
		}
	}
}

// givesLiteral reads what stands between a name and a quote.
func givesLiteral(a Assignment, between string, depth int) (isGiven, isTyped bool) {
	if n := len(between); n > 1 && chars.OneOf(between[n-1], "bruNL@") && chars.OneOf(between[n-2], " =(") {
		between = between[:n-1]
	}
	if a.separator == 0 && (strings.ContainsAny(between, "$\t") || strings.Contains(between, `\t`)) {
		// What follows the name is no type, and may be its value.
		return false, false
	}
	between = strings.TrimRight(between, " ")
	for _, operator := range []string{"||", "??", "?:", ") or", "] or", "default=", "default =", "default:", "Default:"} {
		if strings.HasSuffix(between, operator) {
			return true, false
		}
	}
	if call, isCall := strings.CutSuffix(between, "("); isCall {
		return wrappers.Has(call[chars.Word.Start(call, len(call), 0):]) && (a.separator != 0 || strings.Contains(call, "=")), false
	}
	kind, isAssigned := strings.CutSuffix(between, "=")
	isTyped = isAssigned && depth == 0 && a.separator != '=' && isType(strings.TrimRight(kind, " :"))
	return isTyped, isTyped
}

// isType recognises str, &'static str, Optional[str], string | undefined, As String and C#'s { get; set; }.
func isType(kind string) bool {
	if strings.HasPrefix(kind, "{") {
		return strings.Contains(kind, "get") && strings.HasSuffix(kind, "}")
	}
	return !strings.ContainsAny(kind, "=:\"") && strings.Count(kind, " ") <= 2 &&
		(chars.ContainsFold(kind, "str") || chars.ContainsFold(kind, "char") || chars.ContainsFold(kind, "text") || chars.ContainsFold(kind, "byte") || kind == "any")
}

// operand reads password != "value", password ||= "value", password{"value"} and strcpy(password, "value").
func operand(c *detect.Cursor, a Assignment) bool {
	text := c.Text
	i := a.Name.End
	if closing := chars.PastQuote(text, i); closing > i && strings.HasPrefix(text[closing:], "] ") {
		i = closing + 1
	}
	i = chars.Blank.End(text, i)
	for _, operator := range [...]string{"!==", "!=", "||=", "??=", "{", ","} {
		if strings.HasPrefix(text[i:], operator) {
			value, isPart := chars.Blank.End(text, i+len(operator)), len(operator) == 1
			closing := chars.PastQuote(text, chars.PastQuote(text, value)+len(literalAt(text, value)))
			isAlone := chars.OneOf(chars.ByteAt(text, closing), ")}") && i == a.Name.End && (operator == "{" || chars.ByteAt(text, a.Name.Start-1) == '(' || chars.Upper.Has(text[i-1]))
			isAlone = isAlone || strings.HasSuffix(text[:a.Name.Start], "set :")
			return (!isPart || isAlone) && a.WeakIf(isPart || a.Meaning != lexicon.Password).Quoted(c, value) > 0
		}
	}
	return false
}

// afterLaterName reads a name in quotes that is no first argument: find(By.ID, "password").type("value"),
// StringVar(&p, "password", "value", ...) and an odd line of redis-cli's answer. It reports whether it was one.
func afterLaterName(c *detect.Cursor, a Assignment, after int) bool {
	text := c.Text
	lead := text[:chars.BeforeQuote(text, a.Name.Start)]
	previous, isLater := strings.CutSuffix(lead, ", ")
	switch a.IsWeak = true; {
	case strings.HasSuffix(lead, ") ") && chars.OneOf(chars.ByteAt(lead, len(lead)-3), "13579"):
		number := chars.Digits.End(text, chars.JSONSpaceEnd(text, after))
		return strings.HasPrefix(text[number:], ") ") && a.Quoted(c, number+len(") ")) > 0
	case strings.HasSuffix(lead, " name=") && chars.ByteAt(text, after) == ' ':
		// As in .NET's <setting name="Password" serializeAs="String">.
		if length := strings.IndexAny(text[after:], "<>"); length > 0 && chars.HasPrefixFold(text[margin.SpaceEnd(text, after+length+1):], "<value>") {
			elementText(c, a, after+length+1)
		}
	case isLater && strings.HasPrefix(text[after:], ")."):
		a.separator = '='
		literalAhead(c, a, after, 1)
		return true
	case isLater && strings.HasPrefix(text[after:], ", "):
		_, start := chars.WordBefore(text, len(previous))
		return (strings.HasSuffix(text[:start], "(&") || strings.HasSuffix(text[:start], `\u0026`)) && a.Quoted(c, after+len(", ")) > 0
	}
	return false
}
