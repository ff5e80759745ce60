// Package rules reads verdicts by users' own OTTL conditions.
package rules

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl"
	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl/contexts/ottllog"
	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl/contexts/ottlspan"
	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl/ottlfuncs"
	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.uber.org/zap"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

const defaultEmitter = "custom"

// Rules holds the parsed rules of each context.
type Rules struct {
	Spans List[*ottlspan.TransformContext]
	Logs  List[*ottllog.TransformContext]
}

// List holds the rules of one OTTL context, in order.
type List[K any] []Rule[K]

// Rule is a parsed rule.
type Rule[K any] struct {
	Verdict   decision.Verdict
	position  int
	condition *ottl.Condition[K]
	reason    *ottl.ValueExpression[K]
}

// Failed is told of a rule that failed on one span or record. It gets no error, since those quote the data.
type Failed func(position int, emitter string)

// Parse parses rules whose other settings are valid.
func Parse(settings []config.Rule) (Rules, error) {
	var rules Rules
	if len(settings) == 0 {
		return rules, nil
	}
	// OTTL's own log lines quote the data.
	silent := component.TelemetrySettings{Logger: zap.NewNop()}
	spans, spanErr := ottlspan.NewParser(ottlfuncs.StandardConverters[*ottlspan.TransformContext](), silent, ottlspan.EnablePathContextNames())
	logs, logErr := ottllog.NewParser(ottlfuncs.StandardConverters[*ottllog.TransformContext](), silent, ottllog.EnablePathContextNames())
	if err := errors.Join(spanErr, logErr); err != nil {
		return rules, err
	}
	var problems []error
	for position, setting := range settings {
		if setting.Context == config.ContextLog {
			problems = append(problems, rules.Logs.add(&logs, position, setting))
		} else {
			problems = append(problems, rules.Spans.add(&spans, position, setting))
		}
	}
	return rules, errors.Join(problems...)
}

func (l *List[K]) add(parser *ottl.Parser[K], position int, setting config.Rule) (err error) {
	rule := Rule[K]{position: position, Verdict: decision.Verdict{
		Decision: decision.Decision(setting.Decision),
		Emitter:  cmp.Or(setting.Emitter, defaultEmitter),
		Stage:    decision.Stage(setting.Stage),
		Category: decision.Category(setting.Category),
		Severity: decision.Severity(setting.Severity),
		ByRule:   true,
		DryRun:   setting.DryRun,
	}}
	if rule.Verdict.Decision != decision.Allow {
		rule.Verdict.Complete()
	}
	if rule.condition, err = parser.ParseCondition(setting.Condition); err != nil {
		return fmt.Errorf("rules[%d].condition: %q: %w", position, setting.Condition, err)
	}
	if setting.Reason != "" {
		if rule.reason, err = parser.ParseValueExpression(setting.Reason); err != nil {
			return fmt.Errorf("rules[%d].reason: %q is no OTTL value (fixed text needs double quotes of its own): %w", position, setting.Reason, err)
		}
	}
	*l = append(*l, rule)
	return nil
}

// Match returns the first rule whose condition holds, or nil. A rule that fails does not match.
func (l List[K]) Match(ctx context.Context, data K, failed Failed) *Rule[K] {
	for i := range l {
		if evaluate(ctx, &l[i], l[i].condition.Eval, data, failed) {
			return &l[i]
		}
	}
	return nil
}

// Reason returns the rule's reason as text. It is empty if there is none, or if the expression fails.
func (r *Rule[K]) Reason(ctx context.Context, data K, failed Failed) string {
	if r.reason == nil {
		return ""
	}
	value := pcommon.NewValueEmpty()
	switch result := evaluate(ctx, r, r.reason.Eval, data, failed).(type) {
	case pcommon.Value:
		value = result
	case pcommon.Map:
		result.CopyTo(value.SetEmptyMap())
	case pcommon.Slice:
		result.CopyTo(value.SetEmptySlice())
	default:
		if value.FromRaw(result) != nil {
			return fmt.Sprint(result)
		}
	}
	if value.Type() == pcommon.ValueTypeBytes {
		// As base64 it could not be scrubbed.
		return string(value.Bytes().AsRaw())
	}
	return value.AsString()
}

func evaluate[K, T any](ctx context.Context, rule *Rule[K], eval func(context.Context, K) (T, error), data K, failed Failed) (result T) {
	defer func() {
		if recover() != nil {
			failed(rule.position, rule.Verdict.Emitter)
		}
	}()
	value, err := eval(ctx, data)
	if err != nil {
		failed(rule.position, rule.Verdict.Emitter)
		return result
	}
	return value
}
