package scan

import "strings"

// emptyWords are what a schema, a type annotation or a form shows in place of a secret.
var emptyWords = newWordSet(`null nil none undefined true false yes no n/a na empty string str text varchar char bytes
	int integer number bool boolean object any secretstr required optional redacted hidden masked filtered removed
	placeholder todo tbd pw await new`)

// isPlaceholder recognises a value that stands in for a secret: a variable, a template or an instruction.
func isPlaceholder(value string) bool {
	value = strings.TrimSpace(value)
	if strings.Trim(value, "*xX•.…-_#? ") == "" || emptyWords.has(value) {
		return true
	}
	first, last := value[0], value[len(value)-1]
	inner := value[1:max(1, len(value)-1)]
	switch {
	case strings.HasPrefix(value, "${") || strings.HasPrefix(value, "$(") || strings.HasPrefix(value, "{{") || strings.HasPrefix(value, "#{"):
		return !strings.Contains(value, ":-")
	case first == '$':
		// $DB_PASSWORD and $dbPassword, but not $ecret99.
		name := strings.TrimPrefix(value[1:], "env:")
		chars := charsIn(name)
		return wordChars.holds(name) && (chars&digits == 0 || chars&lower == 0 && isIdentifier(strings.ToLower(name)))
	case first == '<' || first == '{' && last == '}' || first == '[' && last == ']' || first == '%' && last == '%':
		return (letters | underscore | hyphen | dot | blank).holds(inner)
	case first == '%':
		return len(value) == 2 || value[1] == '('
	case first == ':' || first == '@':
		return isNameOfSecret(value[1:])
	case first == '!':
		return value == "!Ref" || value == "!secret" || value == "!vault"
	case hasPrefixFold(value, `\u003c`) || hasPrefixFold(value, "os.environ/"):
		return charsIn(strings.ReplaceAll(value, `\u003`, ""))&digits == 0
	}
	return isInstruction(value)
}

// isInstruction recognises your-api-key, INSERT_TOKEN_HERE, sk-... and sk-xxxx.
func isInstruction(value string) bool {
	if rest := strings.TrimRight(value, ".…*xX"); len(value)-len(rest) >= 3 && len(rest) <= len("sk-ant-api03-") && oneOf(byteAt(rest, len(rest)-1), "-_") {
		return true
	}
	if !(letters | underscore | hyphen | blank).holds(value) {
		return false
	}
	_, last := lastWord(value)
	return containsFold(value, "your") && secretWords.of(last) != notSecret || len(last) < len(value) && strings.EqualFold(last, "here") ||
		hasPrefixFold(value, "your") && !lower.at(value, len("your")) || hasPrefixFold(value, "your") && gluedSecrecy(value) != notSecret
}

// isNamed reports whether a value only repeats its field's name, as a label or an argument does.
func isNamed(value, name string) bool {
	return len(value) <= longestName && (strings.EqualFold(value, name) || (upper|underscore).holds(value) && isNameOfSecret(value))
}

// isNameOfSecret reports whether a value is itself the name of a variable that holds a secret.
func isNameOfSecret(value string) bool {
	if len(value) > longestName || !(letters | underscore | dot).holds(value) {
		return false
	}
	_, word := lastWord(value)
	return secretWords.of(word) != notSecret
}

// looksGenerated reports whether a value is one word of letters and digits, or of letters that make no words.
func looksGenerated(value string, least int) bool {
	if len(value) < least {
		return false
	}
	value = value[:min(len(value), longestPlaceholder)]
	chars := charsIn(value)
	if chars&space != 0 || chars&letters == 0 {
		return false
	}
	if chars&digits != 0 || len(value) == longestPlaceholder {
		return !isJoinedWords(value)
	}
	return len(value) >= 16 && chars&lower != 0 && token.holds(value) && !isIdentifier(value)
}

// isJoinedWords recognises a name such as fs.s3.enabled, whose digits stand only in its shortest parts.
func isJoinedWords(value string) bool {
	parts := 0
	for part := range strings.FieldsFuncSeq(value, func(r rune) bool { return r == '.' || r == '_' || r == '-' }) {
		if parts++; len(part) > 2 && (!letters.holds(part) || !isIdentifier(part)) {
			return false
		}
	}
	return parts > 1
}
