# A request is acknowledged only once its spans and events are on disk, so a crash or an outage loses none.
# docs/siem.md says what this leaves out. Add no batch or groupbytrace processor: both acknowledge from memory.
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
    format: ocsf

exporters:
  otlp_http/siem:
    endpoint: ${env:SIEM_URL:-http://localhost:24318}
    sending_queue:
      storage: file_storage
      sizer: bytes
      queue_size: 1073741824
      # When the queue is full the client waits. With false it gets 503 at once.
      block_on_overflow: true
    retry_on_failure:
      # Never give up: by default a batch is deleted after five minutes.
      max_elapsed_time: 0s
  otlp_http/traces:
    endpoint: ${env:TRACES_URL:-http://localhost:14318}
    # This queue refuses when it is full. If it waited, a trace backend's outage could hold up the events.
    sending_queue:
      storage: file_storage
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

service:
  extensions: [file_storage]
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
      exporters: [otlp_http/siem]
