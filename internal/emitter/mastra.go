package emitter

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

const mastraSpanType = "mastra.span.type"

// mastra's guardrails are processors like any other, and its exporter leaves out the field that marks a tripwire.
var mastra = dialect.Dialect{
	Emitter: "mastra",
	Scopes:  []string{"@mastra/*"},
	Keys:    []string{"mastra.*"},
	Roles: dialect.Roles{
		"mastra.*.input":              input(dialect.Payload),
		"mastra.*.output":             output(dialect.Payload),
		"mastra.processor_run.input":  evidence,
		"mastra.processor_run.output": evidence,
		"mastra.*.entry_metadata":     metadata,
		"mastra.metadata.*":           metadata,
		"mastra.metadata.body":        both(dialect.Payload),
		"mastra.metadata.runId":       label,
		mastraSpanType:                label,

		// A record's fields are whatever the caller gave the logger.
		"mastra.log.*":           both(dialect.Payload),
		"mastra.log.agent":       label,
		"mastra.log.processorId": label,
		"mastra.log.errorId":     label,
		"mastra.log.domain":      label,
		"mastra.log.category":    label,
		"mastra.log.reason":      errorText,
		"mastra.log.cause":       errorText,
		"mastra.log.error":       errorText,
	},
	SharedRoles: dialect.Roles{dialect.LogBody: errorText, "error.details": errorText},
	MatchFields: []string{"match"},
	UserKeys:    afterUsualUser("mastra.metadata.userId", "mastra.metadata.resourceId"),
	SessionKeys: afterUsualSession("mastra.metadata.sessionId", "mastra.metadata.threadId"),
	ReadSpan:    readMastra,
	ReadLog:     readMastraRecord,
}

// mastraRefusals start the reasons that Mastra's own processors give.
var mastraRefusals = []string{
	"Tripwire triggered", "Regex filter: blocked", "Content flagged for moderation", "Prompt injection detected",
	"PII detected", "System prompt detected", "Non-target language detected", "Token limit of",
}

func readMastra(s dialect.Subject) dialect.Outcome {
	switch kind := s.Get(mastraSpanType); {
	case kind.Is("processor_run"):
		return readMastraProcessor(s)
	case kind.Is("agent_run"):
		o := readMastraResult(s.Get("mastra.agent_run.output"))
		o.DropIfAllowed()
		o.Restate(dialect.Descendant)
		return o
	default:
		return dialect.Outcome{}
	}
}

// readMastraProcessor tells a tripwire from a crash by the agent's run, which only a crash fails.
func readMastraProcessor(s dialect.Subject) dialect.Outcome {
	o := readMastraResult(s.Get("mastra.processor_run.output"))
	if s.Failed() {
		run, found := s.Ancestor(dialect.KeyValue{Key: mastraSpanType, Value: "agent_run"})
		if found && !run.Failed() || startsWithAny(s.StatusMessage, mastraRefusals...) {
			o.Raise(decision.Deny)
		}
		o.Raise(decision.Error)
	}
	if o.Decision == "" {
		return o
	}
	o.AddRule(strings.TrimPrefix(s.Name, "processor_run "))
	o.ExplainByStatus(s)
	o.Categorize()
	o.EvidenceInErrors = o.Decision == decision.Deny
	return o
}

// readMastraResult reads a run that ended in a tripwire, or in a wait for approval.
func readMastraResult(result dialect.Value) dialect.Outcome {
	var o dialect.Outcome
	if result.MayMention("tool-call-approval") && result.Field("status").Is("suspended") {
		o.Raise(decision.Approval)
		placeAt(&o, decision.StageToolCall)
	}
	if !result.MayMention("tripwire") {
		return o
	}
	if tripwire := result.Field("tripwire"); !tripwire.Blank() && !tripwire.IsFalse() {
		o.Raise(decision.Deny)
		o.AddRule(tripwire.Field("processorId").Text())
		o.Categorize()
	}
	return o
}

// readMastraRecord gives no verdict to the warning that follows a tripwire, since the spans state each one.
func readMastraRecord(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	o.EvidenceInErrors = strings.Contains(s.Body().Text(), "tripwire triggered")
	return o
}
