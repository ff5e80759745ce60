package scan

import "strings"

// Hidden replaces a value that is hidden whole.
const Hidden = "__REDACTED__"

// The starts of the markers that masking writes, and that scanning must not read as text.
const (
	RedactedMarker  = "[REDACTED"
	TruncatedMarker = "…[truncated:"
)

const (
	longestName   = 64
	longestMarker = len(RedactedMarker) + 1 + longestName + 1 + 16 + 1
)

// IsMarkerName reports whether a pattern's name can stand in a marker.
func IsMarkerName(name string) bool {
	return lower.at(name, 0) && len(name) <= longestName && (lower | digits | underscore).holds(name)
}

// markerEnd returns the end of the marker that starts at i, or i.
func markerEnd(text string, i int) int {
	rest := text[i:min(len(text), i+longestMarker)]
	end := 0
	switch {
	case strings.HasPrefix(rest, Hidden):
		return i + len(Hidden)
	case strings.HasPrefix(rest, RedactedMarker):
		end = len(RedactedMarker)
		if name := (lower | digits | underscore).end(rest, end+1); byteAt(rest, end) == ':' && name <= len(rest) && IsMarkerName(rest[end+1:name]) {
			end = name
			if byteAt(rest, end) == ':' && hex.end(rest, end+1) == end+17 {
				end += 17
			}
		}
	case strings.HasPrefix(rest, TruncatedMarker):
		// No text is as long as a card number says.
		end = min(digits.end(rest, len(TruncatedMarker)), len(TruncatedMarker)+10)
	default:
		return i
	}
	if byteAt(rest, end) != ']' {
		return i
	}
	return i + end + 1
}

// nextMarker returns the first marker that starts in text[from:to], or an empty range at to.
func nextMarker(text string, from, to int) extent {
	for i := from; i < to; i++ {
		if c := text[i]; c == '[' || c == '_' || c == TruncatedMarker[0] {
			if end := markerEnd(text, i); end > i {
				return extent{i, end}
			}
		}
	}
	return extent{to, to}
}

// MarkerStart returns the start of the marker that a cut at i would split, or i.
func MarkerStart(text string, i int) int {
	if around := text[max(0, i-longestMarker):min(len(text), i+len("…["))]; strings.IndexByte(around, '[') < 0 && !strings.Contains(around, "__") {
		return i
	}
	for from := max(0, i-longestMarker); from < i; {
		marker := nextMarker(text, from, i)
		if marker.end > i {
			return marker.start
		}
		from = marker.end
	}
	return i
}

// cueFloor returns how far back from i a nearby word can stand. A marker ends the search.
func cueFloor(text string, i int) int {
	floor := max(0, i-cueReach)
	if strings.IndexByte(text[floor:i], ']') < 0 {
		return floor
	}
	for end := i; end > floor; end-- {
		if text[end-1] == ']' && MarkerStart(text, end-1) < end-1 {
			return end
		}
	}
	return floor
}
