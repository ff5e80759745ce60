package mask

import (
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

var hiddenRange = regexp.MustCompile(`«.*?»`)

// hides expects exactly the values in «» to go, from JSON text and from the same as nested values.
func hides(t *testing.T, parts Parts, marked string) {
	t.Helper()
	text := strings.NewReplacer("«", "", "»", "").Replace(marked)
	want := hiddenRange.ReplaceAllString(marked, `"__REDACTED__"`)
	treatment := &Treatment{Hide: parts, Mode: scan.Mode{MaxImage: 1000}}
	assert.Equal(t, want, walk(t, text, treatment))
	assert.Equal(t, want, walk(t, want, treatment), "second pass")
	assert.JSONEq(t, want, walkStructure(t, text, treatment))
}

func TestHideText(t *testing.T) {
	hides(t, Text, ` [{"role": "user", "parts": [{"type": "text", "content": «"hi"»}, {"type": "blob", "modality": "image", "content": "QUJD"}]}]`)
	hides(t, Text, `[{"role":"assistant","parts":[{"type":"tool_call","id":"1","name":"f","arguments":{"q":"kept"}},`+
		`{"type":"tool_call_response","id":"1","response":«{"name":"Ines","age":41}»}],"finish_reason":"stop"}]`)
	hides(t, Text, `{"model":"m","temperature":1,"system":«"be kind"»,"tools":[{"description":"kept"}],"messages":[{"role":"user","content":«"hi"»}]}`)
	hides(t, Text, `{"name":«"Ines"»,"question":«"why?"»}`)
}

func TestHideMessages(t *testing.T) {
	hides(t, Messages, `{"model":"m","messages":«[{"role":"user","content":"hi"}]»,"kwargs":{"history":[«{"role":"user"}»]}}`)
	hides(t, Messages, `{"id":"1","choices":«[{"message":{"content":"hi"}}]»,"usage":{"total":3}}`)
}

func TestHideImages(t *testing.T) {
	hides(t, Images, `[{"type":"text","text":"hi"},{"type":"image_url","image_url":{"url":«"https://x.test/a.png"»,"detail":"low"}},`+
		`{"type":"image","source":{"type":"base64","media_type":"image/png","data":«"QUJD"»}},{"type":"uri","modality":"image","uri":«"gs://a"»},`+
		`{"type":"image","image":{"type":"Buffer","data":«[137,80]»}},{"type":"blob","modality":"audio","content":"QUJD"}]`)
	assert.Equal(t, `{"body":"{\"images\":\"__REDACTED__\"}"}`, hideInText(`{"body":"{\"images\":[\"QUJD\"]}"}`, Images, 0))
}

func TestHideOtherParts(t *testing.T) {
	hides(t, Tools, `{"messages":["hi"],"tools":«[{"name":"f"}]»}`)
	hides(t, Completions, `{"model":"m","prompt":«"hi"»}`)
	hides(t, Vectors, `{"data":[{"embedding":«[0.5,0.25]»,"index":0}]}`)
	hides(t, Parameters, `{"model":"m","temperature":«0.5»,"messages":[{"role":"user","content":"hi"}]}`)
}

func TestWhatCannotBeParsedIsHiddenWhole(t *testing.T) {
	assert.Equal(t, scan.Hidden, hideInText("plain text", Text, 0))
	assert.Equal(t, scan.Hidden, hideInText(`{"tools":[{"name":"cut`, Tools, 0))
	assert.Equal(t, scan.Hidden, hideInText(`{'image_url': 'https://x.test/a.png'}`, Images, 0))
	assert.Equal(t, hiddenJSON, hideInText("["+strings.Repeat(`"hi",`, mostEdits)+`"hi"]`, Text, 0))
	assert.Equal(t, "draw an image", hideInText("draw an image", Images, 0))
	assert.NotContains(t, hideInText(strings.Repeat("[", 500)+`"hi"`+strings.Repeat("]", 500), Text, 0), "hi")
}
