package emitter

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

const genkitBlocked = "Generation blocked"

// genkit puts all of a step's input and output into one key each. Its Google Cloud plugin writes / for : in every key.
var genkit = dialect.Dialect{
	Emitter: "genkit",
	Scopes:  []string{"genkit-tracer"},
	Keys:    []string{"genkit:*", "genkit/*"},
	Roles: dialect.Roles{
		"genkit:input":              input(dialect.Payload),
		"genkit/input":              input(dialect.Payload),
		"genkit:output":             output(dialect.Payload),
		"genkit/output":             output(dialect.Payload),
		"genkit:metadata:*":         metadata,
		"genkit/metadata/*":         metadata,
		"genkit:metadata:interrupt": both(dialect.Payload),
		"genkit:metadata:resumed":   both(dialect.Payload),
		"genkit:metadata:subtype":   label,
		"genkit/metadata/subtype":   label,
		"genkit:name":               label,
		"genkit:key":                label,
		"genkit:type":               label,
		"genkit:path":               label,
		"genkit:state":              label,
	},
	UserKeys: afterUsualUser("genkit:metadata:context#auth#uid"),
	ReadSpan: readGenkit,
}

func readGenkit(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	kind, response := s.First("genkit:metadata:subtype", "genkit/metadata/subtype"), s.First("genkit:output", "genkit/output")
	switch {
	case s.Has("genkit:metadata:interrupt"):
		o.Raise(decision.Approval)
		o.CopyTool(s.Attributes, "genkit:name")
		placeAt(&o, decision.StageToolCall)
		o.KeepsStatus = true
	case kind.Is("model") && response.MayMention("blocked") && response.Field("finishReason").Is("blocked"):
		o.Raise(decision.Deny)
		o.Stage, o.Category = decision.StageOutput, decision.Moderation
		rideOnModelCall(&o)
	case s.Failed() && startsWithAny(strings.TrimPrefix(s.StatusMessage, "FAILED_PRECONDITION: "), genkitBlocked):
		// A middleware's block shows only here. Each span above fails with the same text.
		o.Raise(decision.Deny)
		o.Categorize(s.StatusMessage)
		o.EvidenceInErrors = true
		rideOnModelCall(&o)
	}
	return o
}
