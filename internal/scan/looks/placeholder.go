// Package looks judges a value by its look: a placeholder, a name in code, or something that a machine generated.
package looks

import (
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
)

// LongestPlaceholder bounds what can be dismissed as no secret. A longer value of a secret field is masked.
const LongestPlaceholder = 256

// EmptyWords are what a schema, a type annotation or a form shows in place of a secret.
var EmptyWords = chars.NewWordSet(`null nil nullptr none undefined undef void true false yes no n/a na empty string str text varchar char bytes
	int integer number bool boolean object any secretstr required optional redacted hidden masked filtered removed
	placeholder todo tbd pw await new stdin always on_create type_name builtins.str not_used unused
	unset unknown enabled disabled success failed failure unauthenticated chauthtok name replace_me replace-me replaceme &[u8]
	httponly dict list array on off passed absent present missing function amd64 arm64 i386 x86_64 noarch x-oauth-basic x-oauth-token x-token-auth bearer oauth2
	obligatoria obligatorio requerida obligatoire requis erforderlich obbligatoria verplicht`)

// LikePlaceholder recognises a value that stands in for a secret: a variable, a template or an instruction.
func LikePlaceholder(value string) bool {
	value = withoutReferences(strings.TrimSpace(value))
	if strings.Trim(value, `*xX•.…-_#?~: \=`) == "" || EmptyWords.Has(strings.TrimPrefix(strings.Trim(value, "?"), ":")) || value == "-1" || value == "0" || value == "1" || value == "*LK*" || chars.HasAnyPrefix(value, validationRules) || isDenial(value) || isScrubbed(value) {
		return true
	}
	if end := marker.End(value, 0); end > 0 && strings.Trim(value[end:], ".,;:)") == "" {
		return true
	}
	if escaped := chars.BackslashesEnd(value, 0); escaped > 0 && chars.ByteAt(value, escaped) == '$' {
		value = value[escaped:]
	}
	first, last := value[0], value[len(value)-1]
	inner := value[1:max(1, len(value)-1)]
	switch {
	case strings.HasPrefix(value, "${") || strings.HasPrefix(value, "$(") || strings.HasPrefix(value, "$$(") || strings.HasPrefix(value, "{{") || strings.HasPrefix(value, "#{"):
		_, fallback, hasFallback := strings.Cut(value, ":-")
		return !hasFallback || fallback == "}" || strings.HasPrefix(fallback, "$(") || strings.HasPrefix(fallback, "${") && LikePlaceholder(strings.TrimSuffix(fallback, "}"))
	case strings.HasPrefix(value, "-$(") || strings.HasPrefix(value, "-${"):
		// The fallback in ${TOKEN:-$(cat file)}.
		return true
	case strings.HasPrefix(value, "&lt;"):
		inner, isClosed := strings.CutSuffix(strings.TrimSuffix(value[len("&lt;"):], ";"), "&gt")
		return isClosed && (chars.Letters|chars.Underscore|chars.Hyphen|chars.Blank).Holds(inner) || isInstruction(value)
	case strings.HasPrefix(value, "<<") && strings.HasSuffix(value, ">>"):
		return LikePlaceholder(inner)
	case first == '(' && last == ')' && (strings.HasSuffix(inner, "+") || strings.HasSuffix(inner, "*")):
		// A group of a regular expression.
		return chars.OneOf(inner[0], `\.[`)
	case strings.HasPrefix(value, "<%") || strings.HasPrefix(value, "<?"):
		return last == '>' || strings.HasPrefix(value, "<?php") || strings.HasPrefix(value, "<%= ") || value == "<?="
	case strings.HasPrefix(value, "env:") || strings.HasPrefix(value, "ENV:"):
		return LikeConstant(value[len("env:"):])
	case first == '$' && (strings.Contains(value, ":$") && LikeWords(value) || strings.Trim(value, "$") == ""):
		return true
	case strings.HasPrefix(value, "$ENV{"), strings.HasPrefix(value, "<$") && last == '>' && chars.Letters.Holds(inner[1:]):
		return true
	case (strings.HasPrefix(value, "[[") && strings.HasSuffix(value, "]]") || first == '{' && strings.HasSuffix(value, ")}")) && LikeWords(value):
		return true
	case first == '$' && (isScriptsVariable(value[1:]) || strings.HasPrefix(value, "$$") && LikeConstant(value[2:])):
		return true
	case first == '$' && isFilledIn(value):
		return true
	case first == '$':
		// $DB_PASSWORD and $dbPassword, but not $ecret99.
		name := strings.TrimSuffix(strings.TrimPrefix(value[1:], "env:"), ")")
		if index := chars.Word.End(name, 0); chars.ByteAt(name, index) == '[' || chars.ByteAt(name, index) == '{' && LikeWords(name) {
			name = name[:index]
		}
		seen := chars.In(name)
		return len(name) == 1 || isNumberedVariable(name) || len(name) <= len("999") && chars.Digits.Holds(name) || (chars.Word|chars.Dot).Holds(name) && (LikeCompoundName(name) || seen&chars.Digits == 0 || seen&chars.Lower == 0 && LikeIdentifier(strings.ToLower(name)))
	case first == '{' && last == '}' && strings.HasPrefix(inner, "$") && (chars.Letters | chars.Underscore | chars.Dot).Holds(inner[1:]), first == '[' && last == ']' && LikeConstant(inner):
		return true
	case first == '{' && last == '}' && (len(inner) == 1 || len(inner) == len(":s") && inner[0] == ':'), first == '%' && isFormatVerb(value):
		return true
	case first == '<' && last == '>' && strings.ContainsAny(inner, " -_") && (chars.Name | chars.Blank).Holds(inner) && chars.In(inner)&chars.Lower != 0:
		return true
	case (first == '<' && last == '>' || strings.Contains(value, "/<") || last == '>' && strings.Contains(value, "=<") || strings.Contains(value, "/[")) && LikeWords(value), strings.HasSuffix(value, "****") && len(strings.TrimRight(value, "*")) <= len("ghp_"),
		strings.HasSuffix(value, "********") && len(strings.TrimRight(value, "*")) <= len("AKIAXY"):
		return true
	case strings.HasPrefix(value, "###"):
		return (chars.Upper | chars.Underscore).Holds(strings.Trim(value, "#"))
	case first == '#' && last == '#':
		return LikeConstant(inner)
	case first == '<' || first == '{' && last == '}' || first == '[' && last == ']' || chars.OneOf(first, "%^@") && last == first:
		return (chars.Letters | chars.Underscore | chars.Hyphen | chars.Dot | chars.Blank).Holds(inner)
	case last == '%' && first >= utf8.RuneSelf:
		// What is left of %DB_PASSWORD% once it has been taken for an escape.
		return (chars.Upper | chars.Underscore).Holds(inner)
	case first == '%':
		return value[1] == '(' || value[1] == '<' && strings.HasSuffix(value, ">s")
	case first == '@':
		// A parameter, a file to read, or Azure's reference to a vault.
		return LikeNameOfSecret(value[1:]) || strings.Contains(value, "_") && LikeCompoundName(value[1:]) || strings.Contains(value, "[:") && LikeWords(value) || LikePlace(value[1:]) || strings.HasPrefix(value, "@{") && last == '}' || strings.HasPrefix(value, "@Microsoft.KeyVault(")
	case first == ':':
		return LikeNameOfSecret(value[1:])
	case first == '!':
		return IsReferenceTag(value)
	case chars.HasPrefixFold(value, `\u003c`) || chars.HasPrefixFold(value, "os.environ/"):
		return chars.In(strings.ReplaceAll(value, `\u003`, ""))&chars.Digits == 0
	}
	return isInstruction(value) || strings.Contains(value, "{{") && strings.Contains(value, "}") && chars.In(value)&chars.Digits == 0
}

