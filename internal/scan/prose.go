package scan

// People also state a secret in a sentence. There only a value that is quoted, or looks generated, is taken for one.

// visitStatement reads "my password is ...", given the space after "is".
func (s *Scanner) visitStatement(at int) {
	text := s.text
	nameEnd := at - len(" is")
	if at < s.done.field || !hasSuffixFold(text[:at], "password is") {
		return
	}
	field := assignment{secret: passwordField, name: extent{nameEnd - len("password"), nameEnd}, separator: ' '}
	if s.quotedValue(field, at+1) > 0 {
		return
	}
	end := wordEnd(text[:min(len(text), at+longestPlaceholder)], at+1, false)
	word := text[at+1 : end]
	// "8 characters", "8-character" and "sha256-hashed" are remarks.
	if charsIn(word)&digits != 0 && len(word) >= 6 && !isRemark(word) {
		s.secretValue(passwordField, at+1, end)
	}
}

func isRemark(word string) bool {
	_, last := lastWord(word)
	return byteAt(word, len(word)-len(last)-1) == '-' && lower.holds(last) && (hasSuffixFold(last, "ed") || remarkUnits.has(last))
}

var remarkUnits = newWordSet("character characters char chars digit digits bit bits byte bytes")

// visitStatedKey reads "my API key is ..." and "secret ...", given a long token that follows a space.
func (s *Scanner) visitStatedKey(start, end int) {
	text := s.text
	nameEnd := start - 1
	if hasSuffixFold(text[:nameEnd], " is") {
		nameEnd -= len(" is")
	}
	if start < s.done.field || !mayEndSecretName(text, nameEnd) || !looksGenerated(text[start:end], 20) || isIdentifier(text[start:end]) {
		return
	}
	name := min(nameEnd, pastEscape(text, nameChars.start(text, nameEnd, max(0, nameEnd-longestName))))
	if secret := s.secrecyAt(name, nameEnd); (secret == secretField || secret == passwordField) && text[start] != '/' {
		s.report(secret.kind(), start, credentialEnd(text, start))
	}
}
