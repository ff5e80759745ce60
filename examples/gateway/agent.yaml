# Runs beside the application. It masks first, so that no raw secret reaches Kafka.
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
    masking:
      # Kafka refuses a record over 1 MB, and a record holds all that a request has of one trace.
      content:
        max_bytes: 65536

exporters:
  kafka:
    brokers: ${env:KAFKA_BROKERS:-[localhost:9092]}
    traces:
      topic: ${env:KAFKA_TOPIC:-spans}
    # All the spans of a trace reach one partition, and so one gateway.
    partition_traces_by_id: true
    producer:
      required_acks: all
      compression: zstd
    # The application is answered only once Kafka has the spans, and retries if it has not.
    sending_queue:
      enabled: false
    retry_on_failure:
      enabled: false

extensions:
  health_check:
    endpoint: ${env:HEALTH_ENDPOINT:-localhost:13133}

service:
  extensions: [health_check]
  pipelines:
    traces:
      receivers: [otlp]
      processors: [memory_limiter, guardrail]
      exporters: [kafka]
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
