// Package media recognises base64 that holds a file, in which nothing is a finding, and reports images that are too long.
package media

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// Image is base64 over Mode.MaxImage. It is no detector of the user's, and cannot be turned off.
var Image = &detect.Type{Name: "image", Class: detect.Media}

// Files skips the files whose data URL or first bytes say what they are.
var Files = []detect.Detector{
	{Trigger: detect.Trigger{Shape: detect.Run, After: []string{"4,"}}, Confirm: skipDataURL},
	{Trigger: detect.Trigger{Shape: detect.Run, Starts: slices.Concat(imageSignatures, otherSignatures)}, Confirm: skipSigned},
}

// shortestBlob is the length from which bare base64 counts as media, and is not searched.
const shortestBlob = 512

var blobEnd = detect.NewMark()

// How the base64 of common files begins.
var (
	imageSignatures = []string{"iVBORw0KGgo", "/9j/4", "/9j/2", "R0lGOD", "PHN2Zy"}
	otherSignatures = []string{"UklGR", "JVBERi0", "SUQz", "T2dnUw", "ZkxhQ", "GkXfo", "UEsDB"}
)

const dataMark = ";base64,"

func skipDataURL(c *detect.Cursor, _ int) {
	text, start, runEnd := c.Text, c.Run.Word, c.Run.End
	if !chars.HasSuffixFold(text[:start], dataMark) {
		return
	}
	end := chars.Base64End(text, start)
	// A short run in the other base64 alphabet is more likely a key than a file.
	if end < runEnd && runEnd-start < shortestBlob {
		return
	}
	end = max(end, chars.Base64End(text, runEnd))
	url := dataURLStart(text, start)
	skip(c, chars.Range{Start: start, End: end}, url, chars.HasPrefixFold(text[url:], "data:image"))
}

// skipSigned skips the base64 that starts a run, if its first bytes show it to be a file.
func skipSigned(c *detect.Cursor, _ int) {
	text, start, runEnd := c.Text, c.Run.Word, c.Run.End
	const shortestFile = 64
	if runEnd-start < shortestFile && !isEscapedBase64(text, runEnd) || chars.HasSuffixFold(text[:start], dataMark) {
		return
	}
	isImage := chars.HasAnyPrefix(text[start:], imageSignatures)
	if !isImage && !chars.HasAnyPrefix(text[start:], otherSignatures) {
		return
	}
	end := chars.Base64End(text, start)
	if end < runEnd || end-start < shortestFile {
		return
	}
	skip(c, chars.Range{Start: start, End: end}, start, isImage || describedAsImage(c, start, end))
}

// SkipBlob skips a run that is long, all base64, and no secret.
func SkipBlob(c *detect.Cursor, start, runEnd int) bool {
	text := c.Text
	if start < c.Mark(blobEnd) || runEnd-start < min(shortestBlob, c.MaxImage) && !isEscapedBase64(text, runEnd) {
		return false
	}
	if run := text[start:runEnd]; strings.IndexByte(run, '-') >= 0 || strings.IndexByte(run, '_') >= 0 {
		return false
	}
	end := chars.Base64End(text, runEnd)
	isImage := end-start > c.MaxImage && describedAsImage(c, start, end)
	if !isImage && runEnd-start < shortestBlob {
		// Remembered, since the escaped slashes of one blob make many runs.
		c.SetMark(blobEnd, end)
		return false
	}
	skip(c, chars.Range{Start: start, End: end}, start, isImage)
	return true
}

// isEscapedBase64 reports whether a run may go on past a slash or a plus sign that is escaped.
func isEscapedBase64(text string, runEnd int) bool {
	after := chars.BackslashesEnd(text, runEnd)
	return after > runEnd && chars.OneOf(chars.ByteAt(text, after), "/u")
}

func skip(c *detect.Cursor, data chars.Range, from int, isImage bool) {
	c.Opaque = append(c.Opaque, data)
	c.ResumeAt(data.End)
	if isImage && data.End-from > c.MaxImage {
		c.Report(Image, from, data.End)
	}
}

func dataURLStart(text string, data int) int {
	const longestHeader = 128
	for i := data - 1; i >= max(0, data-longestHeader) && !chars.OneOf(text[i], "\"' "); i-- {
		if chars.HasPrefixFold(text[i:], "data:") {
			return i
		}
	}
	return data
}

// describedAsImage reports whether the base64 is a whole value, in a field or an object that speaks of an image.
func describedAsImage(c *detect.Cursor, start, end int) bool {
	const reach = 256
	text := c.Text
	if start == 0 {
		return end == len(text) && c.Field.Cues&lexicon.Image != 0
	}
	if !chars.OneOf(text[start-1], `"'`) {
		return false
	}
	before, after := text[max(0, start-reach):start], text[end:min(len(text), end+reach)]
	before = before[strings.LastIndexAny(before, "{}")+1:]
	if closing := strings.IndexAny(after, "{}"); closing >= 0 {
		after = after[:closing]
	}
	return chars.ContainsFold(before, "image") || chars.ContainsFold(after, "image") || chars.ContainsFold(before, "b64_json")
}

// StartsAsFile reports whether a data URL or its first bytes show the base64 at a position to be an image or another such file.
func StartsAsFile(text string, start int) bool {
	isImage := chars.ByteAt(text, start-1) == ',' && chars.HasPrefixFold(text[dataURLStart(text, start):], "data:image")
	return isImage || chars.HasAnyPrefix(text[start:], imageSignatures) || chars.HasAnyPrefix(text[start:], otherSignatures)
}
