# filter.yaml in the filter processor's deprecated syntax, which existing AumOS set-ups use.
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
    # A span or record that matches is kept. Do not add trace_conditions or log_conditions: these blocks would be ignored.
    spans:
      include:
        match_type: strict
        attributes:
          - key: guardrail.decision
            value: deny
    logs:
      include:
        match_type: strict
        record_attributes:
          - key: guardrail.decision
            value: deny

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
