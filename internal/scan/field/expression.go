package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

// Programs write their literals in quotes. A value without them that is made of words, and stands in a program's syntax, is an expression.

// operators follow an operand or a type, and no setting's value.
var operators = []string{" ?? ", " << ", " | null", " | undefined", " | None", " | string"}

func isExpression(text string, value chars.Range, a Assignment) bool {
	word, after := text[value.Start:value.End], text[value.End:]
	if strings.HasPrefix(word, "(") && strings.HasPrefix(after, " << ") || strings.HasPrefix(word, "this.$") {
		return true
	}
	if word == "!0" || word == "!1" || a.spaced && chars.ByteAt(text, chars.PastQuote(text, a.Name.End)) == ']' && (chars.Word|chars.Dot).Holds(word) && chars.Letters.At(word, 0) {
		// A flag in minified code, and what is assigned to an entry of a map.
		return true
	}
	if !looks.LikeWords(word) {
		return false
	}
	isOption := a.separator == 0 || a.separator == '=' && !a.spaced && !endsItem(after)
	if !isOption && hasSyntax(word) {
		return true
	}
	name := strings.TrimLeft(word, "&*")
	if closing := strings.IndexAny(name, ")}"); closing > 0 && strings.Contains(name[:closing], ".") && !isOption {
		// The last item, and what follows the list.
		return true
	}
	if keyword, _ := chars.WordBefore(text, a.Name.Start); keyword == "class" && a.separator == ':' {
		return true
	}
	if !(chars.Word | chars.Dot).Holds(name) || chars.In(name)&chars.Digits != 0 && !looks.LikeCompoundName(name) {
		return false
	}
	isEntry := chars.IsQuoteAt(text, a.Name.End) && chars.OneOf(chars.ByteAt(after, 0), ",})")
	isArgument := a.separator == '=' && chars.ByteAt(after, 0) == ')' && strings.ContainsAny(name, "_.")
	isIndentedItem := endsItem(after) && chars.GapStart(text, a.Name.Start) < a.Name.Start && startsLine(text, a.Name.Start)
	return isEntry || isArgument || isIndentedItem || chars.HasAnyPrefix(after, operators)
}

// endsItem reports whether a comma and a line break follow, which no settings file has after a bare value.
func endsItem(after string) bool {
	return chars.ByteAt(after, 0) == ',' && len(after) > 1 && chars.LineBreakAt(after, 1) > 0
}

// hasSyntax recognises an optional chain, a cast, a union of types, and a bracket that is closed later.
func hasSyntax(word string) bool {
	isUnclosed := func(pair string) bool { return strings.Count(word, pair[:1]) > strings.Count(word, pair[1:]) }
	isAsserted := strings.HasSuffix(word, "!") && (strings.Contains(word, ".") || word == "null!") || strings.HasSuffix(word, "?") && looks.LikeNameOfSecret(word[:len(word)-1]) && chars.Upper.Has(word[0])
	return isAsserted || word[0] == '(' || strings.Contains(word, "?.") || strings.Contains(word, "|null") || strings.HasSuffix(word, "[]") ||
		isUnclosed("()") || isUnclosed("[]") || isUnclosed("{}") || isUnclosed("<>")
}

// isDocumented recognises a parameter's line in a comment, such as "api_key: Acme API key."
func isDocumented(text string, a Assignment, value chars.Range) bool {
	if a.separator != ':' || chars.ByteAt(text, value.End) != ' ' || !chars.Upper.At(text, value.Start) {
		return false
	}
	line := text[value.Start:restOfLineEnd(text[:min(len(text), value.Start+lexicon.LongestName)], value.End, false)]
	if stop := strings.Index(line, ". "); stop >= 0 {
		line = line[:stop+1]
	}
	return !strings.ContainsAny(line, ":=#") && looks.LikeAboutItsName(line, a.name(text), a.Meaning != lexicon.Password)
}

// startsSentence reports whether two words follow, the second of which names no field.
func startsSentence(text string, i int) bool {
	first, end := chars.WordAfter(text, i)
	if chars.ByteAt(text, end) == '\'' {
		end = chars.Lower.End(text, end+1)
	}
	return chars.ByteAt(text, end) == ' ' && chars.Letters.At(text, end+1) && !isNextField(text, end+1) && chars.In(first)&chars.Digits == 0 && (len(first) <= len("It") || looks.LikeWords(first))
}

var pamStages = []string{"auth)", "session)", "account)", "setcred)"}

// isPAMStage recognises the end of pam_unix(gdm-password:session).
func isPAMStage(value string) bool { return chars.HasAnyPrefix(value, pamStages) }
