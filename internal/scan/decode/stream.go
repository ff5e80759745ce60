package decode

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// stream joins the pieces of a model's streamed answer that one text holds: as server-sent
// events, as lines of JSON, as a list or as Python prints chunks. A finding is masked in each piece, and the frames stay.
var stream = detect.Decoder{
	Trigger: detect.On(kernel.Exactly("elta").Then(`"\'`), kernel.Exactly("data: {"), kernel.Exactly("data:{"), kernel.Exactly("Chunk("),
		kernel.Sequence(`"`, "d", "o", "n", "e", `"\`)),
	Locate: locateStream,
	Decode: joinPieces,
}

// longestFrame is the most that stands between two pieces.
const longestFrame = 1024

// pieceNames hold the pieces in the streams of OpenAI, Anthropic, Gemini, Bedrock, Ollama, Cohere and Vercel's SDK.
var pieceNames = chars.NewWordSet(`content text delta textdelta text_delta inputtextdelta argstextdelta arguments partial_json input
	thinking reasoning reasoning_content response token completion generation outputtext refusal transcript`)

// nextPiece returns the contents of the next string in such quotes under one of those names, or an empty range at 0.
func nextPiece(text string, from int, quote string) chars.Range {
	for limit := min(len(text), from+longestFrame); from < limit; {
		colon := strings.IndexAny(text[from:limit], ":=")
		if colon < 0 {
			break
		}
		colon += from
		from = colon + 1
		open, nameEnd := chars.Blank.End(text, colon+1), chars.BeforeQuote(text, colon)
		start := chars.PastQuote(text, open)
		if name, _ := chars.WordBefore(text, nameEnd); text[open:start] != quote || text[nameEnd:colon] != quote && text[colon] == ':' || !pieceNames.Has(name) {
			continue
		}
		for end := start; end < len(text); end++ {
			if text[end] != text[start-1] {
				continue
			}
			// Backslashes of the string's own come in pairs of the quote's width.
			if run := end - chars.BackslashesStart(text, end); (run+1)%(2*(start-open)) == start-open {
				return chars.Range{Start: start, End: end + 1 - (start - open)}
			}
		}
		return chars.Range{Start: start, End: len(text)}
	}
	return chars.Range{}
}

func locateStream(c *detect.Cursor, at int) {
	// The first piece can stand before the trigger, as in Ollama's "response": "...", "done": false.
	const lead = 256
	text := c.Text
	// The quotes of the trigger's frame tell the stream from the JSON that it stands in.
	quote := firstQuote(text[at+1 : min(len(text), at+lexicon.LongestName)])
	if quote == "" {
		return
	}
	var parts [choiceCount]struct {
		chars.Range
		pieces int
	}
	end, choice := max(c.Resume, at-lead), 0
	for piece := nextPiece(text, end, quote); piece.Start > 0; piece = nextPiece(text, end, quote) {
		var start int
		if start, choice = choiceIn(text[end:piece.Start], choice); start >= 0 {
			start += end
		} else {
			_, start = chars.WordBefore(text, chars.BeforeQuote(text, strings.LastIndexAny(text[:piece.Start], ":=")))
		}
		part := &parts[choice]
		if part.pieces++; part.pieces == 1 {
			part.Start = start
		}
		end = min(len(text), chars.PastQuote(text, piece.End))
		part.End = end
	}
	for _, part := range parts {
		if part.pieces > 1 {
			c.Decode(part.Start, part.End)
		}
	}
	c.ResumeAt(max(end, at+1))
}

// Answers and tool calls can take turns in one stream. Each is joined on its own, told by the last digit of its index.
const choiceCount = 10

// choiceIn finds, in what stands before a piece, the index of an object that holds it. Without one the choice stays, and at is -1.
func choiceIn(frame string, previous int) (at, choice int) {
	at = strings.LastIndex(frame, "index")
	if at < 0 || strings.Contains(frame[at:], "}") {
		return -1, previous
	}
	colon := chars.PastQuote(frame, at+len("index"))
	if digits := chars.Blank.End(frame, colon+1); chars.ByteAt(frame, colon) == ':' && chars.Digits.At(frame, digits) {
		return at, int(frame[chars.Digits.End(frame, digits)-1] - '0')
	}
	return -1, previous
}

func firstQuote(text string) string {
	if at := strings.IndexAny(text, `"'`); at >= 0 {
		return text[chars.BackslashesStart(text, at) : at+1]
	}
	return ""
}

func joinPieces(dst []byte, raw string, back *detect.Offsets) []byte {
	done, read, own, choice, quote := 0, 0, 0, 0, firstQuote(raw)
	for piece := nextPiece(raw, 0, quote); piece.Start > 0; piece = nextPiece(raw, chars.PastQuote(raw, read), quote) {
		if _, choice = choiceIn(raw[read:piece.Start], choice); read == 0 {
			own = choice
		}
		if read = piece.End; choice != own {
			continue
		}
		start := len(dst)
		// Whole messages are no pieces, and a finding does not run from one into the next.
		if done > 0 && strings.Contains(raw[done:piece.Start], `role`) && strings.Contains(raw[done:piece.Start], `user`) {
			dst = append(dst, '\n')
		}
		back.Spared(done, piece.Start, start, len(dst))
		dst, done = append(dst, raw[piece.Start:piece.End]...), piece.End
	}
	return dst
}
