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
      # Kafka refuses a record over 1 MB, and a span cannot be split.
      content:
        max_bytes: 65536

connectors:
  # Events are made here and have a topic of their own, so that no span is too large for its denial to be reported.
  guardrail_siem:
    format: ${env:SIEM_FORMAT:-ocsf}

exporters:
  kafka:
    brokers: &brokers ${env:KAFKA_BROKERS:-[localhost:9092]}
    traces:
      topic: ${env:KAFKA_TOPIC:-spans}
    logs:
      topic: ${env:KAFKA_LOGS_TOPIC:-logs}
    # All the spans of a trace reach one partition, and so one gateway.
    partition_traces_by_id: true
    producer: &producer
      required_acks: all
      compression: zstd
    sending_queue:
      # The application is answered only once Kafka has its request, and retries if it has not.
      wait_for_result: true
      # This splits a request that would not fit a record, and never waits to join two.
      batch:
        sizer: bytes
        min_size: 0
        max_size: 900000
    retry_on_failure:
      enabled: false
  kafka/siem:
    brokers: *brokers
    logs:
      topic: ${env:KAFKA_EVENTS_TOPIC:-guardrail-events}
    producer: *producer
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
      exporters: [kafka, guardrail_siem]
    logs:
      receivers: [otlp]
      processors: [memory_limiter, guardrail]
      exporters: [kafka, guardrail_siem]
    logs/siem:
      receivers: [guardrail_siem]
      exporters: [kafka/siem]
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