// withoutReferences takes off the quotes that a page writes as references.
func withoutReferences(value string) string {
	for _, quote := range [...]string{"&quot", "&#39", "&#x27", "&apos"} {
		if at := strings.LastIndex(value, quote); at > 0 && len(value)-at <= len(quote)+len(";") {
			return strings.TrimPrefix(value[:at], quote+";")
		}
	}
	return value
}

// isScriptsVariable recognises what follows the dollar in $script:Key, $self->{password} and $password2.
func isScriptsVariable(name string) bool {
	return LikeWords(name) && !strings.Contains(name, "$") && !strings.Contains(name, ":-") &&
		(strings.Contains(name, ":") || strings.Contains(name, "->") || strings.Contains(name, "(") || LikeNameOfSecret(strings.TrimRight(name, "0123456789")))
}

// isNumberedVariable recognises what follows the dollar in $str1.
func isNumberedVariable(name string) bool {
	stem := name[:chars.Lower.End(name, 0)]
	return len(name) == len(stem)+1 && chars.Digits.Has(name[len(stem)]) && (stem == "str" || stem == "tmp" || numberedThings.Has(stem))
}

// validationRules start what Laravel asks of a field.
var validationRules = []string{"required|", "required_with", "required_if", "nullable|", "sometimes|", "same:password"}

