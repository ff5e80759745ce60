package configs

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

const (
	placeholderURL = "http://127.0.0.1:4318/placeholder"
	addedReceiver  = "otlp/added"
	addedExporter  = "otlp_http/added"
)

// standIns holds the least settings for components that a snippet names but does not define.
var standIns = map[string]string{
	"otlp":           "{protocols: {http: {}}}",
	"otlp_http":      "{endpoint: '" + placeholderURL + "'}",
	"otlp_grpc":      "{endpoint: '127.0.0.1:4317'}",
	"file":           "{path: placeholder.jsonl}",
	"syslog":         "{endpoint: 127.0.0.1}",
	"prometheus":     "{endpoint: '127.0.0.1:8889'}",
	"memory_limiter": "{check_interval: 1s, limit_mib: 512}",
	"file_storage":   "{directory: .}",
}

// connectorOutputs holds the signal that each connector makes of traces.
var connectorOutputs = map[string]string{"guardrail_siem": "logs", "forward": "traces", "count": "metrics", "span_metrics": "metrics"}

// exporterSignals holds the exporters that take no traces.
var exporterSignals = map[string]string{"syslog": "logs", "opensearch": "logs", "prometheus": "metrics"}

type components map[string]yaml.Node

type pipeline struct{ Receivers, Processors, Exporters []string }

type collectorConfig struct {
	Receivers, Processors, Connectors, Exporters, Extensions components

	Service struct {
		Extensions []string
		Pipelines  map[string]*pipeline
		Telemetry  yaml.Node `yaml:",omitempty"`
	}
}

// complete turns a fragment into a configuration that has every component in a pipeline,
// because the collector does not construct one that is unused.
func complete(fragment string) (string, error) {
	c := collectorConfig{
		Receivers: components{}, Processors: components{}, Connectors: components{},
		Exporters: components{}, Extensions: components{},
	}
	c.Service.Pipelines = map[string]*pipeline{}
	decoder := yaml.NewDecoder(strings.NewReader(fragment))
	decoder.KnownFields(true)
	if err := decoder.Decode(&c); err != nil {
		return "", fmt.Errorf("a snippet starts at the top of the configuration, as with processors: %w", err)
	}
	c.defineNamed()
	c.useDefined()
	c.closePipelines()
	c.defineNamed()
	whole, err := yaml.Marshal(c)
	return string(whole), err
}

func (c *collectorConfig) defineNamed() {
	define := func(section components, ids []string) {
		for _, id := range ids {
			home := section
			if connectorOutputs[typeOf(id)] != "" {
				home = c.Connectors
			}
			if _, defined := home[id]; !defined {
				home[id] = standIn(id)
			}
		}
	}
	define(c.Extensions, c.Service.Extensions)
	for _, p := range c.Service.Pipelines {
		define(c.Receivers, p.Receivers)
		define(c.Processors, p.Processors)
		define(c.Exporters, p.Exporters)
	}
}

func (c *collectorConfig) useDefined() {
	var used pipeline
	for _, p := range c.Service.Pipelines {
		used.Receivers = append(used.Receivers, p.Receivers...)
		used.Processors = append(used.Processors, p.Processors...)
		used.Exporters = append(used.Exporters, p.Exporters...)
	}
	add := func(signal string, p pipeline) {
		c.Service.Pipelines[fmt.Sprintf("%s/added%d", signal, len(c.Service.Pipelines))] = &p
	}
	for _, id := range c.Receivers.except(used.Receivers) {
		add("traces", pipeline{Receivers: []string{id}})
	}
	for _, id := range c.Processors.except(used.Processors) {
		add("traces", pipeline{Processors: []string{id}})
	}
	for _, id := range append(c.Exporters.except(used.Exporters), c.Connectors.except(used.Exporters)...) {
		add(cmp.Or(exporterSignals[typeOf(id)], "traces"), pipeline{Exporters: []string{id}})
	}
	for _, id := range c.Connectors.except(used.Receivers) {
		add(connectorOutputs[typeOf(id)], pipeline{Receivers: []string{id}})
	}
	if len(c.Service.Pipelines) == 0 {
		add("traces", pipeline{})
	}
	c.Service.Extensions = slices.Sorted(maps.Keys(c.Extensions))
}

func (c *collectorConfig) closePipelines() {
	for _, p := range c.Service.Pipelines {
		if len(p.Receivers) == 0 {
			p.Receivers = []string{addedReceiver}
		}
		if len(p.Exporters) == 0 {
			p.Exporters = []string{addedExporter}
		}
	}
}

func (c components) except(used []string) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(c)), func(id string) bool { return slices.Contains(used, id) })
}

func standIn(id string) yaml.Node {
	var document yaml.Node
	if err := yaml.Unmarshal([]byte(cmp.Or(standIns[typeOf(id)], "{}")), &document); err != nil {
		panic(err)
	}
	return *document.Content[0]
}

func typeOf(id string) string {
	name, _, _ := strings.Cut(id, "/")
	return name
}
