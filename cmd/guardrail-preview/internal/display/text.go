// Package display makes text from telemetry fit to show: escaped, abridged, and with its markers found.
package display

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// IsPrintable takes what utf8.DecodeRune returns. Controls, direction overrides and stray bytes are not printable.
func IsPrintable(r rune, size int) bool {
	if size == 1 {
		return ' ' <= r && r <= '~'
	}
	return unicode.IsGraphic(r)
}

// Printable writes as an escape, such as \n or \x1b, whatever a terminal would act on or hide.
func Printable(text string) string {
	var escaped strings.Builder
	written := 0
	for at := 0; at < len(text); {
		r, size := utf8.DecodeRuneInString(text[at:])
		if !IsPrintable(r, size) {
			escaped.WriteString(text[written:at])
			escaped.WriteString(strings.Trim(strconv.QuoteToASCII(text[at:at+size]), `"`))
			written = at + size
		}
		at += size
	}
	if written == 0 {
		return text
	}
	return escaped.String() + text[written:]
}

// Count returns a number with its noun, as in "2 spans".
func Count(n int, noun string) string {
	return strconv.Itoa(n) + " " + Noun(n, noun)
}

// Noun returns the plural, unless n is 1.
func Noun(n int, singular string) string {
	if n == 1 {
		return singular
	}
	return singular + "s"
}

// Style holds the parameters of an SGR escape sequence.
type Style string

const (
	Bold    Style = "1"
	Faint   Style = "2"
	Red     Style = "1;31"
	Green   Style = "32"
	Yellow  Style = "33"
	Magenta Style = "35"
	Cyan    Style = "36"
)

// Palette is whether output is coloured.
type Palette bool

func (p Palette) Paint(s Style, text string) string {
	if !p || text == "" {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

func JoinSet(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}