// isDenial recognises "Not set" and "not required", and a word between stars or hyphens such as ---REDACTED---.
func isDenial(value string) bool {
	if framed := strings.Trim(value, "*-_()[]<>"); len(framed) <= len(value)-len("()") && (EmptyWords.Has(framed) || framed == "SECRET" || framed == "DEPRECATED") {
		return true
	}
	state, _ := chars.WordAfter(value, min(len(value), len("not")))
	return chars.HasPrefixFold(value, "not ") && states.Has(state)
}

var states = chars.NewWordSet("set required used needed configured available applicable specified provided supported defined found present enabled")

// scrubWords say that a value has been taken out.
var scrubWords = chars.NewWordSet("cleared removed redacted scrubbed sanitized sanitised censored omitted obfuscated elided stripped placeholder filtered anonymized sops")

// isScrubbed recognises what a recorder or a logger leaves of a secret, such as api_token_removed and ****abcd.
func isScrubbed(value string) bool {
	if shown := strings.TrimLeft(value, "*"); len(value)-len(shown) >= len("****") && len(shown) <= len("1234") {
		return true
	}
	return HasWord(value, scrubWords) && LikeWords(value) || LikeConstant(value) && (strings.HasPrefix(value, "HIDDEN_") || strings.Contains(value, "_NO_LOG_"))
}

// isFormatVerb recognises %s, %-10s and %.1f%%.
func isFormatVerb(value string) bool {
	verb := (chars.Digits | chars.Dot | chars.Hyphen).End(value, 1)
	if chars.OneOf(chars.ByteAt(value, verb), "sdfvq") && strings.HasPrefix(value[verb+1:], ":%") {
		return isFormatVerb(value[verb+2:])
	}
	return len(value) == 2 || verb <= len("%-10.2") && chars.OneOf(chars.ByteAt(value, verb), "sdfvq") && (strings.Trim(value[verb+1:], `%\`) == "" || value[verb+1] == '%' && isFormatVerb(value[verb+1:]))
}

var replaceWords = chars.NewWordSet("me this with")

// isInstruction recognises your-api-key, INSERT_TOKEN_HERE, REPLACE_ME_NOW, sk-... and sk-xxxx.
func isInstruction(value string) bool {
	if value == "sk-" || chars.HasPrefixFold(value, "replace") && HasWord(value, replaceWords) && LikeWords(value) {
		return true
	}
	if rest := strings.TrimRight(value, ".…*xX"); len(value)-len(rest) >= 3 && len(rest) <= len("sk-ant-api03-") &&
		(chars.OneOf(chars.ByteAt(rest, len(rest)-1), "-_") || len(rest) <= len("AIzaSy") && strings.HasSuffix(value, "...")) {
		return true
	}
	if !(chars.Letters | chars.Underscore | chars.Hyphen | chars.Blank).Holds(value) && (!chars.HasPrefixFold(value, "your") || !LikeCompoundName(value)) {
		return false
	}
	_, last := chars.LastWord(value)
	return chars.ContainsFold(value, "your") && lexicon.Standard.IsSecretWord(last) || len(last) < len(value) && strings.EqualFold(last, "here") ||
		chars.HasPrefixFold(value, "your") && !chars.Lower.At(value, len("your")) || chars.HasPrefixFold(value, "your") && lexicon.Standard.MeaningOf(value).IsSecret()
}

// LikeItsName reports whether a value only repeats its field's name, as a label or an argument does.
func LikeItsName(value, name string) bool {
	return len(value) <= lexicon.LongestName && (strings.EqualFold(value, name[strings.LastIndexByte(name, '.')+1:]) && value != strings.ToLower(value) || strings.EqualFold(value, name) || (chars.Upper|chars.Underscore).Holds(value) && LikeNameOfSecret(value) ||
		LikeConstant(value) && LikeNameOfSecret(value[strings.LastIndexByte(value, '_'):]))
}

// LikeNameOfSecret reports whether a value is itself the name of a variable that holds a secret.
func LikeNameOfSecret(value string) bool {
	if len(value) > lexicon.LongestName || !(chars.Letters | chars.Underscore | chars.Dot).Holds(value) {
		return false
	}
	_, word := chars.LastWord(value)
	return lexicon.Standard.IsSecretWord(word)
}
