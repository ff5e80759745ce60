package host

import (
	"context"
	"strings"

	"go.opentelemetry.io/otel/metric"
	"go.opentelemetry.io/otel/metric/noop"
)

// Finding is a series of the processor's findings metric.
type Finding struct {
	Detector string
	// IsLeft is set where the replacement is none.
	IsLeft bool
}

// findingsMeter reads that one metric. The SDK's reader would collect every series of every metric for each resource.
type findingsMeter struct {
	noop.Meter
	counter *findingsCounter
}

type findingsProvider struct {
	noop.MeterProvider
	counter *findingsCounter
}

type findingsCounter struct {
	noop.Int64Counter
	// counts is nil while nobody asks.
	counts map[Finding]int
}

func (p findingsProvider) Meter(string, ...metric.MeterOption) metric.Meter {
	return findingsMeter{counter: p.counter}
}

func (m findingsMeter) Int64Counter(name string, _ ...metric.Int64CounterOption) (metric.Int64Counter, error) {
	if strings.HasSuffix(name, "guardrail_findings") {
		return m.counter, nil
	}
	return noop.Int64Counter{}, nil
}

func (c *findingsCounter) Enabled(context.Context) bool { return c.counts != nil }

func (c *findingsCounter) Add(_ context.Context, count int64, options ...metric.AddOption) {
	if c.counts == nil {
		return
	}
	labels := metric.NewAddConfig(options).Attributes()
	detector, _ := labels.Value("type")
	action, _ := labels.Value("action")
	c.counts[Finding{detector.AsString(), action.AsString() == "counted"}] += int(count)
}
