package processor

import (
	"context"

	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/policy"
	"github.com/otel-guardrail/guardrailprocessor/internal/rules"
)

// outcome is the subject's verdict, if it has one.
type outcome struct {
	dialect.Reading
	// marked is set when an earlier processor wrote a verdict, and stands while no rule replaces that.
	marked bool
	byRule bool
}

// decidedSpan is a span with a verdict, kept until all of its batch is masked.
type decidedSpan struct {
	subject
	span ptrace.Span
}

// decidedRecord is the same for a log record.
type decidedRecord struct {
	subject
	record plog.LogRecord
}

// settleSpans does what needs the whole batch.
func (w *worker) settleSpans(decided []decidedSpan) { w.addContext(decided) }

// read asks the dialects, unless the subject has the mark: its sources may be masked by now.
// It comes before masking, and notes on the subject what masking needs to know of the verdict.
func (s *subject) read(readDialects func() dialect.Reading) (found outcome) {
	switch {
	case s.Dialects.IsEmpty():
		return found
	case decision.Marked(s.Attrs):
		found.marked, found.Decision, found.KeepsStatus = true, decision.Of(s.Attrs), true
	default:
		found.Reading = readDialects()
	}
	s.HasVerdict = found.Decision != ""
	s.ErrorsQuoteEvidence = found.EvidenceInErrors || index.EvidenceInErrors(s.Dialects)
	return found
}

// maskAroundRules matches the rules before masking, and reads the reason after
// it: that way the reason gets the action of whichever key it comes from.
func maskAroundRules[K any](ctx context.Context, s *subject, list rules.List[K], data K, found *outcome, maskSubject func()) {
	rule := list.Match(ctx, data, s.ruleFailed)
	if rule != nil {
		s.Traits, s.HasVerdict = s.Traits|policy.AI, true
	}
	maskSubject()
	if rule == nil {
		return
	}
	verdict := rule.Verdict
	verdict.Reason = rule.Reason(ctx, data, s.ruleFailed)
	verdict.Tool, verdict.AgentID, verdict.AgentName = found.Tool, found.AgentID, found.AgentName
	found.From.Reason, found.From.Rules = "", ""
	found.Verdict, found.Dialect, found.UnknownIn = verdict, verdict.Emitter, ""
	found.KeepsStatus, found.byRule = false, true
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
	if !found.marked || found.byRule {
		if !found.marked || decision.Of(attrs) != found.Decision {
			s.counts.decisions[labels{found.Decision, found.Dialect, found.Stage, found.Category}]++
		}
		s.maskCopies(found)
		found.Write(attrs)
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
	var masked []string
	for _, rule := range found.Rules {
		if rule = s.copyText(rule, from.Rules, decision.KeyRules); rule != "" {
			masked = append(masked, rule)
		}
	}
	found.Rules = masked
}
