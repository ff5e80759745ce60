package main

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// isPrintable takes what utf8.DecodeRune returns. Controls, direction overrides and stray bytes are not printable.
func isPrintable(r rune, size int) bool {
	if size == 1 {
		return ' ' <= r && r <= '~'
	}
	return unicode.IsGraphic(r)
}

// printable writes as an escape, such as \n or \x1b, whatever a terminal would act on or hide.
func printable(text string) string {
	var escaped strings.Builder
	written := 0
	for at := 0; at < len(text); {
		r, size := utf8.DecodeRuneInString(text[at:])
		if !isPrintable(r, size) {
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

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

// style holds the parameters of an SGR escape sequence.
type style string

const (
	bold    style = "1"
	faint   style = "2"
	red     style = "1;31"
	green   style = "32"
	yellow  style = "33"
	magenta style = "35"
	cyan    style = "36"
)

// palette is whether output is coloured.
type palette bool

func (p palette) paint(s style, text string) string {
	if !p || text == "" {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}
