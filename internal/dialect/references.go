package dialect

import "go.opentelemetry.io/collector/pdata/pcommon"

// References is what a SIEM event cites beside the verdict.
type References struct {
	// Evidence is the first evidence attribute that masking has left, as text.
	Evidence       string
	AuditRecordID  string
	AuditChainHash string
	RequestID      string
}

// ReferencesOf reads the attributes of a span or log record that is already masked.
func ReferencesOf(attrs pcommon.Map) References {
	a := attributes{attrs}
	return References{
		Evidence:       firstEvidence(attrs),
		AuditRecordID:  a.text(aumosAuditRecord),
		AuditChainHash: a.text(aumosAuditHash),
		RequestID:      a.text(nemoRequestID),
	}
}

func firstEvidence(attrs pcommon.Map) string {
	present := OfAttributes(attrs)
	event := attributes{attrs}.text("event.name")
	for key, v := range attrs.All() {
		if SharedRole(key, present, event) != evidence || isValidatorSetting(key) {
			continue
		}
		if v.Type() == pcommon.ValueTypeBytes {
			return string(v.Bytes().AsRaw())
		}
		if text := v.AsString(); text != "" {
			return text
		}
	}
	return ""
}
