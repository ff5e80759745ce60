package looks

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// interpolations open a part of a string that a program fills in.
var interpolations = []string{"${", "#{", "{$", "%{", "{{", "{%", "%}", "$(", `\(`, "$ENV{", "{env:", "%s", "{0}", "{}", `" + `, `' + `, " . $", "'.$"}

// isTemplate recognises words around a part that a program fills in, and an expression of Azure's templates. A fallback after :- is a value.
func isTemplate(value string) bool {
	has := func(part string) bool { return strings.Contains(value, part) }
	_, braced, _ := strings.Cut(value, "{")
	variable, _, isClosed := strings.Cut(braced, "}")
	isExpression := value[0] == '[' && strings.HasSuffix(value, "]") && chars.ByteAt(value, chars.Letters.End(value, 1)) == '('
	isFilled := isExpression || slices.ContainsFunc(interpolations, has) || isClosed && strings.Contains(variable, "_") && chars.Word.Holds(variable)
	return isFilled && !has(":-") && (LikeWords(value) || isBareFormat(value))
}

// isBareFormat recognises %s before a host, or with at most a word before it and a line break after it.
func isBareFormat(value string) bool {
	if strings.HasPrefix(value, "%s@") && strings.Contains(value, ".") {
		return true
	}
	lead, isFormat := strings.CutSuffix(strings.TrimRight(value, `\nr`), "%s")
	return isFormat && (lead == "" || LikeWords(lead))
}

var markupStarts = []string{"</", "<<", "<input", "<br", "<em>", "<var>", "<i>", "&lt;", "&nbsp", "&amp", "&quot", "&gt;"}

// isMarkup recognises the tag or the entity after a label, and the start of a here-document.
func isMarkup(value string) bool {
	if tag, isEscaped := strings.CutPrefix(value, "&lt;/"); isEscaped && strings.HasPrefix(tag[chars.Lower.End(tag, 0):], "&gt") {
		return true
	}
	if strings.HasPrefix(value, "</") && chars.ByteAt(value, chars.Lower.End(value, len("</"))) == '>' && chars.Lower.At(value, len("</")) {
		return true
	}
	return (chars.HasAnyPrefix(value, markupStarts) || strings.Contains(value, "</") && strings.HasSuffix(value, ">")) && LikeWords(value)
}

// isPunctuation recognises what is left where code joins or splits strings, and a row of one sign.
func isPunctuation(value string) bool {
	const mostSigns = 3
	signs := strings.TrimRight(value, `\`)
	for _, escape := range []string{`\n`, `\r`, `\0`, `\x00`, `\x20`} {
		signs = strings.TrimRight(strings.TrimSuffix(signs, escape), `\`)
	}
	return len(signs)-strings.Count(signs, `\`) <= mostSigns && chars.In(signs)&chars.Alnum == 0 && utf8.RuneCountInString(signs) == len(signs) || strings.Trim(value, "·●•∗") == "" || isSymbol(value)
}

// isSymbol recognises an icon, or one that is repeated in place of a secret.
func isSymbol(value string) bool {
	r, width := utf8.DecodeRuneInString(value)
	return r >= utf8.RuneSelf && unicode.IsSymbol(r) && strings.Trim(value, value[:width]+"\ufe0f") == ""
}

// isVersionRange recognises what a package depends on, such as ^4.0.21.
func isVersionRange(value string) bool {
	numbers := strings.TrimLeft(value, "^~>=< ")
	dots := strings.Count(numbers, ".")
	return (dots == 2 || dots == 1 && (numbers != value || len(value) <= len("0.10"))) && len(numbers) <= len("10.20.30") && (chars.Digits | chars.Dot).Holds(numbers) &&
		numbers[0] != '.' && (numbers != value || len(numbers) < len("14.03.85"))
}
