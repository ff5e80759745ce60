# Every span goes to the trace backend, masked. The connector copies only the denied ones for the SIEM.
# A denial in a log record has no span to copy, so it goes there as an event.
receivers:
  otlp:
    protocols:
      grpc:
        endpoint: ${env:OTLP_GRPC_ENDPOINT:-localhost:4317}
      http:
        endpoint: ${env:OTLP_HTTP_ENDPOINT:-localhost:4318}

processors:
  guardrail:

connectors:
  guardrail_siem:
  # With one connector for both signals, each denied span would also become an event.
  guardrail_siem/records:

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
      # Branch here, after masking. A second pipeline on the receiver would see raw spans.
      exporters: [otlp_http/traces, guardrail_siem]
    traces/siem:
      receivers: [guardrail_siem]
      exporters: [otlp_http/siem]
    logs:
      receivers: [otlp]
      processors: [guardrail]
      exporters: [otlp_http/traces, guardrail_siem/records]
    logs/siem:
      receivers: [guardrail_siem/records]
      exporters: [otlp_http/siem]
