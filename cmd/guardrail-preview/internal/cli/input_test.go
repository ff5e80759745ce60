package cli

import (
	"io"
	"os"
	"strings"
	"syscall"
	"testing"
	"testing/iotest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/ptrace"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/console"
)

// savedForms returns text as editors, shells and archivers save it.
func savedForms(t *testing.T, text string) map[string]string {
	t.Helper()
	in := func(e encoding.Encoding) string {
		encoded, err := e.NewEncoder().String(text)
		require.NoError(t, err)
		return encoded
	}
	return map[string]string{
		"byte-order mark":      byteOrderMark + text,
		"UTF-16LE":             in(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16BE":             in(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"UTF-16LE, no mark":    in(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)),
		"UTF-16BE, no mark":    in(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"UTF-32LE":             in(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)),
		"CRLF":                 strings.ReplaceAll(text, "\n", "\r\n"),
		"blank lines":          "\n\n" + strings.ReplaceAll(text, "\n", "\n \n"),
		"no last newline":      strings.TrimSpace(text),
		"gzip":                 gzipped(t, text),
		"gzip in two members":  gzipped(t, text[:len(text)/2]) + gzipped(t, text[len(text)/2:]),
		"gzip of gzip":         gzipped(t, gzipped(t, text)),
		"gzip of UTF-16, mark": gzipped(t, in(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM))),
	}
}

