package scan

import "strings"

// Without quotes, only the shape of a value and of its line tells a secret from prose or code.

// proseWords start a remark about a secret, as in "password: must be long".
var proseWords = newWordSet(`a an the this that it its i you your we our my he she they if when is are was be been has have
	must should can cannot may will not no never always do does don use used using enter type choose create make keep
	please at in on of for to from and or but with without same see ask contact check reset change changed required optional
	missing invalid incorrect wrong expired failed denied ok yes set unset unknown minimum min length none`)

// shortestPIN leaves flags and counts alone, as in "secret: 1".
const shortestPIN = 4

func (s *Scanner) bareValue(field assignment, start int) {
	text := s.text
	if field.secret == cookieField {
		if name := nameChars.end(text, start); name > start && byteAt(text, name) == '=' {
			s.secretValue(cookieField, start, restOfLineEnd(text, start, true))
		}
		return
	}
	credential := start
	if field.secret != passwordField {
		credential = schemeEnd(text, start)
	}
	end := wordEnd(text, credential, s.followsSemicolon(field))
	word := text[credential:end]
	switch {
	case strings.Trim(word, "=./(){}") == "" || len(word) < shortestPIN && digits.holds(word):
		return
	case len(word) <= longestPlaceholder && strings.Contains(word, RedactedMarker+":"):
		// An earlier pass has decided where this value ends.
		return
	case len(word) > longestPlaceholder:
		s.done.field = end
	case isCode(text, extent{credential, end}, field) || isLink(word) || isNamed(word, text[field.name.start:field.name.end]):
		return
	case credential > start && strings.Contains(word, "=") && byteAt(text, end) == ',':
		end = restOfLineEnd(text, end, false)
	case credential > start && field.secret == authorizationField && !proseWords.has(word):
	case letters.holds(word) && (field.separator != '=' || field.spaced) && !looksGenerated(word, 16):
		end = s.plainWordsEnd(field, credential, end)
	}
	if end > credential {
		s.secretValue(field.secret, start, end)
	}
}

// followsSemicolon recognises a connection string, in which a value can hold spaces.
func (s *Scanner) followsSemicolon(field assignment) bool {
	return field.separator == '=' && byteAt(s.text, field.name.start-1) == ';'
}

// plainWordsEnd returns the end of a value that starts with an ordinary word, or start if it is prose.
func (s *Scanner) plainWordsEnd(field assignment, start, end int) int {
	const shortestWord, mostWords = 4, 6
	text := s.text
	name := text[field.name.start:field.name.end]
	isSetting := charsIn(name)&(underscore|hyphen|dot) != 0 || charsIn(name[1:])&upper != 0
	if field.secret != passwordField && !isSetting || proseWords.has(text[start:end]) || emptyWords.has(text[start:end]) {
		return start
	}
	line := restOfLineEnd(text[:min(len(text), start+longestPlaceholder)], end, true)
	if comment := strings.Index(text[end:line], " #"); comment >= 0 {
		line = blank.start(text, end+comment, end)
	}
	switch {
	case line == end || !blank.at(text, end):
		if end-start < shortestWord {
			return start
		}
		return end
	case field.secret == passwordField && field.separator != ' ' && startsLine(text, field.name.start) &&
		strings.Count(text[start:line], " ") < mostWords && !strings.ContainsAny(text[start:line], "(=?"):
		return line
	case field.separator == ' ' || isNextField(text, end+1):
		return end
	default:
		return start
	}
}

func startsLine(text string, i int) bool {
	i = (blank | hyphen).start(text, i, 0)
	return i == 0 || followsLineBreak(text, i) || text[i-1] == '"'
}

func isNextField(text string, i int) bool {
	end := nameChars.end(text[:min(len(text), i+longestName)], i)
	return end > i && (byteAt(text, end) == '=' && byteAt(text, end+1) != '=' || byteAt(text, end) == ':')
}

// restOfLineEnd stops at a line break, a marker or a quote, and leaves trailing space.
func restOfLineEnd(text string, start int, stopAtSingleQuote bool) int {
	i := start
	for ; i < len(text) && lineBreakAt(text, i) == 0 && !strings.HasPrefix(text[i:], TruncatedMarker); i++ {
		after := backslashesEnd(text, i)
		if c := byteAt(text, after); c == '"' || c == 'u' && after > i || stopAtSingleQuote && oneOf(c, "'`]") && !alnum.at(text, after+1) {
			break
		}
		i = after
	}
	return blank.start(text, min(i, len(text)), start)
}

// wordEnd returns the end of a value without quotes. Punctuation belongs to it where more of the value follows.
func wordEnd(text string, start int, untilSemicolon bool) int {
	if untilSemicolon {
		line := restOfLineEnd(text[:min(len(text), start+longestPlaceholder)], start, true)
		if semicolon := strings.IndexByte(text[start:line], ';'); semicolon >= 0 {
			return start + semicolon
		}
	}
	i := start
	for i < len(text) {
		if i = token.end(text, i); i == len(text) || endsWord(text, i, i == start) {
			break
		}
		i = min(len(text), max(markerEnd(text, i), backslashesEnd(text, i)+1))
	}
	for i > start && (oneOf(text[i-1], ".,;:") || isUnopenedBracket(text[start:i])) {
		i--
	}
	return i
}

func endsWord(text string, i int, isFirst bool) bool {
	switch c := text[i]; c {
	case '"', '`':
		return true
	case '\'':
		return !alnum.at(text, i+1)
	case ')':
		return byteAt(text, i+1) == ']'
	case '<':
		return !isFirst && (byteAt(text, i+1) == '/' || hasPrefixFold(text[i:], "<br"))
	case '&', ';', ',':
		return isNextField(text, i+1) || hasPrefixFold(text[i:], "&amp;") || c == ',' && oneOf(byteAt(text, i+1), `"'\{[`)
	case '\\':
		after := backslashesEnd(text, i)
		return after == len(text) || oneOf(text[after], "nrtu\"' \n") && accentedLetterAt(text, i) == 0
	default:
		// From U+2000 on stand punctuation and scripts that are written without spaces.
		return c <= ' ' || c >= 0xe2
	}
}

func isUnopenedBracket(value string) bool {
	at := strings.IndexByte(")]}>", value[len(value)-1])
	return at >= 0 && strings.IndexByte(value[max(0, len(value)-longestPlaceholder):], "([{<"[at]) < 0
}

func isLink(word string) bool {
	return hasPrefixFold(word, "http://") || hasPrefixFold(word, "https://")
}
