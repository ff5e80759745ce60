package processor

import (
	"context"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/policy"
	"github.com/otel-guardrail/guardrailprocessor/internal/rules"
)

// outcome is the subject's verdict, if it has one.
type outcome struct {
	dialect.Reading
	// earlier is the decision that an earlier processor wrote. Its verdict stands while no rule replaces it.
	earlier decision.Decision
	// isWritten is set while that verdict stands.
	isWritten bool
	// reader is the dialect that read the verdict, even if a rule then agreed with it.
	reader string
	// rescued holds the ids that stood inside other values, or is nil.
	rescued *dialect.IDs
}

// read asks the dialects, unless the subject has the mark: its sources may be masked by now.
// It comes before masking, and notes on the subject what masking needs to know of the verdict.
func (s *subject) read(found *outcome, readDialects func()) {
	switch {
	case s.Dialects.IsEmpty():
		return
	case decision.Marked(s.Attrs):
		found.Verdict = decision.Read(s.Attrs)
		found.earlier, found.isWritten, found.reader, found.KeepsStatus = found.Decision, true, found.Emitter, true
	default:
		readDialects()
		found.reader = found.Dialect
	}
	found.rescued = s.rescueIDs()
	s.HasVerdict = found.Decision != ""
	s.ErrorsQuoteEvidence = found.EvidenceInErrors || index.EvidenceInErrors(s.Dialects)
}

// maskAroundRules matches the rules before masking, and reads the reason after
// it: that way the reason gets the action of whichever key it comes from.
func maskAroundRules[K any](ctx context.Context, s *subject, list rules.List[K], data K, found *outcome, maskSubject func()) {
	rule := list.Match(ctx, data, s.ruleFailed)
	// What this rule saw may be the earlier processor's work: evidence that is gone, or a status that it set.
	if rule != nil && found.ByRule && !rule.Verdict.Outranks(&found.Verdict) {
		rule = nil
	}
	if rule != nil {
		s.Traits, s.HasVerdict = s.Traits|policy.AI, true
	}
	maskSubject()
	if rule == nil {
		return
	}
	verdict := rule.Verdict
	verdict.Reason = rule.Reason(ctx, data, s.ruleFailed)
	if verdict.Decision == found.Decision && verdict.DryRun == found.DryRun {
		verdict.Repeat = found.Repeat
	} else {
		found.Echo, found.reader = dialect.Echo{}, ""
	}
	verdict.Tool, verdict.AgentID, verdict.AgentName = found.Tool, found.AgentID, found.AgentName
	found.From.Reason, found.From.Rules = "", ""
	found.Verdict, found.Dialect, found.UnknownIn = verdict, verdict.Emitter, ""
	found.KeepsStatus, found.isWritten = false, false
}

// write puts the verdict on the masked subject, and reports whether there is one.
func (s *subject) write(found *outcome) bool {
	if found.UnknownIn != "" {
		s.counts.unknown[found.UnknownIn]++
	}
	if found.FailedIn != "" {
		s.counts.readerFailures[found.FailedIn]++
	}
	if found.Decision == "" {
		return false
	}
	attrs := s.Attrs
	if !found.isWritten {
		s.maskCopies(found)
		found.Write(attrs)
	}
	if found.rescued != nil {
		s.putRescuedIDs(found.rescued)
	}
	for key, value := range s.worker.policies.Attributes.All() {
		if _, taken := attrs.Get(key); !taken {
			value.CopyTo(attrs.PutEmpty(key))
		}
	}
	return true
}

func (s *subject) maskCopies(found *outcome) {
	from := &found.From
	if found.Emitter != found.Dialect {
		found.Emitter = s.copyText(found.Emitter, "", decision.KeyEmitter)
	}
	found.Reason = s.copyText(found.Reason, from.Reason, decision.KeyReason)
	found.Tool = s.copyText(found.Tool, from.Tool, decision.KeyTool)
	found.AgentID = s.copyText(found.AgentID, from.AgentID, decision.KeyAgentID)
	found.AgentName = s.copyText(found.AgentName, from.AgentName, decision.KeyAgentName)
	masked := found.Rules[:0]
	for _, rule := range found.Rules {
		if rule = s.copyText(rule, from.Rules, decision.KeyRules); rule != "" {
			masked = append(masked, rule)
		}
	}
	found.Rules = masked
}
