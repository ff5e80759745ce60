# One binary for the agents and the gateways. Kafka and tail sampling are kept out of the default build.
# `make otelcol-gateway` builds it; paths are relative to the repository's root.
dist:
  name: otelcol-gateway
  description: OpenTelemetry Collector with the guardrail processor, Kafka and tail sampling
  version: 0.1.0
  output_path: _build/src/gateway

receivers:
  - gomod: go.opentelemetry.io/collector/receiver/otlpreceiver v0.165.0
  - gomod: github.com/open-telemetry/opentelemetry-collector-contrib/receiver/kafkareceiver v0.165.0

processors:
  - gomod: github.com/otel-guardrail/guardrailprocessor v0.0.0
    path: .
  - gomod: go.opentelemetry.io/collector/processor/memorylimiterprocessor v0.165.0
  - gomod: github.com/open-telemetry/opentelemetry-collector-contrib/processor/groupbytraceprocessor v0.165.0
  - gomod: github.com/open-telemetry/opentelemetry-collector-contrib/processor/tailsamplingprocessor v0.165.0

connectors:
  - gomod: github.com/otel-guardrail/guardrailprocessor v0.0.0
    import: github.com/otel-guardrail/guardrailprocessor/siemconnector
    path: .

exporters:
  - gomod: go.opentelemetry.io/collector/exporter/otlpexporter v0.165.0
  - gomod: go.opentelemetry.io/collector/exporter/otlphttpexporter v0.165.0
  - gomod: github.com/open-telemetry/opentelemetry-collector-contrib/exporter/kafkaexporter v0.165.0

extensions:
  - gomod: github.com/otel-guardrail/guardrailprocessor v0.0.0
    import: github.com/otel-guardrail/guardrailprocessor/deliveryextension
    path: .
  - gomod: github.com/open-telemetry/opentelemetry-collector-contrib/extension/healthcheckextension v0.165.0
