# The image's second configuration: durable.yaml's queue on a volume, TLS, and a bearer token in and out.
# It does not start without TRACES_URL, SIEM_URL and the four files in /run/secrets/guardrail.
receivers:
  otlp:
    protocols:
      grpc:
        endpoint: ${env:OTLP_GRPC_ENDPOINT:-0.0.0.0:4317}
        tls: &tls
          cert_file: ${env:TLS_CERT_FILE:-/run/secrets/guardrail/tls.crt}
          key_file: ${env:TLS_KEY_FILE:-/run/secrets/guardrail/tls.key}
          reload_interval: 1h
        auth: &clients
          authenticator: bearertokenauth/clients
      http:
        endpoint: ${env:OTLP_HTTP_ENDPOINT:-0.0.0.0:4318}
        tls: *tls
        auth: *clients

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
  otlp_http/siem:
    endpoint: ${env:SIEM_URL}
    auth:
      authenticator: bearertokenauth/siem
    tls:
      # Without a file, the system's authorities are trusted.
      ca_file: ${env:SIEM_CA_FILE:-}
    # Without this, the exporter deletes a batch that is answered with 400, 401 or 403, among others.
    middlewares:
      - id: guardrail_delivery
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
    endpoint: ${env:TRACES_URL}
    tls: &backend_tls
      ca_file: ${env:TRACES_CA_FILE:-}
    # This queue refuses when it is full. If it waited, a backend's outage could hold up the events.
    sending_queue: &backend_queue
      storage: guardrail_delivery
      sizer: bytes
      queue_size: 1073741824
    retry_on_failure: &backend_retry
      max_elapsed_time: 0s
  otlp_http/logs:
    endpoint: ${env:LOGS_URL:-${env:TRACES_URL}}
    tls: *backend_tls
    sending_queue: *backend_queue
    retry_on_failure: *backend_retry

extensions:
  # The file holds a token on each line, so that a new one can be added before the old one goes.
  bearertokenauth/clients:
    filename: ${env:CLIENT_TOKEN_FILE:-/run/secrets/guardrail/client-token}
    # Without these two settings the collector would start although the file is missing.
    wait_for_token_file: true
    retry_on_failure: &wait_briefly
      enabled: true
      max_retries: 1
      interval: 1s
  bearertokenauth/siem:
    filename: ${env:SIEM_TOKEN_FILE:-/run/secrets/guardrail/siem-token}
    wait_for_token_file: true
    retry_on_failure: *wait_briefly
  file_storage:
    directory: ${env:QUEUE_DIR:-/var/lib/otelcol-guardrail}
    create_directory: true
    fsync: true
  guardrail_delivery:
    storage: file_storage
    directory: ${env:QUEUE_DIR:-/var/lib/otelcol-guardrail}/refused
  health_check:
    endpoint: ${env:HEALTH_ENDPOINT:-0.0.0.0:13133}

service:
  extensions: [bearertokenauth/clients, bearertokenauth/siem, file_storage, guardrail_delivery, health_check]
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
