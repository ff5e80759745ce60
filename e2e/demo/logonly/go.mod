// A module of its own, so that the demo's collector does not inherit what the end-to-end tests require.
module github.com/otel-guardrail/guardrailprocessor/e2e/demo/logonly

go 1.26.0

require go.opentelemetry.io/collector/service v0.165.0
