# The image's first configuration, for a trial: its queues are in memory, and it takes any client. production.yaml is the other.
# It listens on every interface, and does not start without TRACES_URL and SIEM_URL.
receivers:
  otlp:
    protocols:
      grpc:
        endpoint: ${env:OTLP_GRPC_ENDPOINT:-0.0.0.0:4317}
      http:
        endpoint: ${env:OTLP_HTTP_ENDPOINT:-0.0.0.0:4318}

processors:
  memory_limiter:
    check_interval: 1s
    limit_percentage: 80
    spike_limit_percentage: 20
  guardrail:

connectors:
  guardrail_siem:
    format: ${env:SIEM_FORMAT:-ocsf}

exporters:
  otlp_http/traces:
    endpoint: ${env:TRACES_URL}
  otlp_http/logs:
    endpoint: ${env:LOGS_URL:-${env:TRACES_URL}}
  otlp_http/siem:
    endpoint: ${env:SIEM_URL}

extensions:
  health_check:
    endpoint: ${env:HEALTH_ENDPOINT:-0.0.0.0:13133}

service:
  extensions: [health_check]
  pipelines:
    traces:
      receivers: [otlp]
      processors: [memory_limiter, guardrail]
      exporters: [otlp_http/traces, guardrail_siem]
    logs:
      receivers: [otlp]
      processors: [memory_limiter, guardrail]
      exporters: [otlp_http/logs, guardrail_siem]
    logs/siem:
      receivers: [guardrail_siem]
      exporters: [otlp_http/siem]
  telemetry:
    metrics:
      readers:
        - pull:
            exporter:
              prometheus:
                host: ${env:METRICS_HOST:-0.0.0.0}
                port: ${env:METRICS_PORT:-8888}
                # Keep the names that the metrics have when no reader is configured.
                without_type_suffix: true
                without_units: true
                without_scope_info: true
