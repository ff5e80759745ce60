package dialect

import (
	"encoding/json"
	"strings"
)

// This file splits JSON and printed Python into values without building them. It validates
// nothing, so that a text which was cut off still gives up what stands before the cut.

func isQuote(c byte) bool { return c == '"' || c == '\'' }

func skipSpace(text string) string { return strings.TrimLeft(text, " \t\r\n") }

// nextToken splits off the next key or value inside an object or array, and "" at its end.
func nextToken(text string) (token, rest string) {
	text = strings.TrimLeft(text, " \t\r\n,:")
	var end int
	switch {
	case text == "":
	case isQuote(text[0]):
		end = stringEnd(text)
	case text[0] == '{' || text[0] == '[':
		end = containerEnd(text)
	default:
		if end = strings.IndexAny(text, " \t\r\n,:]}"); end < 0 {
			end = len(text)
		}
	}
	return text[:end], text[end:]
}

// stringEnd returns the length of the quoted string that text starts with.
func stringEnd(text string) int {
	for at := 1; ; at++ {
		next := strings.IndexByte(text[at:], text[0])
		if next < 0 {
			return len(text)
		}
		at += next
		backslashes := 0
		for text[at-1-backslashes] == '\\' {
			backslashes++
		}
		if backslashes%2 == 0 {
			return at + 1
		}
	}
}

// containerEnd returns the length of the object or array that text starts with.
func containerEnd(text string) int {
	depth := 0
	for at := 0; at < len(text); at++ {
		switch text[at] {
		case '"', '\'':
			at += stringEnd(text[at:]) - 1
		case '{', '[':
			depth++
		case '}', ']':
			if depth--; depth == 0 {
				return at + 1
			}
		}
	}
	return len(text)
}

// unquote returns the text of a whole string, and "" for any other token.
func unquote(token string) string {
	if len(token) < 2 || !isQuote(token[0]) || token[len(token)-1] != token[0] {
		return ""
	}
	text := token[1 : len(token)-1]
	if token[0] == '\'' || !strings.Contains(text, `\`) {
		return text
	}
	return unescape(token)
}

func unescape(token string) string {
	var text string
	if err := json.Unmarshal([]byte(token), &text); err != nil {
		return ""
	}
	return text
}
