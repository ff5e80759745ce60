package scan

import "strings"

// codeOwners are what a program reads its settings from.
var codeOwners = newWordSet("self this os process env config conf cfg settings options opts args params req request user form data var secrets props")

// isCode recognises, in a value without quotes, an expression that fetches a secret, or a type.
func isCode(text string, value extent, field assignment) bool {
	word, next := text[value.start:value.end], byteAt(text, value.end)
	// An argument or a field of a literal, or else an assignment that no settings file would write so.
	isListed := oneOf(next, ",)}") || strings.HasPrefix(text[value.end:], " =")
	isStatement := field.spaced && (field.separator == ':' && byteAt(text, blank.start(text, value.start, 0)-1) == '=' || field.separator == '=' && (next == ';' || !startsSetting(text, field.name)))
	if isListed || isStatement {
		word = strings.TrimLeft(word, "&*(")
	}
	name := word[:(wordChars|dot).end(word, 0)]
	rest := word[len(name):]
	if !(letters | underscore).at(name, 0) {
		return false
	}
	owner, _, isPath := strings.Cut(name, ".")
	if rest != "" {
		// A password can hold a bracket too, but is then no call, index or type.
		isClosed := oneOf(word[len(word)-1], ")]>([{") || oneOf(next, `"'\,`)
		return oneOf(rest[0], "([<{") && (isPath || isStatement || isClosed && charsIn(name)&digits == 0) ||
			strings.HasPrefix(rest, "::") || strings.HasPrefix(rest, "->")
	}
	chars := charsIn(name)
	isCompound := chars&underscore != 0 || chars&lower != 0 && charsIn(name[1:])&upper != 0
	switch {
	case isPath && (codeOwners.has(owner) || isNameOfSecret(name[strings.LastIndexAny(name, "0123456789.")+1:]) || (isListed || field.spaced) && isIdentifier(name)):
		return true
	case chars&digits != 0 || looksGenerated(name, 16):
		return false
	case isStatement, isCompound && (field.spaced || isListed && field.secret != passwordField):
		return true
	default:
		return isNameOfSecret(name) && (isListed || isCompound && (lower.at(name, 0) || chars&underscore != 0))
	}
}

// startsSetting reports whether a name stands as it would in an INI or properties file.
func startsSetting(text string, name extent) bool {
	owner, _, isPath := strings.Cut(text[name.start:name.end], ".")
	return (name.start == 0 || followsLineBreak(text, name.start) || text[name.start-1] == '"') && (!isPath || !codeOwners.has(owner))
}

// isIdentifier recognises words joined in any case, with at most a version among them.
// Random letters are nearly half capitals, and words far fewer.
func isIdentifier(name string) bool {
	capitals, numerals := 0, 0
	for _, c := range []byte(name) {
		if upper.has(c) {
			capitals++
		} else if digits.has(c) {
			numerals++
		}
	}
	return (wordChars | dot | hyphen).holds(name) && numerals <= 2 && (capitals <= 3 || capitals*100 < len(name)*28)
}
