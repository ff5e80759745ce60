package scan

import "strings"

// fieldValue finds the extent of the value that follows a secret field's separator.
func (s *Scanner) fieldValue(field assignment, at int) {
	text := s.text
	start := blank.end(text, at)
	if field.separator == ':' && oneOf(byteAt(text, field.name.end), `"\`) {
		// In JSON the value can stand on the next line.
		if next := jsonSpaceEnd(text, at); !letters.at(text, next) {
			start = next
		}
	}
	switch c := byteAt(text, start); {
	case s.quotedValue(field, start) > 0:
	case c == '[' && markerEnd(text, start) == start:
		s.listValue(field, start+1)
	case oneOf(c, "|>") && field.separator == ':':
		s.blockValue(field.secret, (hyphen|plus).end(text, start+1))
	case c == '{':
	case field.separator == '=' && !field.spaced && start > at:
		// "next_token= elapsed=3" has no value.
	default:
		s.bareValue(field, start)
	}
}

// quotedValue reads a value in quotes, and returns the position after them, or 0 if no quote is at i.
func (s *Scanner) quotedValue(field assignment, i int) int {
	text := s.text
	if oneOf(byteAt(text, i), "bru") && oneOf(byteAt(text, backslashesEnd(text, i+1)), `"'`) {
		i++
	}
	open := backslashesEnd(text, i)
	if !oneOf(byteAt(text, open), "\"'`") {
		return 0
	}
	start, end := open+1, 0
	if q, isDouble := quoteEndingAt(text, open); isDouble {
		if q.start != i || s.endsEnclosingString(q) {
			return start
		}
		end = doubleQuotedEnd(text, q)
	} else if endsArgument(text[start:]) {
		return start
	} else {
		end = s.singleQuotedEnd(start, open-i)
	}
	if !isNamed(text[start:end], text[field.name.start:field.name.end]) {
		s.secretValue(field.secret, start, end)
	}
	return backslashesEnd(text, end) + 1
}

// endsEnclosingString recognises the second quote of "Enter your password: ", which opens no value.
func (s *Scanner) endsEnclosingString(q quote) bool {
	text := s.text
	next := jsonSpaceEnd(text, q.end)
	if outer, ok := quoteEndingAt(text, backslashesEnd(text, next)); next < len(text) && !oneOf(text[next], ",}]:)") && !endsArgument(text[q.end:]) && (!ok || outer.layer >= q.layer) {
		return false
	}
	// Decoding mixes up the layers of quotes, so a decoded text has no trustworthy depth.
	return s.layer > 0 || !s.quotes.delimits(text, q) && !oneOf(byteAt(text, jsonSpaceStart(text, q.start)-2), `"'`) || s.quotes.closes(text, q)
}

// endsArgument is endsEnclosingString for getpass('Password: ').
func endsArgument(afterQuote string) bool {
	return strings.HasPrefix(afterQuote, ", ") || strings.HasPrefix(afterQuote, " + ") ||
		byteAt(afterQuote, 0) == ')' && !alnum.at(afterQuote, 1)
}

// doubleQuotedEnd stops at the closing quote, or where the value was cut off.
func doubleQuotedEnd(text string, open quote) int {
	for i := open.end; i < len(text); i++ {
		switch text[i] {
		case '\n':
			return i
		case '"':
			if q, _ := quoteEndingAt(text, i); q.layer <= open.layer {
				return max(q.start, open.end)
			}
		}
	}
	return len(text)
}

func (s *Scanner) singleQuotedEnd(start, openingBackslashes int) int {
	text := s.text
	for i := start; i < len(text); i++ {
		switch text[i] {
		case '\n':
			return i
		case text[start-1]:
			// SQL and YAML double a quote to escape it.
			if i > start && byteAt(text, i+1) == text[i] && alnum.at(text, i+2) {
				i++
				continue
			}
			escape := backslashesStart(text, i)
			if i-escape == openingBackslashes || !alnum.at(text, i+1) && !blank.at(text, i+1) && (i-escape)%2 == 0 {
				return i - min(i-escape, openingBackslashes)
			}
		case '"':
			if q, _ := quoteEndingAt(text, i); s.layer == 0 && s.quotes.closes(text, q) || s.layer > 0 && oneOf(byteAt(text, i+1), ",:]}") {
				return max(q.start, start)
			}
		}
	}
	return len(text)
}

