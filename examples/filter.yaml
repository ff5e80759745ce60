# The route of connector.yaml with stock components. It copies every batch before it filters.
receivers:
  otlp:
    protocols:
      grpc:
        endpoint: ${env:OTLP_GRPC_ENDPOINT:-localhost:4317}
      http:
        endpoint: ${env:OTLP_HTTP_ENDPOINT:-localhost:4318}

processors:
  guardrail:
  filter/denials:
    # A span or record that matches is dropped.
    trace_conditions:
      - span.attributes["guardrail.decision"] != "deny"
    log_conditions:
      - log.attributes["guardrail.decision"] != "deny"

connectors:
  forward:

exporters:
  otlp_http/traces:
    endpoint: ${env:TRACES_URL:-http://localhost:14318}
  otlp_http/siem:
    endpoint: ${env:SIEM_URL:-http://localhost:24318}

service:
  pipelines:
    traces:
      receivers: [otlp]
      processors: [guardrail]
      exporters: [otlp_http/traces, forward]
    traces/siem:
      receivers: [forward]
      processors: [filter/denials]
      exporters: [otlp_http/siem]
    logs:
      receivers: [otlp]
      processors: [guardrail]
      exporters: [otlp_http/traces, forward]
    logs/siem:
      receivers: [forward]
      processors: [filter/denials]
      exporters: [otlp_http/siem]
