// Package steps holds the count that the instrumented scanner adds to, and stands in for the
// functions of package strings that can read far. Those are charged by what they read.
package steps

import "strings"

// Count goes up by one for each statement.
var Count int

// bytesPerStep is what the searches in assembly read in the time of a statement, at their slowest.
const bytesPerStep = 8

func forwards(text string, at, speed int) int {
	if Count += max(0, at) / speed; at < 0 {
		Count += len(text) / speed
	}
	return at
}

func backwards(text string, at int) int {
	Count += len(text) - at
	return at
}

func Index(s, part string) int           { return forwards(s, strings.Index(s, part), bytesPerStep) }
func IndexByte(s string, c byte) int     { return forwards(s, strings.IndexByte(s, c), bytesPerStep) }
func IndexRune(s string, r rune) int     { return forwards(s, strings.IndexRune(s, r), bytesPerStep) }
func IndexAny(s, set string) int         { return forwards(s, strings.IndexAny(s, set), 1) }
func LastIndex(s, part string) int       { return backwards(s, strings.LastIndex(s, part)) }
func LastIndexByte(s string, c byte) int { return backwards(s, strings.LastIndexByte(s, c)) }
func LastIndexAny(s, set string) int     { return backwards(s, strings.LastIndexAny(s, set)) }
func Contains(s, part string) bool       { return Index(s, part) >= 0 }
func ContainsRune(s string, r rune) bool { return IndexRune(s, r) >= 0 }
func ContainsAny(s, set string) bool     { return IndexAny(s, set) >= 0 }

func Cut(s, separator string) (before, after string, found bool) {
	Index(s, separator)
	return strings.Cut(s, separator)
}

// Whole charges for all of a text.
func Whole(text string) string {
	Count += len(text) / bytesPerStep
	return text
}

func trimmed(text, rest string) string {
	Count += len(text) - len(rest)
	return rest
}

func Trim(s, set string) string      { return trimmed(s, strings.Trim(s, set)) }
func TrimLeft(s, set string) string  { return trimmed(s, strings.TrimLeft(s, set)) }
func TrimRight(s, set string) string { return trimmed(s, strings.TrimRight(s, set)) }
func TrimSpace(s string) string      { return trimmed(s, strings.TrimSpace(s)) }