func TestInputAsPeopleSaveIt(t *testing.T) {
	first, second := noteLine(`café "}\`, "😀 "+address), logsLine(`"body":{"stringValue":"`+address+`"}`)
	want := outputOf(t, first+second)
	require.Contains(t, want, "😀 [REDACTED:email]")
	require.Contains(t, want, "1 span, 1 log record")

	forms := savedForms(t, first+second)
	forms["pretty-printed"] = indented(t, first) + indented(t, second)
	forms["joined without a newline"] = strings.TrimSpace(first) + second
	forms["joined with their marks"] = byteOrderMark + first + byteOrderMark + second
	for name, input := range forms {
		assert.Equal(t, result{stdout: want}, runWith(t, input), name)
		assert.Equal(t, result{stdout: want}, runOn(t, System{Stdin: iotest.OneByteReader(strings.NewReader(input))}), name+", byte by byte")
	}
	assert.Equal(t, want, outputOf(t, second, saved(t, first), "-"))
}

func TestUnreadableInputNamesItsCause(t *testing.T) {
	line := noteLine("a", address)
	traces, err := (&ptrace.JSONUnmarshaler{}).UnmarshalTraces([]byte(line))
	require.NoError(t, err)
	protobuf, err := (&ptrace.ProtoMarshaler{}).MarshalTraces(traces)
	require.NoError(t, err)
	with := func(old, replacement string) string { return strings.Replace(line, old, replacement, 1) }
	f := func(input, cause string) {
		t.Helper()
		r := runWith(t, input)
		assert.Equal(t, exitIncomplete, r.status)
		assert.Empty(t, r.stdout)
		assert.Contains(t, r.stderr, cause)
		assert.Equal(t, 1, strings.Count(r.stderr, "\n"), r.stderr)
		assert.NotContains(t, r.stderr, "zoe")
	}
	f("", "standard input: it is empty")
	f(byteOrderMark+"\r\n", "it is empty")
	f(string(protobuf), "protobuf, not JSON")
	f("\x00\x00\x00\x90"+string(protobuf), "protobuf, not JSON")
	f(zstdMagic+"data", "zstd -dc")
	f("\x00\x00\x00\x08"+zstdMagic+"data", "zstd by the file exporter")
	f("PK\x03\x04data", "zip archive")
	f(gzipped(t, line)[:60], "the gzip data is cut off")
	f(gzipMagic+"no gzip header", "the gzip data is damaged")
	f(`{"data":[{"traceID":"`+address+`"}]}`, "line 1: Jaeger's JSON")
	f(`{"result":`+line+`}`, "jq -c .result")
	f(`[{"traceId":"1"}]`, "Zipkin's JSON")
	f(indented(t, "["+line+","+line+"]"), "a JSON array of requests")
	f(`{"`+address+`":1}`, "neither resourceSpans nor resourceLogs")
	f(with("scopeSpans", "instrumentationLibrarySpans"), "rename instrumentationLibrarySpans to scopeSpans")
	f(address+"\nmore\n\n", `line 1: not JSON: a request starts with {"resourceSpans" or {"resourceLogs" (skipped to the end of line 2)`)
	f(line[:len(line)-9], "line 1: the request is cut off")
	f(with(traceID, "CvdlGRbNQ92ESOshHIAxnA=="), "traceId is in base64")
	f(indented(t, with(traceID, address)), "line 18, column 26: traceId must be a string of 32 hex digits")
	f(with(`{"stringValue":"`+address, `{"intValue":"`+address), "intValue must be a whole number")
	f(with(`"name"`, `"kind":"`+address+`","name"`), "kind must be a number")
	f(with(`"spans":[`, `"spans":["`+address+`",`), "line 1: not valid OTLP")
	f(with(address, address+`\q`), "a backslash starts no known escape")
	f(`{"resourceSpans":[],}`, "line 1, column 21: not valid JSON: a comma before a closing bracket")
	f(strings.Repeat("[", 20000)+strings.Repeat("]", 20000), "nested too deeply")
}

func TestBadPartLosesNoGoodOne(t *testing.T) {
	first, last, bad := noteLine("first", address), noteLine("last", address), noteLine("bad", address)
	want := outputOf(t, first+last, "--json")
	f := func(bad, message string) {
		t.Helper()
		for _, next := range []string{last, indented(t, last)} {
			assert.Equal(t, result{want, "guardrail-preview: standard input: " + message + "\n", exitIncomplete},
				runWith(t, first+bad+next, "--json", "--max-request-mib", "1"))
		}
	}
	f(bad[:strings.Index(bad, "@")]+"\n", "line 2: the line is cut off inside a string, or a quote is missing")
	f(bad[:len(bad)-4]+"\n", "line 2: the request is cut off: the next one starts before it ends")
	f(indented(t, "{\"resourceSpans\":[{\"resource\":{}}]}")[:27]+"\n", "line 2: the request is cut off: the next one starts before it ends")
	f("{\n\"resourceSpans: [\n]\n}\n", "line 3: the line is cut off inside a string, or a quote is missing (skipped to the end of line 5)")
	f(noteLine("big", strings.Repeat("x", mebibyte)), "line 2: the request is larger than 1 MiB; raise --max-request-mib")

	r := runWith(t, first, "missing.json", "-")
	assert.Equal(t, exitIncomplete, r.status)
	assert.Contains(t, r.stderr, "missing.json: ")
	assert.Contains(t, r.stdout, "1 value masked, 0 dropped; 1 part of the input not read\n")
}

func TestCutOffGzipKeepsWhatCameBefore(t *testing.T) {
	line := noteLine("a", address)
	assert.Equal(t, result{outputOf(t, line, "--json"), "guardrail-preview: standard input: line 2: the gzip data is cut off\n", exitIncomplete},
		runWith(t, gzipped(t, line)+gzipped(t, line)[:60], "--json"))
}

func TestManyFaultsAreCounted(t *testing.T) {
	r := runWith(t, strings.Repeat("{\"level\":1}\n", mostFaultsShown+5))
	assert.Equal(t, mostFaultsShown+1, strings.Count(r.stderr, "\n"))
	assert.Contains(t, r.stderr, "5 more faults not shown\n")
}

func TestNotesComeOnceAndAreNoFailure(t *testing.T) {
	f := func(line, note, output string) {
		t.Helper()
		r := runWith(t, noteLine("a", "")+line+line)
		assert.Equal(t, exitOK, r.status)
		assert.Regexp(t, `^guardrail-preview: note: standard input: line 2(, column \d+)?: `+note+".*\n$", r.stderr)
		assert.Contains(t, r.stdout, output)
	}
	f("{\"resourceProfiles\":[{}]}\n", "skipping profiles", "1 span,")
	f(tracesLine(span(1, 0, "a", `"Attributes":[]`)), "ignoring fields", "3 spans,")
	f(strings.Replace(noteLine("café", ""), "é", "\xe9", 1), "bytes that are not UTF-8", `└─ caf\xe9`)
}

// repeater gives one line for ever, a line a read.
type repeater struct {
	line  string
	reads int
}

func (r *repeater) Read(buffer []byte) (int, error) {
	r.reads++
	return copy(buffer, r.line), nil
}

// failingWriter takes some writes, and then fails.
type failingWriter struct {
	writes int
	err    error
}

func (w *failingWriter) Write(text []byte) (int, error) {
	if w.writes--; w.writes < 0 {
		return 0, &os.PathError{Op: "write", Path: "stdout", Err: w.err}
	}
	return len(text), nil
}

func TestEndlessInputStreamsUntilThePipeCloses(t *testing.T) {
	input := &repeater{line: noteLine("a", address)}
	assert.Equal(t, result{}, runOn(t, System{Stdin: input, Stdout: &failingWriter{3, syscall.EPIPE}}))
	assert.Equal(t, 4, input.reads, "each request is written before the next is read")

	r := runOn(t, System{Stdin: input, Stdout: &failingWriter{0, syscall.ENOSPC}})
	assert.Equal(t, exitIncomplete, r.status)
	assert.Contains(t, r.stderr, syscall.ENOSPC.Error())
}

func TestProgressOnlyOnATerminal(t *testing.T) {
	path := saved(t, noteLine("a", "")+strings.Repeat(" ", 2*mebibyte))
	var clock time.Time
	sys := System{Stdout: io.Discard, Now: func() time.Time { clock = clock.Add(console.ProgressInterval); return clock }}
	assert.Empty(t, runOn(t, sys, path).stderr)

	sys.StderrIsTerminal = true
	progress := runOn(t, sys, path).stderr
	assert.Contains(t, progress, console.EraseLine+"read 1.0 MiB of 2.0 (49%)")
	assert.True(t, strings.HasSuffix(progress, "(100%)"+console.EraseLine), "%q", progress)
}
