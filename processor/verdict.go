package processor

import (
	"context"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
	"github.com/otel-guardrail/guardrailprocessor/internal/rules"
)

// outcome is the subject's verdict, if it has one.
type outcome struct {
	dialect.Reading
	// marked is set when an earlier processor wrote a verdict, and stands while no rule replaces that.
	marked bool
	byRule bool
}

// read asks the dialects, unless the subject has the mark: its sources may be masked by now.
func (w *worker) read(readDialects func() dialect.Reading) outcome {
	switch {
	case w.subject.dialects.IsEmpty():
		return outcome{}
	case decision.Marked(w.subject.attrs):
		return outcome{marked: true, Reading: dialect.Reading{Verdict: decision.Verdict{Decision: decision.Of(w.subject.attrs)}, KeepsStatus: true}}
	default:
		return outcome{Reading: readDialects()}
	}
}

// maskAroundRules matches the rules before masking, and reads the reason after
// it: that way the reason gets the action of whichever key it comes from.
func maskAroundRules[K any](ctx context.Context, w *worker, list rules.List[K], data K, found *outcome, maskSubject func()) {
	rule := list.Match(ctx, data, w.ruleFailed)
	w.subject.isAI = w.subject.isAI || rule != nil
	maskSubject()
	if rule == nil {
		return
	}
	verdict := rule.Verdict
	verdict.Reason = rule.Reason(ctx, data, w.ruleFailed)
	verdict.Tool, verdict.AgentID, verdict.AgentName = found.Tool, found.AgentID, found.AgentName
	found.From.Reason, found.From.Rules = "", ""
	found.Verdict, found.Dialect, found.UnknownIn = verdict, verdict.Emitter, ""
	found.KeepsStatus, found.byRule = false, true
}

// write puts the verdict on the masked subject, and reports whether there is one.
func (w *worker) write(found *outcome) bool {
	if found.UnknownIn != "" {
		w.counts.unknown[found.UnknownIn]++
	}
	if found.Decision == "" {
		return false
	}
	attrs := w.subject.attrs
	if !found.marked || found.byRule {
		if !found.marked || decision.Of(attrs) != found.Decision {
			w.counts.decisions[labels{found.Decision, found.Dialect, found.Stage, found.Category}]++
		}
		w.maskCopies(found)
		found.Write(attrs)
	}
	for key, value := range w.attributes.All() {
		if _, taken := attrs.Get(key); !taken {
			value.CopyTo(attrs.PutEmpty(key))
		}
	}
	return true
}

func (w *worker) maskCopies(found *outcome) {
	from := &found.From
	if found.Emitter != found.Dialect {
		found.Emitter = w.copyText(found.Emitter, "", decision.KeyEmitter)
	}
	found.Reason = w.copyText(found.Reason, from.Reason, decision.KeyReason)
	found.Tool = w.copyText(found.Tool, from.Tool, decision.KeyTool)
	found.AgentID = w.copyText(found.AgentID, from.AgentID, decision.KeyAgentID)
	found.AgentName = w.copyText(found.AgentName, from.AgentName, decision.KeyAgentName)
	var masked []string
	for _, rule := range found.Rules {
		if rule = w.copyText(rule, from.Rules, decision.KeyRules); rule != "" {
			masked = append(masked, rule)
		}
	}
	found.Rules = masked
}

// noValue stands for the value of a key whose text is copied.
var noValue = pcommon.NewValueEmpty()

// copyText masks text as the key that it comes from is masked, and then as the key that it goes to.
func (w *worker) copyText(text, from, to string) string {
	if text == "" {
		return ""
	}
	isKept := false
	if from != "" && from != to {
		t := w.Treat(from, noValue)
		text, isKept = w.walker.Copy(text, t), t.Action == mask.Keep
	}
	if !isKept || w.lookUp(to).rule.Match != "" {
		text = w.walker.Copy(text, w.Treat(to, noValue))
	}
	return text
}
