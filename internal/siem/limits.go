package siem

import (
	"strings"
	"unicode/utf8"
)

// Sizes are in bytes, which also satisfies a receiver that counts characters.
const (
	// maxField is CEF's size for most fields, and one less than Elasticsearch indexes.
	maxField = 1023
	// maxList is CEF's size for cs1 to cs6. It holds all rules, or all tags, joined by commas.
	maxList = 4000
	// maxListItems bounds the work on a list, whatever it holds.
	maxListItems = 256
	// maxDocument is for evidence and metadata: twice the evidence that the processor keeps by default.
	maxDocument = 8192
	// maxCEFVersion is CEF's size for the version in its header.
	maxCEFVersion = 31
	// maxSyslogHost is RFC 5424's size for the host name.
	maxSyslogHost = 255
	// maxCEFLine leaves room for a syslog header within rsyslog's default of 8096. A
	// receiver may read what is over its limit as a new message, which span text could forge.
	maxCEFLine = 7680
)

// fit makes all of the event's text valid UTF-8 within its limit.
func (e *Event) fit() {
	for _, field := range []*string{
		&e.Emitter, &e.Reason, &e.Tool, &e.AgentID, &e.AgentName, &e.Operation, &e.User, &e.Session,
		&e.Conversation, &e.CallID, &e.AuditRecordID, &e.AuditChainHash, &e.RequestID, &e.service,
	} {
		*field = e.fitText(*field, maxField)
	}
	e.Evidence = e.fitText(e.Evidence, maxDocument)
	e.Metadata = e.fitText(e.Metadata, maxDocument)
	e.Rules = e.fitList(e.Rules)
	e.Tags = e.fitList(e.Tags)
}

func (e *Event) fitText(text string, limit int) string {
	fitted, cut := clip(text, limit)
	e.truncated = e.truncated || cut
	return fitted
}

func (e *Event) fitList(items []string) []string {
	var fitted []string
	room := maxList
	for i, item := range items {
		item = e.fitText(item, maxField)
		if i == maxListItems || len(item) > room {
			e.truncated = true
			break
		}
		if item != "" {
			fitted = append(fitted, item)
			room -= len(item) + len(",")
		}
	}
	return fitted
}

// clip returns the whole characters of text that fit in limit bytes, with U+FFFD for each
// invalid byte. It reads no further, and a cut text does not keep the original alive.
func clip(text string, limit int) (clipped string, cut bool) {
	if len(text) <= limit && utf8.ValidString(text) {
		return text, false
	}
	var out strings.Builder
	out.Grow(min(len(text), limit))
	for _, r := range text {
		if out.Len()+utf8.RuneLen(r) > limit {
			return out.String(), true
		}
		out.WriteRune(r)
	}
	return out.String(), false
}
