package host

import (
	"fmt"
	"os"
	"strings"
	"unicode"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/input"
)

// oddSpace is a character that looks like a space and is none to YAML. Pages and chat programs put them in what people copy.
type oddSpace struct {
	location     string
	line, column int
	char         rune
}

func (s oddSpace) String() string {
	name := "an unusual space"
	if s.char == '\u00a0' || s.char == '\u202f' || s.char == '\u2007' {
		name = "a no-break space"
	}
	return fmt.Sprintf("%s: line %d, column %d: %s (%U) stands where YAML needs a plain space", s.location, s.line, s.column, name, s.char)
}

// findOddSpace returns the first one that changes a configuration's structure. Such a file fails with an
// error that points elsewhere, or not at all: a line that starts with one is a new top-level key.
func findOddSpace(locations []string) (oddSpace, bool) {
	for _, location := range locations {
		text, isInline := strings.CutPrefix(location, "yaml:")
		if path := strings.TrimPrefix(location, "file:"); isInline {
			location = "yaml:"
		} else if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
			// The resolver reports a file that cannot be read, and a pipe can be read only once.
			content, _ := input.ReadText(path)
			text = string(content)
		}
		for i, line := range strings.Split(text, "\n") {
			if column, char := oddSpaceIn(line); column > 0 {
				return oddSpace{location, i + 1, column, char}, true
			}
		}
	}
	return oddSpace{}, false
}

// oddSpaceIn looks outside quotes and comments: in the indent, after punctuation, and at the line's end.
func oddSpaceIn(line string) (column int, char rune) {
	var quote, previous rune
	chars := []rune(strings.TrimRight(line, " \r"))
	for i, c := range chars {
		isBetweenTokens := previous == 0 || strings.ContainsRune(":-,[{", previous)
		switch {
		case quote != 0:
			if c == quote && (c == '\'' || chars[i-1] != '\\') {
				quote = 0
			}
		case c == '#' && (i == 0 || chars[i-1] == ' '):
			return 0, 0
		case (c == '"' || c == '\'') && (isBetweenTokens || previous == c):
			quote = c
		case c != ' ' && unicode.Is(unicode.Zs, c) && (isBetweenTokens || i+1 == len(chars) || strings.ContainsRune(":,]}#", chars[i+1])):
			return i + 1, c
		}
		if c != ' ' {
			previous = c
		}
	}
	return 0, 0
}
