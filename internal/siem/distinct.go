package siem

import (
	"crypto/sha256"
	"fmt"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
)

// RecordIDs keeps different log records of one batch from sharing an event id,
// since a SIEM would discard all but one of them. Its zero value holds no memory.
type RecordIDs struct {
	first     map[string]*origin
	resources map[pcommon.Resource]string
}

// origin is a log record, and its fingerprint once that is needed.
type origin struct {
	resource    pcommon.Resource
	record      plog.LogRecord
	fingerprint string
}

// Distinct returns id, unless an earlier, different record of the batch has it.
// The id that it returns then depends only on the record, so a resent batch gets the same ids.
func (r *RecordIDs) Distinct(id string, resource pcommon.Resource, record plog.LogRecord) string {
	if r.first == nil {
		r.first, r.resources = map[string]*origin{}, map[pcommon.Resource]string{}
	}
	this := &origin{resource: resource, record: record}
	first, isTaken := r.first[id]
	if !isTaken {
		r.first[id] = this
		return id
	}
	if r.fingerprint(this) == r.fingerprint(first) {
		return id
	}
	return digest([]byte(id + this.fingerprint))
}

// fingerprint leaves out the observed time, which a receiver may set anew for a resent record.
func (r *RecordIDs) fingerprint(o *origin) string {
	if o.fingerprint != "" {
		return o.fingerprint
	}
	if r.resources[o.resource] == "" {
		r.resources[o.resource] = fingerprintOf(o.resource.Attributes().AsRaw())
	}
	o.fingerprint = fingerprintOf(r.resources[o.resource], o.record.EventName(), o.record.Attributes().AsRaw(), o.record.Body().AsRaw())
	return o.fingerprint
}

// fingerprintOf relies on fmt, which sorts the keys of a map and quotes text.
func fingerprintOf(parts ...any) string {
	hash := sha256.New()
	fmt.Fprintf(hash, "%q", parts)
	return string(hash.Sum(nil))
}