// listValue reads the values of a header, as JSON and as Go prints them.
func (s *Scanner) listValue(field assignment, i int) {
	text := s.text
	next := s.quotedValue(field, jsonSpaceEnd(text, i))
	if next == 0 && (field.secret == authorizationField || field.secret == cookieField) {
		s.bareValue(field, i)
	}
	for next > 0 && byteAt(text, next) == ',' {
		s.done.field = max(s.done.field, next)
		next = s.quotedValue(field, jsonSpaceEnd(text, next+1))
	}
}

// blockValue reads the lines of a YAML block, which are indented at least as far as the first.
func (s *Scanner) blockValue(secret secrecy, end int) {
	text := s.text
	start, indent := 0, 0
	for width := lineBreakAt(text, end); width > 0; width = lineBreakAt(text, end) {
		line := end + width
		line += lineBreakAt(text, line)
		first := blank.end(text, line)
		if first == line || first-line < indent {
			break
		}
		if start == 0 {
			start, indent = first, first-line
		}
		end = restOfLineEnd(text, first, false)
	}
	if start > 0 {
		s.secretValue(secret, start, end)
	}
}

func (s *Scanner) elementValue(secret secrecy, start int) {
	rest := s.text[start:min(len(s.text), start+longestPlaceholder)]
	if end := strings.IndexByte(rest, '<'); end > 0 && byteAt(rest, end+1) == '/' {
		s.secretValue(secret, start, start+end)
	}
}

var authSchemes = newWordSet("bearer basic token digest negotiate ntlm apikey api-key key bot oauth dpop splunk aws4-hmac-sha256 sharedkey")

// schemeEnd returns the start of the credential in a value such as "Bearer abc", or start.
func schemeEnd(text string, start int) int {
	if end := url64.end(text[:min(len(text), start+longestName)], start); oneOf(byteAt(text, end), " +") && authSchemes.has(text[start:end]) {
		if credential := blank.end(text, end+1); !oneOf(byteAt(text, credential), "=+|") || !blank.at(text, credential+1) {
			return credential
		}
	}
	return start
}

// secretValue reports the value of a secret field, unless it only stands in for one.
func (s *Scanner) secretValue(secret secrecy, start, end int) {
	text := s.text[:end]
	if secret != passwordField {
		credential := schemeEnd(text, start)
		if credential > start && secret == likelySecretField {
			secret = authorizationField
		} else if credential == start && secret == authorizationField && !looksGenerated(text[start:], 6) && charsIn(text[start:])&digits == 0 {
			return
		}
		start = credential
	}
	value := text[start:]
	if marker := MarkerStart(text, end-1); marker >= start && strings.HasPrefix(text[marker:], TruncatedMarker) {
		value = text[start:marker]
	}
	if len(value) <= longestPlaceholder && isPlaceholder(value) {
		return
	}
	switch secret {
	case likelySecretField:
		if !looksGenerated(value, 8) || oneOf(value[0], "{[") || value[0] == '/' && strings.Count(value[:min(len(value), longestName)], "/") > 1 {
			return
		}
	case cookieField:
		if !strings.Contains(value, "=") && charsIn(value)&digits == 0 && strings.Contains(value, " ") {
			return
		}
	case authorizationField:
		if authSchemes.has(value) {
			return
		}
	default:
	}
	count := len(s.found)
	if s.report(secret.kind(), start, end); len(s.found) > count || end-start > longestPlaceholder {
		s.done.field = max(s.done.field, end)
	}
}
