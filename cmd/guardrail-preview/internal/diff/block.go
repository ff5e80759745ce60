// Package diff compares telemetry before and after the processor, and lists the result for the printer and the report.
package diff

import (
	"slices"
	"time"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/display"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/input"
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/policy"
)

// Kind is what a block holds.
type Kind string

// The kinds. A resource or a scope has one item, for its own attributes.
const (
	Resource Kind = "resource"
	Scope    Kind = "scope"
	Trace    Kind = "trace"
	Logs     Kind = "logs"
	Metrics  Kind = "metrics"
)

// Block is a trace, one scope's log records or metrics, or the attributes of a resource or a scope.
type Block struct {
	Kind Kind
	// Name is the trace's id, or the scope's name.
	Name  string
	Items []*Item
}

// Origin is the service that sent an item, and the policy that applied to it. Policy is empty where the settings have none.
type Origin struct{ Service, Policy string }

// Item is a span, a log record or a metric, as it may be shown.
type Item struct {
	Origin
	Name    string
	Verdict decision.Verdict
	Changes []Change
	// Detectors names those that found something.
	Detectors []string

	TraceID      pcommon.TraceID
	ID, ParentID pcommon.SpanID
	// Start is a log record's time too.
	Start, End           pcommon.Timestamp
	StatusBefore, Status ptrace.StatusCode
	// Message is the status message, unless the verdict or the changes hold it.
	Message string
	// Remark is a log record's severity, or how many points of a metric were merged.
	Remark string
}

// Duration keeps three digits, and is empty where there is none.
func (i *Item) Duration() string {
	if i.Start == 0 || i.End <= i.Start {
		return ""
	}
	d, unit := i.End.AsTime().Sub(i.Start.AsTime()), time.Nanosecond
	for d/unit >= 1000 {
		unit *= 10
	}
	return d.Round(unit).String()
}

// Versions holds one request as it came, as the processor passed it on, and as it may be shown.
type Versions struct {
	Before, After input.Request
	// Shown is After, unless the settings leave findings in place. Then it is a copy in which they are masked.
	Shown          input.Request
	LeavesFindings bool
	// Scrub masks a name.
	Scrub func(string) string
	// PolicyOf takes a resource of Before.
	PolicyOf func(policy.Resource) string
}

// OriginOf takes one resource as it came, and as it may be shown.
func (v *Versions) OriginOf(before policy.Resource, shown pcommon.Resource) Origin {
	origin := Origin{Policy: v.PolicyOf(before)}
	if name, ok := shown.Attributes().Get("service.name"); ok {
		origin.Service = TextOf(name)
	}
	return origin
}

// Blocks lists what happened to a request. Only Change.Before holds text as it came.
func (v *Versions) Blocks(listsKept bool) []Block {
	blocks := v.list(v.Shown, listsKept)
	if v.LeavesFindings {
		for i, actual := range v.list(v.After, listsKept) {
			for j, item := range blocks[i].Items {
				item.Changes = markFound(item.Changes, actual.Items[j].Changes)
			}
		}
	}
	return slices.DeleteFunc(blocks, func(b Block) bool {
		return len(b.Items) == 0 || (b.Kind == Resource || b.Kind == Scope) && len(b.Items[0].Changes) == 0
	})
}

// markFound tells the changes that the processor made from those that were only made for showing.
func markFound(shown, actual []Change) []Change {
	markers := map[Change]int{}
	identity := func(c Change) Change { return Change{Place: c.Place, Key: c.Key, Before: c.Before} }
	for _, c := range actual {
		if c.Fate == Masked {
			markers[identity(c)] = len(display.MarkersIn(c.After))
		}
	}
	for i, c := range shown {
		if made, changed := markers[identity(c)]; c.Fate == Masked && (!changed || made < len(display.MarkersIn(c.After))) {
			shown[i].Fate = Found
		}
	}
	// The counts of findings are those that the processor really wrote.
	shown = slices.DeleteFunc(shown, Change.countsFindings)
	return append(shown, slices.DeleteFunc(actual, func(c Change) bool { return !c.countsFindings() })...)
}
