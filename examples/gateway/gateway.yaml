# Reads the agents' three topics, each in a consumer group of its own, so that no destination's outage stalls another.
receivers:
  kafka/siem:
    group_id: guardrail-events
    brokers: &brokers ${env:KAFKA_BROKERS:-[localhost:9092]}
    logs:
      topics: ["${env:KAFKA_EVENTS_TOPIC:-guardrail-events}"]
    initial_offset: earliest
    # An offset is marked only after the pipeline has taken the record. Only one that can never be read is skipped.
    message_marking: &mark_after
      after: true
      on_error: false
      on_permanent_error: true
    error_backoff: &retry_forever
      enabled: true
      initial_interval: 1s
      max_interval: 30s
      multiplier: 1.5
      max_elapsed_time: 0
  kafka/traces:
    group_id: guardrail-traces
    brokers: *brokers
    traces:
      topics: ["${env:KAFKA_TOPIC:-spans}"]
    initial_offset: earliest
    message_marking: *mark_after
    error_backoff: *retry_forever
  kafka/logs:
    group_id: guardrail-logs
    brokers: *brokers
    logs:
      topics: ["${env:KAFKA_LOGS_TOPIC:-logs}"]
    initial_offset: earliest
    message_marking: *mark_after
    error_backoff: *retry_forever

processors:
  memory_limiter:
    check_interval: 1s
    limit_percentage: 80
    spike_limit_percentage: 20
  groupbytrace:
    wait_duration: 10s
    num_traces: 100000
  # On a whole trace, a verdict gets the user and session that another service's span holds.
  guardrail:
  tail_sampling:
    # Short, because groupbytrace has done the waiting.
    decision_wait: 1s
    num_traces: 100000
    decision_cache:
      sampled_cache_size: 500000
    policies:
      - name: denials
        type: string_attribute
        string_attribute:
          key: guardrail.decision
          values: [deny]
      - name: the-rest
        type: probabilistic
        probabilistic:
          sampling_percentage: ${env:SAMPLING_PERCENTAGE:-10}

exporters:
  otlp_http/traces:
    endpoint: ${env:TRACES_URL:-http://localhost:14318}
  otlp_http/logs:
    endpoint: ${env:LOGS_URL:-${env:TRACES_URL:-http://localhost:14318}}
  otlp_http/siem:
    endpoint: ${env:SIEM_URL:-http://localhost:24318}
    # Without this, an answer such as 401 would be final, and the receiver would skip the record.
    middlewares:
      - id: guardrail_delivery
    # Kafka is the queue, and the receiver retries. A queue here would accept events that a crash then loses.
    sending_queue:
      enabled: false
    retry_on_failure:
      enabled: false

extensions:
  guardrail_delivery:
    # Events that the SIEM refuses for good are kept here, so it must outlive the gateway.
    directory: ${env:QUEUE_DIR:-queue}/refused
  health_check:
    endpoint: ${env:HEALTH_ENDPOINT:-localhost:13133}

service:
  extensions: [guardrail_delivery, health_check]
  pipelines:
    # Nothing that buffers, such as batch, belongs in this pipeline.
    logs/siem:
      receivers: [kafka/siem]
      exporters: [otlp_http/siem]
    logs:
      receivers: [kafka/logs]
      processors: [memory_limiter]
      exporters: [otlp_http/logs]
    traces/sampled:
      receivers: [kafka/traces]
      processors: [memory_limiter, groupbytrace, guardrail, tail_sampling]
      exporters: [otlp_http/traces]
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
