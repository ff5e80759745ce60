# The ocb manifest of the demo's collector: only what examples/local.yaml needs. Paths are from the repository's root.
dist:
  name: otelcol-demo
  description: The collector of `make demo`
  output_path: _build/src/demo

receivers:
  - gomod: go.opentelemetry.io/collector/receiver/otlpreceiver v0.165.0

processors:
  - gomod: github.com/otel-guardrail/guardrailprocessor v0.0.0
    path: .

connectors:
  - gomod: github.com/otel-guardrail/guardrailprocessor v0.0.0
    import: github.com/otel-guardrail/guardrailprocessor/siemconnector
    path: .

exporters:
  - gomod: github.com/open-telemetry/opentelemetry-collector-contrib/exporter/fileexporter v0.165.0

providers:
  - gomod: go.opentelemetry.io/collector/confmap/provider/envprovider v1.71.0
  - gomod: go.opentelemetry.io/collector/confmap/provider/fileprovider v1.71.0

telemetry:
  gomod: github.com/otel-guardrail/guardrailprocessor/e2e/demo/logonly v0.0.0
  path: e2e/demo/logonly
