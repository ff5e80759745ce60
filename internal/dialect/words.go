package dialect

import "strings"

// Words gives the meaning of an emitter's words. Its keys are in lower case, with _ between words.
type Words[T any] map[string]T

// Of looks text up, ignoring case and surrounding space, and taking a hyphen or a space for _.
func (w Words[T]) Of(text string) (meaning T) {
	var word [40]byte
	text = strings.TrimSpace(text)
	if len(text) > len(word) {
		return meaning
	}
	for i := range len(text) {
		switch c := text[i]; {
		case isUpper(c):
			word[i] = toLower(c)
		case c == '-' || c == ' ':
			word[i] = '_'
		default:
			word[i] = c
		}
	}
	return w[string(word[:len(text)])]
}

func isUpper(c byte) bool { return 'A' <= c && c <= 'Z' }
func isLower(c byte) bool { return 'a' <= c && c <= 'z' }
func toLower(c byte) byte { return c + 'a' - 'A' }

// EnumValue strips the class from a Python enum that was printed as Class.member.
func EnumValue(text string) string { return text[strings.LastIndexByte(text, '.')+1:] }
