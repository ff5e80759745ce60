package processor

import (
	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/policy"
)

// scopeHolder is a ScopeSpans, a ScopeLogs or a ScopeMetrics.
type scopeHolder interface {
	Scope() pcommon.InstrumentationScope
	schemaHolder
}

type schemaHolder interface {
	SchemaUrl() string
	SetSchemaUrl(string)
}

// A scope and a resource are masked after what they hold, so that dialects and rules see them as they came.
func (t *tenant) maskScope(holder scopeHolder) {
	scope := holder.Scope()
	if t.maskContainer(scope.Attributes(), holder, false) {
		scope.SetName(t.maskText(scope.Name(), &t.containers))
		scope.SetVersion(t.maskText(scope.Version(), &t.containers))
	}
	t.collectFindings()
}

func (t *tenant) maskResource(holder policy.Resource, holdsVerdict bool) {
	t.maskContainer(holder.Resource().Attributes(), holder, holdsVerdict)
	t.collectFindings()
}

// maskContainer reports whether the container lies within masking.scope.
func (t *tenant) maskContainer(attrs pcommon.Map, holder schemaHolder, holdsVerdict bool) bool {
	s := subject{tenant: t, Subject: policy.Subject{Attrs: attrs, HasVerdict: holdsVerdict}}
	s.maskAttributes(attrs)
	if s.inScope() {
		holder.SetSchemaUrl(t.maskText(holder.SchemaUrl(), &t.containers))
	}
	return s.inScope()
}
