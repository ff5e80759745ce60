package siem

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"slices"
)

// SIEMs store these ids to discard resent events, so no release may change them.

const idBytes = 16

func spanEventID(e *Event) string {
	return digest(slices.Concat(e.TraceID[:], e.SpanID[:]))
}

// recordEventID hashes more than the ids, since many records share a span or have none.
func recordEventID(e *Event, session string) string {
	input := binary.BigEndian.AppendUint64(slices.Concat(e.TraceID[:], e.SpanID[:]), uint64(e.Time))
	for _, part := range slices.Concat([]string{session, e.Emitter, string(e.Decision), e.Tool}, e.Rules) {
		input = append(append(input, part...), 0)
	}
	return digest(input)
}

func digest(input []byte) string {
	sum := sha256.Sum256(input)
	return hex.EncodeToString(sum[:idBytes])
}
