package scan

import "strings"

// nameGap can stand between a field's name and its colon or equals sign.
const nameGap = " \t\"'\\]*`"

func isNameGap(c byte) bool {
	return textClasses.spread[c]&(1<<(8*classBeforeS)|1<<(8*classToken)) == 1<<(8*classBeforeS)
}

const nameChars = url64 | dot

// assignment is a field in text, up to the start of its value.
type assignment struct {
	secret    secrecy
	name      extent
	separator byte
	// spaced is set when white space stands before the separator, as in code.
	spaced bool
}

// visitField reads the name before a colon, an equals sign or the end of a tag.
func (s *Scanner) visitField(at int) {
	text := s.text
	if at < s.done.field {
		return
	}
	end := at
	for end > 0 && isNameGap(text[end-1]) {
		end--
	}
	if !mayEndSecretName(text, end) {
		return
	}
	start := min(end, pastEscape(text, nameChars.start(text, end, max(0, end-longestName))))
	if end-start < len("pwd") {
		return
	}
	field := assignment{secret: s.secrecyAt(start, end), name: extent{start, end}, separator: text[at], spaced: blank.at(text, at-1)}
	if field.secret == notSecret || MarkerStart(text, start) < start {
		return
	}
	value := at + 1
	switch next := byteAt(text, value); {
	case field.separator == '>':
		if end == at && byteAt(text, start-1) == '<' {
			s.elementValue(field.secret, value)
		}
		return
	case field.separator == ':' && (next == ':' || byteAt(text, start-1) == ':' && end == at && alnum.has(next)):
		// A part of a path such as arn:aws:secretsmanager:secret:name.
		return
	case field.separator == '=' && next == '=':
		// A comparison gives a secret away only with a literal.
		value += 1 + strings.Count(text[value+1:min(len(text), value+2)], "=")
		s.quotedValue(field, blank.end(text, value))
		return
	case next == '=' || field.separator == '=' && next == '>':
		value, field.spaced = value+1, true
	case next == '*' && byteAt(text, value+1) == '*' && blank.at(text, value+2):
		value += len("**")
	}
	s.fieldValue(field, value)
}

// labelOwners are the secretOwners that mean the same in prose.
var labelOwners = newWordSet("api access secret private auth refresh bearer license")

func (s *Scanner) secrecyAt(start, end int) secrecy {
	text := s.text
	name := text[start:end]
	switch {
	case oneOf(byteAt(text, start-1), "?&") || strings.HasSuffix(text[:start], `\u0026`):
		return parameterSecrecy(name)
	case name == "value" || name == "Value":
		return secrecyOf(pairName(text, start))
	case byteAt(text, start-1) == ' ' && len(name) <= len("token") && secretWords.of(name) >= keyWord:
		// A label of two words, such as "API key".
		label := min(start-1, pastEscape(text, letters.start(text, start-1, max(0, start-longestName))))
		if owner := text[label : start-1]; labelOwners.has(owner) {
			return secretField
		}
	}
	return secrecyOf(name)
}

// pairName returns X for the "value" at i in {"name": "X", "value": ...}, in its YAML form, and in "X": {"value": ...}.
func pairName(text string, i int) string {
	skipBack := func(i int, chars string) int {
		for floor := max(0, i-longestName); i > floor; {
			if before := jsonSpaceStart(text[floor:], i-floor) + floor; before < i {
				i = before
			} else if oneOf(text[i-1], chars) {
				i--
			} else {
				break
			}
		}
		return i
	}
	end := skipBack(i, `"'\,`)
	if byteAt(text, end-1) == '{' {
		end = skipBack(end-1, `"'\:`)
		return text[nameChars.start(text, end, max(0, end-longestName)):end]
	}
	start := nameChars.start(text, end, max(0, end-longestName))
	if label := text[:skipBack(start, `"'\:=`)]; hasSuffixFold(label, "name") || hasSuffixFold(label, "key") {
		return text[start:end]
	}
	return ""
}

// visitFlag reads a command line's --name value, given the start of the name.
func (s *Scanner) visitFlag(start int) {
	text := s.text
	if start < s.done.field || !lower.at(text, start) || token.at(text, start-3) {
		return
	}
	end := url64.end(text[:min(len(text), start+longestName)], start)
	value := blank.end(text, end)
	// In a list of arguments the flag's quote closes first.
	if closing := backslashesEnd(text, end); oneOf(byteAt(text, closing), `"'`) && byteAt(text, closing+1) == ',' {
		value = blank.end(text, closing+2)
	}
	if value == end || byteAt(text, backslashesEnd(text, value)) == '-' || byteAt(text, backslashesEnd(text, value)+1) == '-' {
		return
	}
	if secret := FieldAfterFlag(text[start-2 : end]).secret; secret != notSecret {
		s.fieldValue(assignment{secret: secret, name: extent{start, end}, separator: ' '}, value)
	}
}

// FieldAfterFlag returns what a command-line argument such as --password says about the next one.
func FieldAfterFlag(argument string) Field {
	if !strings.HasPrefix(argument, "--") || len(argument) > longestName || !url64.holds(argument) || strings.HasPrefix(argument, "--no-") {
		return Field{}
	}
	return Field{secret: secrecyOf(argument)}
}
