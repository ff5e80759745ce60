# Needs no backend: masked traces and logs, and an OCSF event for each denial, go to files as OTLP/JSON lines.
# Each start replaces the files.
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

exporters:
  file/traces:
    path: ${env:OUTPUT_DIR:-output}/traces.jsonl
    create_directory: true
  file/logs:
    path: ${env:OUTPUT_DIR:-output}/logs.jsonl
    create_directory: true
  file/siem:
    path: ${env:OUTPUT_DIR:-output}/siem.jsonl
    create_directory: true

service:
  pipelines:
    traces:
      receivers: [otlp]
      processors: [guardrail]
      exporters: [file/traces, guardrail_siem]
    logs:
      receivers: [otlp]
      processors: [guardrail]
      exporters: [file/logs, guardrail_siem]
    logs/siem:
      receivers: [guardrail_siem]
      exporters: [file/siem]
