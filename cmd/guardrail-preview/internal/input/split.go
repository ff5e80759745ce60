package input

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
)

// Fault is a part of the input that cannot be used. Its cause never quotes the input.
type Fault struct {
	line, column int
	Cause        string
	// lastLine is where the skipped part ends, if that is a later line.
	lastLine int
}

func (f *Fault) Error() string {
	message := fmt.Sprintf("line %d", f.line)
	if f.column > 0 {
		message += fmt.Sprintf(", column %d", f.column)
	}
	message += ": " + f.Cause
	if f.lastLine > f.line {
		message += fmt.Sprintf(" (skipped to the end of line %d)", f.lastLine)
	}
	return message
}

// Document is one top-level JSON value with balanced brackets, not yet known to be valid.
type Document struct {
	text []byte
	line int
}

func (d Document) fault(cause string) *Fault {
	return &Fault{line: d.line, Cause: cause}
}

func (d Document) faultAt(offset int, cause string) *Fault {
	before := d.text[:offset]
	lastLine := before[bytes.LastIndexByte(before, '\n')+1:]
	column := 1
	for range string(lastLine) {
		column++
	}
	return &Fault{line: d.line + bytes.Count(before, newline), column: column, Cause: cause}
}

// lookAhead is how many bytes tell what starts on a line.
const lookAhead = 64

// Splitter cuts a stream into documents, be they lines or pretty-printed. Unlike
// json.Decoder it bounds their size, and finds the next one after a broken one.
type Splitter struct {
	in       *bufio.Reader
	limitMiB int
	line     int
	text     []byte
	// err is the read error that ended the stream, io.EOF included. bufio reports one only once.
	err error
}

func NewSplitter(in *bufio.Reader, limitMiB int) *Splitter {
	return &Splitter{in: in, limitMiB: limitMiB, line: 1}
}

// Next returns a document that is valid until the next call, or a *Fault after
// which reading can go on, or the error that ended the stream.
func (s *Splitter) Next() (Document, error) {
	s.skipSpace()
	head := s.peek(1)
	if len(head) == 0 {
		return Document{}, s.err
	}
	if head[0] != '{' && head[0] != '[' {
		return Document{}, s.skipBroken(s.line, notJSON(head[0]))
	}
	return s.readDocument()
}

func notJSON(first byte) string {
	switch first {
	case '/', '#':
		return "a comment, which JSON does not allow"
	case '`':
		return "a Markdown fence, which is not JSON"
	case '"':
		return `a quoted string where a request should start; if it holds JSON, unwrap it with jq -r`
	}
	return `not JSON: a request starts with {"resourceSpans" or {"resourceLogs"`
}

func (s *Splitter) readDocument() (Document, error) {
	first := s.line
	s.text = s.text[:0]
	// In an array of requests, the start of one is no sign of a break.
	isArray := s.atArrayOfObjects()
	var nesting nesting
	for {
		chunk := s.buffered()
		if len(chunk) == 0 {
			if !errors.Is(s.err, io.EOF) {
				return Document{}, s.err
			}
			return Document{}, &Fault{line: first, Cause: "the request is cut off: the input ends before it does"}
		}
		chunk = chunk[:nesting.advance(chunk)]
		if len(s.text)+len(chunk) > s.limitMiB<<20 {
			return Document{}, s.skipBroken(first, fmt.Sprintf("the request is larger than %d MiB; raise --max-request-mib", s.limitMiB))
		}
		endsLine := chunk[len(chunk)-1] == '\n'
		if endsLine && nesting.inString {
			return Document{}, s.skipBroken(s.line, "the line is cut off inside a string, or a quote is missing")
		}
		s.text = append(s.text, chunk...)
		s.discard(len(chunk))
		if nesting.depth == 0 {
			return Document{s.text, first}, nil
		}
		if endsLine {
			s.line++
			if !isArray && s.atRequest() {
				return Document{}, &Fault{line: first, Cause: "the request is cut off: the next one starts before it ends"}
			}
		}
	}
}

// nesting follows brackets and strings across chunks.
type nesting struct {
	depth             int
	inString, escaped bool
}

// advance returns the length of chunk up to the end of the line or of the document.
func (n *nesting) advance(chunk []byte) int {
	for i, c := range chunk {
		switch {
		case c == '\n':
			return i + 1
		case n.escaped:
			n.escaped = false
		case c == '"':
			n.inString = !n.inString
		case n.inString:
			n.escaped = c == '\\'
		case c == '{' || c == '[':
			n.depth++
		case c == '}' || c == ']':
			if n.depth--; n.depth == 0 {
				return i + 1
			}
		}
	}
	return len(chunk)
}

// skipBroken moves to the next line that starts a request, so that a broken
// pretty-printed one is one fault and not one a line.
func (s *Splitter) skipBroken(line int, cause string) *Fault {
	f := &Fault{line: line, Cause: cause}
	for blank := false; ; {
		chunk := s.buffered()
		if len(chunk) == 0 {
			return f
		}
		text, _, endsLine := bytes.Cut(chunk, newline)
		if blank = blank && len(bytes.TrimSpace(text)) == 0; !blank {
			f.lastLine = s.line
		}
		s.discard(len(text))
		if endsLine {
			s.discard(len(newline))
			s.line++
			if blank = true; s.atRequest() {
				return f
			}
		}
	}
}

// atRequest reports whether an export request starts on this line. No object inside one has its keys.
func (s *Splitter) atRequest() bool {
	head := bytes.TrimLeft(s.peek(lookAhead), " \t"+byteOrderMark)
	head, isObject := bytes.CutPrefix(head, []byte("{"))
	if !isObject {
		return false
	}
	head, isKey := bytes.CutPrefix(bytes.TrimSpace(head), []byte(`"`))
	key, _, _ := bytes.Cut(head, []byte(`"`))
	return isKey && signalOf(string(key)) != noSignal
}

func (s *Splitter) atArrayOfObjects() bool {
	return s.peek(1)[0] == '[' && bytes.HasPrefix(bytes.TrimSpace(s.peek(lookAhead)[1:]), []byte("{"))
}

// skipSpace also skips what files gain from being joined or padded: byte-order
// marks, zero bytes, DOS's end mark and the separator of JSON sequences.
func (s *Splitter) skipSpace() {
	for {
		head := s.peek(1)
		switch {
		case len(head) == 0:
			return
		case head[0] == '\n':
			s.line++
			s.discard(1)
		case strings.IndexByte(" \t\r\x00\x1a\x1e", head[0]) >= 0:
			s.discard(1)
		case head[0] == byteOrderMark[0] && string(s.peek(len(byteOrderMark))) == byteOrderMark:
			s.discard(len(byteOrderMark))
		default:
			return
		}
	}
}

// peek returns fewer than n bytes only at the end of the stream.
func (s *Splitter) peek(n int) []byte {
	if s.err != nil {
		n = min(n, s.in.Buffered())
	}
	head, err := s.in.Peek(n)
	if err != nil {
		s.err = err
	}
	return head
}

// buffered returns what can be had with one read at most.
func (s *Splitter) buffered() []byte {
	s.peek(1)
	return s.peek(s.in.Buffered())
}

func (s *Splitter) discard(peeked int) {
	_, _ = s.in.Discard(peeked) // Cannot fail: the bytes are in the buffer.
}

// Line is the number of the line that is being read.
func (s *Splitter) Line() int { return s.line }
