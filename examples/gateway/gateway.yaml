# Reads the agents' topic twice, in two consumer groups. Sampling holds traces in memory after their
# offsets are marked, so the SIEM has a branch of its own, and neither's outage stalls the other.
receivers:
  kafka/siem:
    group_id: guardrail-siem
    brokers: &brokers ${env:KAFKA_BROKERS:-[localhost:9092]}
    traces: &topic
      topics: ["${env:KAFKA_TOPIC:-spans}"]
    initial_offset: earliest
    # An offset is marked only after the SIEM has accepted the record's denials.
    message_marking:
      after: true
      on_error: false
      on_permanent_error: false
    error_backoff: &retry_forever
      enabled: true
      initial_interval: 1s
      max_interval: 30s
      multiplier: 1.5
      max_elapsed_time: 0
  kafka/traces:
    group_id: guardrail-traces
    brokers: *brokers
    traces: *topic
    initial_offset: earliest
    # When memory_limiter refuses a record, wait for it. Skip only one that can never be read.
    message_marking:
      after: true
      on_permanent_error: true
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

connectors:
  guardrail_siem:

exporters:
  otlp_http/traces:
    endpoint: ${env:TRACES_URL:-http://localhost:14318}
  otlp_http/siem:
    endpoint: ${env:SIEM_URL:-http://localhost:24318}
    # Kafka is the queue, and the receiver retries. A queue here would accept events that a crash then loses.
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
    # Nothing that buffers belongs in these two: no batch, groupbytrace or tail_sampling.
    traces/siem:
      receivers: [kafka/siem]
      exporters: [guardrail_siem]
    logs/siem:
      receivers: [guardrail_siem]
      exporters: [otlp_http/siem]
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
