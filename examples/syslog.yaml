# Every span and log record goes to the trace backend, masked. Each denial goes to a syslog server as one CEF line.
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
    format: cef

exporters:
  otlp_http/traces:
    endpoint: ${env:TRACES_URL:-http://localhost:14318}
  syslog:
    endpoint: ${env:SYSLOG_HOST:-localhost}
    port: ${env:SYSLOG_PORT:-6514}
    network: tcp
    protocol: rfc5424
    enable_octet_counting: true
    tls:
      # True is for a relay on this host that does not speak TLS.
      insecure: ${env:SYSLOG_PLAINTEXT:-false}
    # This exporter has no queue by default, so every client would wait while the server is down.
    # The queue is in memory; durable.yaml shows one on disk.
    sending_queue:
      enabled: true

service:
  pipelines:
    traces:
      receivers: [otlp]
      processors: [guardrail]
      exporters: [otlp_http/traces, guardrail_siem]
    logs:
      receivers: [otlp]
      processors: [guardrail]
      exporters: [otlp_http/traces, guardrail_siem]
    logs/siem:
      receivers: [guardrail_siem]
      exporters: [syslog]
