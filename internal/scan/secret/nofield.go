package secret

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

// isNoField recognises a name that is the file /etc/passwd, a prompt in a regular expression, the value of
// another field, or the word "pass" above a list of the cases that do.
func isNoField(c *detect.Cursor) bool {
	v := c.Value
	if v.Meaning != lexicon.Password || v.Name.Start == v.Name.End || v.Name.End > v.Start {
		return false
	}
	before, name, after := c.Text[:v.Name.Start], c.Text[v.Name.Start:v.Name.End], c.Text[v.Name.End:v.Start]
	if name == "pass" && strings.HasPrefix(after, ":") {
		line := chars.GapEnd(after, 1)
		return chars.LineBreakAt(after, line) > 0 && strings.HasSuffix(after[:chars.BeforeQuote(after, len(after))], "- ")
	}
	return name == "passwd" && strings.HasSuffix(before, "/etc/") || strings.HasSuffix(before, "/^") ||
		v.IsWeak && after == " " && (chars.HasSuffixFold(before, "password=") || strings.HasSuffix(before, "user:"))
}

// namesOtherThing recognises the id or fingerprint of an SSH key, Maven's com.example.auth:client:1.0,
// Python's entry point app.auth_token:make_filter, a field's type, and an option's name in get("authtoken", "project_name").
func namesOtherThing(c *detect.Cursor, value string) bool {
	v := c.Value
	if v.Name.Start == v.Name.End || v.Name.End > v.Start || len(value) > looks.LongestPlaceholder {
		return false
	}
	name, after := c.Text[v.Name.Start:v.Name.End], c.Text[v.Name.End:v.Start]
	isSnakeCase := strings.Contains(value, "_") && (chars.Lower | chars.Underscore).Holds(value)
	switch {
	case chars.ContainsFold(name, "ssh") && chars.ContainsFold(name, "key"):
		return chars.Digits.Holds(value) || strings.HasPrefix(value, "SHA256:") || strings.Count(value, ":") == 15
	case after == ":" && strings.Contains(name, "."):
		group, _, _ := strings.Cut(strings.TrimLeft(name, "-"), ".")
		return isSnakeCase || strings.Count(name, ".") > 1 && chars.In(value)&chars.Digits == 0 && looks.LikeCompoundName(value) || (group == "com" || group == "org" || group == "io") && strings.Contains(value, ":") && strings.Contains(value, ".")
	case after == ": ":
		rest, last := chars.LastWord(value)
		return typeEndings.Has(last) && chars.Upper.At(rest, 0) && chars.Letters.Holds(rest) && looks.LikeIdentifier(value)
	default:
		return isSnakeCase && chars.Lower.Has(name[0]) && strings.HasSuffix(c.Text[:chars.BeforeQuote(c.Text, v.Name.Start)], ".get(")
	}
}

var typeEndings = chars.NewWordSet("manager provider factory store service client source type info config options request response reference")

// isOtherCookie recognises the tag that a network device gives a flow, a rule or a port, and a feature of Cargo.
func isOtherCookie(value string) bool {
	isShort := len(value) <= len("0x0123456789abcdef")
	isPort := strings.Contains(value, "/") && (chars.Digits | chars.Slash).Holds(value[chars.Letters.End(value, 0):])
	return isShort && (isPort || strings.HasPrefix(value, "0x") || strings.HasPrefix(value, "dep:")) || strings.Contains(value, "_cookie:")
}

// isNamedArgument recognises the label in Option("--password", description: "text").
func isNamedArgument(c *detect.Cursor, value string) bool {
	v := c.Value
	return strings.HasPrefix(c.Text[v.End:], ": ") && strings.HasSuffix(c.Text[:v.Start], `", `) && chars.Lower.Holds(value)
}

// isTitle recognises a name that only ends a longer text, such as the title of a test's case.
func isTitle(c *detect.Cursor) bool {
	const fewestWordsBefore = 2
	start := c.Value.Name.Start
	lead := c.Text[(chars.Name|chars.Blank).Start(c.Text, start, max(0, start-lexicon.LongestName)):start]
	return strings.Count(lead, " ") > fewestWordsBefore && strings.Contains(c.Text[c.Value.Name.End:max(c.Value.Name.End, c.Value.Start)], "=> [")
}
