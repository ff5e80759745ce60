package siemconnector

import (
	"context"
	"sync"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/connector"
	"go.opentelemetry.io/collector/consumer"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/siem"
	"github.com/otel-guardrail/guardrailprocessor/siemconnector/internal/metadata"
)

// NewFactory returns the factory of the guardrail_siem connector.
func NewFactory() connector.Factory {
	f := &factory{warnings: map[component.ID]*throttle{}}
	return connector.NewFactory(metadata.Type, defaultConfig,
		connector.WithTracesToTraces(f.tracesToTraces, metadata.TracesToTracesStability),
		connector.WithTracesToLogs(f.tracesToLogs, metadata.TracesToLogsStability),
		connector.WithLogsToLogs(f.logsToLogs, metadata.LogsToLogsStability),
	)
}

func defaultConfig() component.Config {
	return &Config{Decisions: []string{string(decision.Deny)}, Format: string(siem.OCSF)}
}

// factory holds what a connector's instances share: the collector makes one for each pair of signals.
type factory struct {
	mu       sync.Mutex
	warnings map[component.ID]*throttle
}

func (f *factory) tracesToTraces(_ context.Context, set connector.Settings, cfg component.Config, next consumer.Traces) (connector.Traces, error) {
	sent, err := newCounter(set.TelemetrySettings, spanFormat)
	if err != nil {
		return nil, err
	}
	return &spanConnector{selector: f.newSelector(set, cfg.(*Config)), sent: sent, failures: &failures{logger: set.Logger}, next: next}, nil
}

func (f *factory) tracesToLogs(_ context.Context, set connector.Settings, cfg component.Config, next consumer.Logs) (connector.Traces, error) {
	return f.newEventConnector(set, cfg.(*Config), next)
}

func (f *factory) logsToLogs(_ context.Context, set connector.Settings, cfg component.Config, next consumer.Logs) (connector.Logs, error) {
	return f.newEventConnector(set, cfg.(*Config), next)
}

func (f *factory) newEventConnector(set connector.Settings, cfg *Config, next consumer.Logs) (*eventConnector, error) {
	sent, err := newCounter(set.TelemetrySettings, cfg.Format)
	if err != nil {
		return nil, err
	}
	return &eventConnector{
		selector: f.newSelector(set, cfg),
		format:   siem.Format(cfg.Format),
		version:  set.BuildInfo.Version,
		sent:     sent,
		failures: &failures{logger: set.Logger},
		next:     next,
	}, nil
}

func (f *factory) newSelector(set connector.Settings, cfg *Config) selector {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.warnings[set.ID] == nil {
		f.warnings[set.ID] = &throttle{}
	}
	return selector{decisions: cfg.Decisions, watchdog: &watchdog{logger: set.Logger, warnings: f.warnings[set.ID]}}
}

// readOnly is the part of a connector that has nothing to start or stop, and never changes its input.
type readOnly struct {
	component.StartFunc
	component.ShutdownFunc
}

func (readOnly) Capabilities() consumer.Capabilities {
	return consumer.Capabilities{MutatesData: false}
}
