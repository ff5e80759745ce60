# durable.yaml with OpenSearch as the SIEM. Run setup.sh once before the first event.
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
    format: ${env:SIEM_FORMAT:-ecs}
    # Some rules in examples/detections also need error, mask or warn.
    decisions: ${env:SIEM_DECISIONS:-[deny]}

exporters:
  opensearch/siem:
    http:
      # With a login, this is https://user:password@host:9200.
      endpoint: ${env:OPENSEARCH_URL:-http://localhost:9200}
      tls:
        ca_file: ${env:SIEM_CA_FILE:-}
      # Without this, the exporter deletes a batch whenever the server is down. Set no timeout beside it.
      middlewares:
        - id: guardrail_delivery
    # The index is guardrail-ecs or guardrail-ocsf, and each event's body is the document.
    logs_index: guardrail-%{guardrail.format}
    logs_index_fallback: ecs
    mapping:
      mode: bodymap
    sending_queue:
      storage: guardrail_delivery
      sizer: bytes
      queue_size: 1073741824
      # When the queue is full the client waits. With false it gets 503 at once.
      block_on_overflow: true
    retry_on_failure:
      initial_interval: 1s
      max_interval: 15s
      # Never give up: by default a batch is deleted after five minutes.
      max_elapsed_time: 0s
  otlp_http/traces:
    endpoint: ${env:TRACES_URL:-http://localhost:14318}
    # This queue refuses when it is full. If it waited, a trace backend's outage could hold up the events.
    sending_queue:
      storage: guardrail_delivery
      sizer: bytes
      queue_size: 1073741824
    retry_on_failure:
      max_elapsed_time: 0s

extensions:
  file_storage:
    # One folder for each collector, on a disk that outlives it.
    directory: ${env:QUEUE_DIR:-queue}
    create_directory: true
    fsync: true
  guardrail_delivery:
    storage: file_storage
    # Events that the SIEM refuses for good are kept here, for guardrail-resend.
    directory: ${env:QUEUE_DIR:-queue}/refused

service:
  extensions: [file_storage, guardrail_delivery]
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
      exporters: [opensearch/siem]
