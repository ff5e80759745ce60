package scan

import "strings"

// How the base64 of common files begins.
var (
	imageSignatures = list("iVBORw0KGgo", "/9j/4", "/9j/2", "R0lGOD", "PHN2Zy")
	otherSignatures = list("UklGR", "JVBERi0", "SUQz", "T2dnUw", "ZkxhQ", "GkXfo", "UEsDB")
)

// visitMedia skips the base64 that starts a run, if a data URL or its first bytes show it to be a file.
func (s *Scanner) visitMedia(start, runEnd int) bool {
	text := s.text
	if byteAt(text, start-1) == ',' && hasSuffixFold(text[:start], ";base64,") {
		end := base64End(text, start)
		// A short run in the other base64 alphabet is more likely a key than a file.
		if end < runEnd && runEnd-start < shortestBlob {
			return false
		}
		end = max(end, base64End(text, runEnd))
		url := dataURLStart(text, start)
		s.skipMedia(extent{start, end}, url, hasPrefixFold(text[url:], "data:image"))
		return true
	}
	const shortestFile = 64
	if runEnd-start < shortestFile && byteAt(text, runEnd) != '\\' {
		return false
	}
	isImage := hasAnyPrefix(text[start:], imageSignatures)
	if !isImage && !hasAnyPrefix(text[start:], otherSignatures) {
		return false
	}
	end := base64End(text, start)
	if end < runEnd || end-start < shortestFile {
		return false
	}
	s.skipMedia(extent{start, end}, start, isImage || s.describedAsImage(start, end))
	return true
}

// skipBlob skips a run that is long, all base64, and no secret.
func (s *Scanner) skipBlob(start, runEnd int) bool {
	text := s.text
	if start < s.done.blob || runEnd-start < min(shortestBlob, s.mode.MaxImage) && byteAt(text, runEnd) != '\\' {
		return false
	}
	end := base64End(text, start)
	if end < runEnd {
		return false
	}
	isImage := end-start > s.mode.MaxImage && s.describedAsImage(start, end)
	if !isImage && runEnd-start < shortestBlob {
		// Remembered, since the escaped slashes of one blob make many runs.
		s.done.blob = end
		return false
	}
	s.skipMedia(extent{start, end}, start, isImage)
	return true
}

func (s *Scanner) skipMedia(data extent, from int, isImage bool) {
	s.done.media, s.done.token = data.end, max(s.done.token, data.end)
	s.opaque = append(s.opaque, data)
	if isImage && data.end-from > s.mode.MaxImage {
		s.report(Image, from, data.end)
	}
}

// base64End reads through the slashes and plus signs that some JSON writers escape.
func base64End(text string, i int) int {
	for {
		i = base64.longEnd(text, i)
		after := backslashesEnd(text, i)
		switch {
		case after > i && byteAt(text, after) == '/':
			i = after
		case after > i && (hasPrefixFold(text[after:], "u002b") || hasPrefixFold(text[after:], "u003d")):
			i = after + len("u002b")
		case byteAt(text, i) == '=' && byteAt(text, i+1) == '=':
			return i + 2
		case byteAt(text, i) == '=':
			return i + 1
		default:
			return i
		}
	}
}

func dataURLStart(text string, data int) int {
	const longestHeader = 128
	for i := data - 1; i >= max(0, data-longestHeader) && !oneOf(text[i], "\"' "); i-- {
		if hasPrefixFold(text[i:], "data:") {
			return i
		}
	}
	return data
}

// describedAsImage reports whether the base64 is a whole value, in a field or an object that speaks of an image.
func (s *Scanner) describedAsImage(start, end int) bool {
	const reach = 256
	text := s.text
	if start == 0 {
		return end == len(text) && s.mode.Field.cues&cueImage != 0
	}
	if !oneOf(text[start-1], `"'`) {
		return false
	}
	before, after := text[max(0, start-reach):start], text[end:min(len(text), end+reach)]
	before = before[strings.LastIndexAny(before, "{}")+1:]
	if closing := strings.IndexAny(after, "{}"); closing >= 0 {
		after = after[:closing]
	}
	return containsFold(before, "image") || containsFold(after, "image") || containsFold(before, "b64_json")
}

func hasAnyPrefix(text string, prefixes []string) bool {
	for _, prefix := range prefixes {
		if byteAt(text, 0) == prefix[0] && strings.HasPrefix(text, prefix) {
			return true
		}
	}
	return false
}
