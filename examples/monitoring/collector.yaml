# A collector to watch: a health check, its own metrics on port 8888, and metrics derived from verdicts on 8889.
receivers:
  otlp:
    protocols:
      grpc:
        endpoint: ${env:OTLP_GRPC_ENDPOINT:-localhost:4317}
      http:
        endpoint: ${env:OTLP_HTTP_ENDPOINT:-localhost:4318}

processors:
  memory_limiter:
    check_interval: 1s
    limit_percentage: 80
    spike_limit_percentage: 20
  guardrail:
  filter/verdicts:
    trace_conditions:
      - span.attributes["guardrail.schema_version"] == nil or span.attributes["guardrail.repeat"] == true
    log_conditions:
      - log.attributes["guardrail.schema_version"] == nil or log.attributes["guardrail.repeat"] == true
  # count dates each delta by its spans, and the Prometheus exporter adds a delta to its total only if
  # it starts when the last one ended. With one fixed time for both ends, every delta is added.
  transform/add_up:
    metric_statements:
      - set(datapoint.start_time_unix_nano, 0)
      - set(datapoint.time_unix_nano, 0)
  # Hands the deltas over one batch at a time, since concurrent additions would overwrite each other.
  batch/add_up:

connectors:
  guardrail_siem:
  forward/verdicts:
  count:
    spans:
      guardrail.requests:
        description: Checks that gave a verdict or failed.
        attributes: &by_emitter_and_stage
          - key: guardrail.emitter
          - key: guardrail.stage
            default_value: unknown
      guardrail.requests.blocked:
        description: Denials that were enforced.
        conditions:
          - span.attributes["guardrail.decision"] == "deny" and span.attributes["guardrail.dry_run"] != true
        attributes: *by_emitter_and_stage
      guardrail.requests.errors:
        description: Checks that failed and gave no verdict.
        conditions:
          - span.attributes["guardrail.decision"] == "error"
        attributes: *by_emitter_and_stage
    logs:
      guardrail.requests:
        description: Checks that gave a verdict or failed.
        attributes: *by_emitter_and_stage
      guardrail.requests.blocked:
        description: Denials that were enforced.
        conditions:
          - log.attributes["guardrail.decision"] == "deny" and log.attributes["guardrail.dry_run"] != true
        attributes: *by_emitter_and_stage
      guardrail.requests.errors:
        description: Checks that failed and gave no verdict.
        conditions:
          - log.attributes["guardrail.decision"] == "error"
        attributes: *by_emitter_and_stage
  span_metrics:
    namespace: guardrail.check
    metrics_flush_interval: 15s
    histogram:
      unit: s
    dimensions:
      - name: guardrail.emitter
      - name: guardrail.stage
        default: unknown
    exclude_dimensions: [span.name, span.kind, status.code]

exporters:
  otlp_http/traces:
    endpoint: ${env:TRACES_URL:-http://localhost:14318}
  otlp_http/siem:
    endpoint: ${env:SIEM_URL:-http://localhost:24318}
    middlewares:
      - id: guardrail_delivery
  prometheus:
    endpoint: ${env:PROMETHEUS_ENDPOINT:-localhost:8889}
    # A count that is not added to for this long starts again from zero.
    metric_expiration: 24h

extensions:
  # The queues here are in memory. durable.yaml shows how to put them on disk.
  guardrail_delivery:
    directory: ${env:QUEUE_DIR:-queue}/refused
  health_check:
    endpoint: ${env:HEALTH_ENDPOINT:-localhost:13133}

service:
  extensions: [guardrail_delivery, health_check]
  pipelines:
    traces:
      receivers: [otlp]
      processors: [memory_limiter, guardrail]
      exporters: [otlp_http/traces, guardrail_siem, forward/verdicts]
    logs:
      receivers: [otlp]
      processors: [memory_limiter, guardrail]
      exporters: [otlp_http/traces, guardrail_siem, forward/verdicts]
    logs/siem:
      receivers: [guardrail_siem]
      exporters: [otlp_http/siem]
    traces/verdicts:
      receivers: [forward/verdicts]
      processors: [filter/verdicts]
      exporters: [count, span_metrics]
    logs/verdicts:
      receivers: [forward/verdicts]
      processors: [filter/verdicts]
      exporters: [count]
    metrics/counts:
      receivers: [count]
      processors: [transform/add_up, batch/add_up]
      exporters: [prometheus]
    metrics/durations:
      receivers: [span_metrics]
      exporters: [prometheus]
  telemetry:
    metrics:
      readers:
        - pull:
            exporter:
              prometheus:
                host: ${env:METRICS_HOST:-localhost}
                port: ${env:METRICS_PORT:-8888}
                # Keep the names that the metrics have when no reader is configured.
                without_type_suffix: true
                without_units: true
                without_scope_info: true
