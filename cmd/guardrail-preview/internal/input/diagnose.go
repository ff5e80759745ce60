package input

import (
	"bytes"
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"
)

// syntaxFault says where and why a document is not JSON.
func syntaxFault(doc Document) *Fault {
	syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(doc.text, &struct{}{}))
	if !ok || syntax.Offset < 1 {
		return doc.fault("not valid JSON")
	}
	at := int(syntax.Offset) - 1
	before, rest := bytes.TrimSpace(doc.text[:at]), doc.text[at:]
	startsWith := func(text string) bool { return bytes.HasPrefix(rest, []byte(text)) }
	cause := "not valid JSON"
	switch {
	case strings.Contains(syntax.Error(), "max depth"):
		cause = "JSON that is nested too deeply"
	case strings.Contains(syntax.Error(), "in string literal"):
		cause += ": a control character in a string must be escaped"
	case strings.Contains(syntax.Error(), "escape"):
		cause += ": a backslash starts no known escape"
	case startsWith("/"), startsWith("#"):
		cause += ": comments are not allowed"
	case startsWith("'"), startsWith("“"), startsWith("”"):
		cause += ": strings need straight double quotes"
	case startsWith("\u00a0"):
		cause += ": a no-break space stands for a space"
	case startsWith("NaN"), startsWith("Infinity"):
		cause += ": NaN and Infinity need quotes"
	case (startsWith("}") || startsWith("]")) && bytes.HasSuffix(before, []byte(",")):
		cause += ": a comma before a closing bracket"
	}
	return doc.faultAt(at, cause)
}

// fieldFault finds the field for which pdata refused valid JSON. Users' keys are
// values in OTLP, so a field's name is enough to tell its type.
func fieldFault(doc Document) *Fault {
	tokens := json.NewDecoder(bytes.NewReader(doc.text))
	tokens.UseNumber()
	var previous string
	for {
		start := int(tokens.InputOffset())
		token, err := tokens.Token()
		if err != nil {
			return doc.fault("not valid OTLP: a field has the wrong type")
		}
		rest := bytes.TrimLeft(doc.text[start:], " \t\r\n")
		if value, isField := bytes.CutPrefix(rest, []byte(":")); isField {
			if cause := checkField(previous, token); cause != "" {
				// Only names that checkField knows get here, so this quotes no content.
				return doc.faultAt(len(doc.text)-len(bytes.TrimLeft(value, " \t\r\n")), previous+" "+cause)
			}
		}
		previous, _ = token.(string)
	}
}

// checkField says what is wrong with a field's value, or returns "".
func checkField(name string, value json.Token) string {
	text, isString := value.(string)
	number, isNumber := value.(json.Number)
	if isNumber {
		text = number.String()
	}
	_, isBool := value.(bool)
	unless := func(ok bool, cause string) string {
		if ok {
			return ""
		}
		return cause
	}
	switch strings.ToLower(strings.ReplaceAll(name, "_", "")) {
	case "traceid":
		return checkID(text, isString, len(pcommon.TraceID{}))
	case "spanid", "parentspanid":
		return checkID(text, isString, len(pcommon.SpanID{}))
	case "starttimeunixnano", "endtimeunixnano", "timeunixnano", "observedtimeunixnano":
		_, err := strconv.ParseUint(text, 10, 64)
		return unless(err == nil, "must be a whole number of nanoseconds, in digits alone")
	case "intvalue", "asint", "flags", "droppedattributescount", "droppedeventscount", "droppedlinkscount":
		_, err := strconv.ParseInt(text, 10, 64)
		return unless(err == nil, "must be a whole number of 64 bits at most, in digits alone")
	case "doublevalue", "asdouble":
		_, err := strconv.ParseFloat(text, 64)
		return unless(err == nil, "must be a number")
	case "boolvalue":
		return unless(isBool, "must be true or false, without quotes")
	case "bytesvalue":
		_, err := base64.StdEncoding.DecodeString(text)
		return unless(isString && err == nil, "must be base64")
	case "kind":
		return unless(isNumber || strings.HasPrefix(text, "SPAN_KIND_"), "must be a number, or a name such as SPAN_KIND_CLIENT")
	case "code":
		return unless(isNumber || strings.HasPrefix(text, "STATUS_CODE_"), "must be a number, or a name such as STATUS_CODE_ERROR")
	case "severitynumber":
		return unless(isNumber || strings.HasPrefix(text, "SEVERITY_NUMBER_"), "must be a number, or a name such as SEVERITY_NUMBER_INFO")
	case "name", "key", "stringvalue", "message", "version", "tracestate", "schemaurl", "severitytext", "eventname":
		return unless(isString || value == nil, "must be a string")
	case "resourcespans", "scopespans", "spans", "resourcelogs", "scopelogs", "logrecords", "resourcemetrics", "scopemetrics", "metrics", "datapoints",
		"exemplars", "attributes", "events", "links", "values":
		return unless(value == json.Delim('[') || value == nil, "must be a list")
	case "resource", "scope", "status", "value", "body", "arrayvalue", "kvlistvalue":
		return unless(value == json.Delim('{') || value == nil, "must be an object")
	}
	return ""
}

func checkID(text string, isString bool, size int) string {
	if id, err := hex.DecodeString(text); isString && err == nil && (len(id) == size || text == "") {
		return ""
	}
	if id, err := base64.StdEncoding.DecodeString(text); err == nil && len(id) == size {
		return "is in base64, as protobuf's own JSON writes it; OTLP/JSON needs hex"
	}
	return fmt.Sprintf("must be a string of %d hex digits", hex.EncodedLen(size))
}
