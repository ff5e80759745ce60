package scan

import "strings"

// visitURL finds the password of a URL whose authority starts at the given position.
func (s *Scanner) visitURL(authority int) {
	const longestUserinfo = 2048
	text := s.text
	if !followsScheme(text, authority) {
		return
	}
	colon, at := -1, -1
scan:
	for i := authority; i < min(len(text), authority+longestUserinfo); i++ {
		switch c := text[i]; {
		case c <= ' ' || c == '"' || c == '`' || c == '\\' && (at >= 0 || byteAt(text, backslashesEnd(text, i)) != '/'):
			break scan
		case c == ':' && oneOf(byteAt(text, i+1), `/\`) && oneOf(byteAt(text, i+2), `/\`):
			break scan
		case c == ':' && colon < 0:
			colon = i
			// A port, after which an at sign belongs to the path, the query or the next field.
			if end := digits.end(text, i+1); end > i+1 && end <= i+6 && oneOf(byteAt(text, end), `/?#\,;'|)>`) {
				break scan
			}
		case c == '@':
			at = i
		case oneOf(c, "/?#,;'|<>[") && (colon < 0 || at > colon):
			break scan
		}
	}
	if at < 0 {
		return
	}
	s.done.userinfo = at + 1
	if colon < 0 || colon > at {
		return
	}
	if first := strings.IndexByte(text[authority:colon], '@'); first >= 0 {
		s.report(email, authority, domainEnd(text, authority+first+1))
	}
	if value := text[colon+1 : at]; !isPlaceholder(value) && !isNameOfSecret(value) {
		s.report(password, colon+1, at)
	}
}

// followsScheme reports whether ://, perhaps with escaped slashes, ends at i.
func followsScheme(text string, i int) bool {
	for range 2 {
		if byteAt(text, i-1) != '/' {
			return false
		}
		i = backslashesStart(text, i-1)
	}
	return byteAt(text, i-1) == ':' && alnum.at(text, i-2)
}
