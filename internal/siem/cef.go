package siem

import (
	"cmp"
	"os"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"go.opentelemetry.io/collector/pdata/plog"
)

const syslogFacilityLocal4 = 20

// syslogHost is the collector's own name. A sender's host.name is unmasked, and could forge the header.
var syslogHost = sync.OnceValue(func() string {
	name, _ := os.Hostname() // Without one, syslog has "-".
	name, _ = clip(strings.Map(func(r rune) rune {
		if r <= ' ' || r > '~' {
			return -1
		}
		return r
	}, name), maxSyslogHost)
	return cmp.Or(name, "-")
})

type cefField struct {
	key string
	// label names a custom slot.
	label string
	value string
}

// writeCEF also sets the attributes that the syslog exporter reads; it ignores the body.
func writeCEF(record plog.LogRecord, e *Event, version string) {
	line := cefLine(e, version)
	record.Body().SetStr(line)
	record.Attributes().PutStr("message", line)
	record.Attributes().PutStr("hostname", syslogHost())
	record.Attributes().PutStr("appname", "guardrail")
	record.Attributes().PutInt("priority", syslogFacilityLocal4*8+e.rating().syslog)
}

// cefLine shortens the longest values until the line fits.
func cefLine(e *Event, version string) string {
	header, fields := cefHeader(e, version), cefFields(e)
	for limit := maxList; ; limit -= limit / 8 {
		if line := appendCEFExtension(header, fields, limit); len(line) <= maxCEFLine {
			return string(line)
		}
	}
}

func cefHeader(e *Event, version string) []byte {
	version, _ = clip(version, maxCEFVersion)
	class := cmp.Or(string(e.Category), string(e.Decision))
	header := []byte("CEF:0|")
	for _, field := range []string{vendor, product, version, class, e.title(), strconv.FormatInt(e.rating().cef, 10)} {
		header = append(appendCEFText(header, field, '|'), '|')
	}
	return header
}

// cefFields takes an event that fits its limits, which are CEF's or less, but for the evidence.
func cefFields(e *Event) []cefField {
	evidence, _ := clip(e.Evidence, maxField)
	violations := ""
	if e.HasViolationCount {
		violations = strconv.FormatInt(e.ViolationCount, 10)
	}
	return []cefField{
		// liblognorm 2.0.6 drops the first letter of the first key, so that one carries nothing.
		{key: "cnt", value: "1"},
		{key: "rt", value: strconv.FormatInt(e.epochMillis(), 10)},
		{key: "act", value: e.outcome().action},
		{key: "cat", value: string(e.Category)},
		{key: "suid", value: e.User},
		{key: "sproc", value: cmp.Or(e.AgentID, e.AgentName)},
		{key: "sourceServiceName", value: e.service},
		{key: "destinationServiceName", value: e.Tool},
		{"cs1", "auditRecordId", e.AuditRecordID},
		{"cs2", "traceId", e.TraceID.String()},
		{"cs3", "auditChainHash", e.AuditChainHash},
		{"cs4", "rules", strings.Join(e.Rules, ",")},
		{"cs5", "sessionId", e.Session},
		{"cs6", "emitter", e.Emitter},
		{"cn1", "violationCount", violations},
		{"flexString1", "spanId", e.SpanID.String()},
		{"flexString2", "stage", string(e.Stage)},
		// The custom slots are all taken, so this is an extension key in the vendor's name.
		{key: "OtelGuardrailCallId", value: e.CallID},
		{key: "reason", value: e.Reason},
		{key: "msg", value: evidence},
		// Parsers trim the last value, so that one is never span text.
		{key: "externalId", value: e.ID},
	}
}

func appendCEFExtension(dst []byte, fields []cefField, limit int) []byte {
	separator := ""
	for _, field := range fields {
		if field.value == "" {
			continue
		}
		value, _ := clip(field.value, limit)
		dst = appendCEFText(append(dst, separator+field.key+"="...), value, '=')
		if field.label != "" {
			dst = append(dst, " "+field.key+"Label="+field.label...)
		}
		separator = " "
	}
	return dst
}

// appendCEFText escapes the backslash and the delimiter. Whatever some reader
// takes for the end of a line becomes a space, as not every parser knows \n.
func appendCEFText(dst []byte, text string, delimiter rune) []byte {
	for _, r := range text {
		switch {
		case r == '\\' || r == delimiter:
			dst = append(dst, '\\')
		case unicode.IsControl(r) || r == '\u2028' || r == '\u2029':
			r = ' '
		}
		dst = utf8.AppendRune(dst, r)
	}
	return dst
}
