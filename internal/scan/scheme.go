package scan

import (
	"bytes"
	encoding "encoding/base64"
	"strings"
)

const credentialChars = token | dot | tilde

// visitScheme finds a credential after Bearer or Basic, outside a header that names it.
func (s *Scanner) visitScheme(start int) {
	text := s.text
	isBearer := strings.HasPrefix(text[start:], "Bearer ")
	if !isBearer && !strings.HasPrefix(text[start:], "Basic ") {
		return
	}
	s.schemeCredential(blank.end(text, letters.end(text, start)), isBearer)
}

// visitLowerCaseScheme is for a long token at start, since only a capital B is a candidate of its own.
func (s *Scanner) visitLowerCaseScheme(start int) {
	if isBearer := hasSuffixFold(s.text[:start], "bearer "); isBearer || hasSuffixFold(s.text[:start], "basic ") {
		s.schemeCredential(start, isBearer)
	}
}

func (s *Scanner) schemeCredential(start int, isBearer bool) {
	// In prose a word in lower case follows, which no credential is.
	if word := lower.end(s.text, start); !credentialChars.at(s.text, word) {
		return
	}
	end := credentialEnd(s.text, start)
	credential := s.text[start:end]
	if isBearer && looksGenerated(credential, 6) && !isPlaceholder(credential) && !protocolWords.has(credential) || !isBearer && isUserAndPassword(credential) {
		s.report(authorization, start, end)
	}
}

// protocolWords follow "Bearer" in prose.
var protocolWords = newWordSet("oauth2 oauth2.0 rfc6750 base64")

func credentialEnd(text string, start int) int {
	end := secretEnd(text, start, credentialChars)
	for end > start && byteAt(text, end) == '=' {
		end++
	}
	return end
}

func isUserAndPassword(credential string) bool {
	var encoded [256]byte
	var decoded [len(encoded)]byte
	length := copy(encoded[:], strings.TrimRight(credential, "="))
	if length < 4 || length%4 == 1 || !base64.holds(credential[:length]) {
		return false
	}
	n, err := encoding.RawStdEncoding.Decode(decoded[:], encoded[:length])
	colon := bytes.IndexByte(decoded[:n], ':')
	if err != nil || colon < 0 {
		return false
	}
	for i, c := range decoded[:n] {
		if c < ' ' || c > '~' && (i < colon || colon < 3) {
			return false
		}
	}
	return true
}
