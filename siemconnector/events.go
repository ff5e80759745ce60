package siemconnector

import (
	"context"
	"time"

	"go.opentelemetry.io/collector/consumer"
	"go.opentelemetry.io/collector/consumer/consumererror"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/siem"
)

// fullBatch is the size at which events are sent on. Kafka and many proxies refuse 1 MB for good, and
// a batch stays under that with its last event, which is under 64 KiB, and when it is written as JSON.
const fullBatch = 256 << 10

// eventConnector writes the selected spans and log records as events into a logs pipeline.
type eventConnector struct {
	readOnly
	selector selector
	format   siem.Format
	version  string
	sent     counter
	failures *failures
	next     consumer.Logs
}

func (c *eventConnector) ConsumeTraces(ctx context.Context, batch ptrace.Traces) error {
	c.selector.watchdog.inspectTraces(batch)
	out, ancestors := outbox{connector: c}, ancestry{batch: batch}
	for _, resource := range batch.ResourceSpans().All() {
		for _, scope := range resource.ScopeSpans().All() {
			for _, span := range scope.Spans().All() {
				if !c.selector.makesEvent(span.Attributes()) {
					continue
				}
				event := spanEvent(scope.Scope(), span)
				ancestors.addContext(&event, span)
				if err := out.add(ctx, resource.Resource(), event); err != nil {
					return err
				}
			}
		}
	}
	return out.send(ctx)
}

func (c *eventConnector) ConsumeLogs(ctx context.Context, batch plog.Logs) error {
	c.selector.watchdog.inspectLogs(batch)
	out, ids := outbox{connector: c}, siem.RecordIDs{}
	for _, resource := range batch.ResourceLogs().All() {
		for _, scope := range resource.ScopeLogs().All() {
			for _, record := range scope.LogRecords().All() {
				if !c.selector.makesEvent(record.Attributes()) {
					continue
				}
				event := recordEvent(scope.Scope(), record)
				event.ID = ids.Distinct(event.ID, resource.Resource(), record)
				if err := out.add(ctx, resource.Resource(), event); err != nil {
					return err
				}
			}
		}
	}
	return out.send(ctx)
}

// outbox holds the events of one Consume call until they are sent. It holds no memory while empty.
type outbox struct {
	connector *eventConnector
	events    *siem.Batch
	counts    tally
	// refusal is the error of a batch that was refused for good. The later ones are sent all the same.
	refusal error

	resource pcommon.Resource
	service  string
}

func (o *outbox) add(ctx context.Context, resource pcommon.Resource, event siem.Event) error {
	if o.events == nil {
		o.events, o.counts = siem.NewBatch(o.connector.format, o.connector.version, time.Now()), tally{}
	}
	if resource != o.resource {
		o.resource, o.service = resource, siem.Service(resource)
	}
	o.events.Add(o.service, event)
	o.counts[event.Decision]++
	if o.events.Size() < fullBatch {
		return nil
	}
	return o.flush(ctx)
}

// send ends the call: it passes on the last events, and reports any that were not taken.
func (o *outbox) send(ctx context.Context) error {
	if err := o.flush(ctx); err != nil {
		return err
	}
	return o.refusal
}

func (o *outbox) flush(ctx context.Context) error {
	if o.events == nil {
		return nil
	}
	err := o.connector.next.ConsumeLogs(ctx, o.events.Logs())
	o.events = nil
	switch {
	case err == nil:
		o.connector.sent.add(ctx, o.counts)
	case consumererror.IsPermanent(err):
		o.refusal = o.connector.failures.conceal(err)
	default:
		return o.connector.failures.conceal(err)
	}
	return nil
}
