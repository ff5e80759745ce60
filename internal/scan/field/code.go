package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/margin"
)

// codeOwners are what a program reads its settings from.
var codeOwners = chars.NewWordSet("self this os process env config conf cfg settings options opts args params req request user form data var secrets credentials creds props exports module")

// isCode recognises, in a value without quotes, an expression that fetches a secret, or a type.
func isCode(text string, value chars.Range, a Assignment) bool {
	word, next := text[value.Start:value.End], chars.ByteAt(text, value.End)
	// An argument or a field of a literal, or else an assignment that no settings file would write so.
	isListed := chars.OneOf(next, ",)}") || strings.HasPrefix(text[value.End:], " =")
	isStatement := a.spaced && (a.separator == ':' && chars.ByteAt(text, chars.Blank.Start(text, value.Start, 0)-1) == '=' || a.separator == '=' && (next == ';' || !startsSetting(text, a.Name)))
	if strings.HasPrefix(word, "*(") || word == "&'static" || word == "&str" || strings.HasPrefix(word, "<%") && chars.ByteAt(text, value.End) == ' ' {
		return true
	}
	if isListed || isStatement {
		word = strings.TrimLeft(word, "&*(!:")
	}
	if call, _, isChained := strings.Cut(word, ")."); isChained && !startsLine(text, a.Name.Start) && looks.LikeIdentifier(strings.TrimPrefix(call, "@")) && chars.In(call)&chars.Digits == 0 {
		// The last argument of a call, and the next call.
		return true
	}
	if strings.HasPrefix(word, "$") && (strings.Contains(word, "->") || strings.Contains(word, "::") || strings.HasPrefix(word, "$_")) || strings.HasPrefix(word, `\&`) ||
		strings.HasSuffix(word, "()") || strings.HasSuffix(word, "(") && chars.IsQuoteAt(text, value.End) && (chars.Word|chars.Dot).Holds(word[:len(word)-1]) ||
		(word == "(f" || word == "(r" || word == "(b") && chars.IsQuoteAt(text, value.End) || isIndexedBySymbol(word) || strings.HasSuffix(word, "ConvertTo-SecureString") {
		return true
	}
	if a.spaced && strings.HasPrefix(word, "0x") && (len(word) <= len("0x0400") || strings.Contains(word, "_")) {
		return true
	}
	if a.spaced && chars.ByteAt(text, a.Name.Start-1) == '$' && (chars.Letters | chars.Hyphen).Holds(word) {
		// A command of PowerShell.
		return true
	}
	if strings.HasPrefix(word, "id=") && a.name(text) == "secret" {
		// How docker build names one.
		return true
	}
	name := word[:(chars.Word|chars.Dot).End(word, 0)]
	rest := word[len(name):]
	if !(chars.Letters | chars.Underscore).At(name, 0) {
		return false
	}
	owner, _, isPath := strings.Cut(name, ".")
	if rest != "" {
		// A password can hold a bracket too, but is then no call, index or type.
		isClosed := chars.OneOf(word[len(word)-1], ")]>([{") || chars.OneOf(next, `"'\,`) && (rest[0] != '<' || !chars.Digits.At(rest, 1))
		return chars.OneOf(rest[0], "([<{") && (isPath || isStatement || isClosed && chars.In(name)&chars.Digits == 0) ||
			strings.HasPrefix(rest, "::") || strings.HasPrefix(rest, "->")
	}
	if isListed && name[0] == '_' && chars.Lower.Holds(name[1:]) {
		return true
	}
	seen := chars.In(name)
	isCompound := seen&chars.Underscore != 0 || seen&chars.Lower != 0 && chars.In(name[1:])&chars.Upper != 0
	switch {
	case isPath && (codeOwners.Has(owner) || looks.LikeNameOfSecret(name[strings.LastIndexAny(name, "0123456789.")+1:]) || (isListed || a.spaced) && looks.LikeIdentifier(name)):
		return true
	case isPath && (a.spaced || isListed) && strings.EqualFold(lastPart(name), lastPart(a.name(text))):
		return true
	case seen&chars.Digits != 0 || looks.Generated(name, 16):
		return false
	case isStatement, isCompound && (a.spaced && !isInSection(text, a) || isListed && a.Meaning != lexicon.Password):
		return true
	default:
		return looks.LikeNameOfSecret(name) && (isListed || isCompound && (chars.Lower.At(name, 0) || seen&chars.Underscore != 0))
	}
}

// startsSetting reports whether a name stands as it would in an INI or properties file.
func startsSetting(text string, name chars.Range) bool {
	owner, _, isPath := strings.Cut(text[name.Start:name.End], ".")
	return (name.Start == 0 || chars.FollowsLineBreak(text, name.Start) || text[name.Start-1] == '"' || isUnindented(text, name.Start)) && (!isPath || !codeOwners.Has(owner))
}

// isInSection recognises a setting under the [heading] of an INI file, where nothing is a variable.
func isInSection(text string, a Assignment) bool {
	const reach, mostLines = 512, 12
	from := max(0, a.Name.Start-reach)
	text = text[from:a.Name.End]
	line, ok := chars.LineAround(text, a.Name.Start-from).Previous(text)
	for left := mostLines; ok && left > 0; left-- {
		heading := text[line.Start:line.End]
		if name, isOpen := strings.CutPrefix(heading, "["); isOpen && strings.HasSuffix(name, "]") && chars.Letters.At(name, 0) && (chars.Name | chars.Blank).Holds(name[:len(name)-1]) {
			return true
		}
		line, ok = line.Previous(text)
	}
	return false
}

// isUnindented reports whether a name follows a margin directly.
func isUnindented(text string, name int) bool {
	before := text[:name]
	return !strings.HasSuffix(before, " ") && !strings.HasSuffix(before, "\t\t") && !strings.HasSuffix(before, `t\t`) && margin.Precedes(text, name)
}

func lastPart(path string) string { return path[strings.LastIndexByte(path, '.')+1:] }

// isIndexedBySymbol recognises Ruby's session[:u].
func isIndexedBySymbol(word string) bool {
	owner, index, _ := strings.Cut(word, "[:")
	return chars.Lower.At(index, 0) && chars.ByteAt(index, chars.Word.End(index, 0)) == ']' && looks.LikeWords(owner)
}
