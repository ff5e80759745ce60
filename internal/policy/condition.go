package policy

import (
	"context"
	"errors"
	"fmt"
	"regexp"

	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl"
	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl/contexts/ottlresource"
	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/ottl/ottlfuncs"
	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.uber.org/zap"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
)

// Resource is a ResourceSpans, a ResourceLogs or a ResourceMetrics.
type Resource interface {
	Resource() pcommon.Resource
	ottl.SchemaURLItem
}

// condition is a parsed condition, or the attribute and the text that it compares.
type condition struct {
	parsed     *ottl.Condition[*ottlresource.TransformContext]
	key, equal string
}

// plainComparison is how nearly every tenant is chosen. Comparing it here keeps a hundred of them cheap.
var plainComparison = regexp.MustCompile(`^\s*resource\.attributes\["([^"\\]+)"\]\s*==\s*"([^"\\]+)"\s*$`)

// changingConverter gives another result each time.
var changingConverter = regexp.MustCompile(`\b(Now|UUID\w*|Rand\w*)\s*\(`)

// IsWorthRemembering reports whether For runs OTTL, and always gives the same resource the same policy.
func (s *Set) IsWorthRemembering() bool { return s.isWorthRemembering }

func parseConditions(policies []config.NamedPolicy) ([]condition, error) {
	if len(policies) == 0 {
		return nil, nil
	}
	// OTTL's own log lines quote the data.
	silent := component.TelemetrySettings{Logger: zap.NewNop()}
	parser, err := ottlresource.NewParser(ottlfuncs.StandardConverters[*ottlresource.TransformContext](), silent, ottlresource.EnablePathContextNames())
	if err != nil {
		return nil, err
	}
	conditions := make([]condition, len(policies))
	var problems []error
	for i, policy := range policies {
		if parts := plainComparison.FindStringSubmatch(policy.Condition); parts != nil {
			conditions[i] = condition{key: parts[1], equal: parts[2]}
		} else if conditions[i].parsed, err = parser.ParseCondition(policy.Condition); err != nil {
			problems = append(problems, fmt.Errorf("policies[%d] (%q): condition: %q: %w", i, policy.Name, policy.Condition, err))
		}
	}
	return conditions, errors.Join(problems...)
}

// For returns the policy of a resource that is not yet masked. A condition that fails does not
// match, and failed, unless it is nil, is told of it. It gets no error, since those quote the data.
func (s *Set) For(ctx context.Context, resource Resource, failed func(*Policy)) *Policy {
	var key, text string
	for i := range s.conditions {
		c, policy := &s.conditions[i], s.Policies[i+1]
		if c.parsed != nil {
			if holds, ok := c.evaluate(ctx, resource); holds {
				return policy
			} else if !ok && failed != nil {
				failed(policy)
			}
			continue
		}
		if c.key != key {
			key, text = c.key, ""
			if value, ok := resource.Resource().Attributes().Get(key); ok {
				text = value.Str()
			}
		}
		if text == c.equal {
			return policy
		}
	}
	return s.Policies[0]
}

func (c *condition) evaluate(ctx context.Context, resource Resource) (holds, ok bool) {
	data := ottlresource.NewTransformContext(resource.Resource(), resource)
	defer data.Close()
	// A converter's panic leaves ok false.
	defer func() { _ = recover() }()
	holds, err := c.parsed.Eval(ctx, data)
	return holds && err == nil, err == nil
}
