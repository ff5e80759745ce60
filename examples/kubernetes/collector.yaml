# For the OpenTelemetry Operator. Build the image from the Dockerfile, push it, and set image and the two URLs.
apiVersion: opentelemetry.io/v1beta1
kind: OpenTelemetryCollector
metadata:
  name: guardrail
spec:
  mode: deployment
  replicas: 2
  image: registry.example.com/otelcol-guardrail:0.1.0
  env:
    - name: TRACES_URL
      value: http://traces.example.com:4318
    - name: SIEM_URL
      value: http://siem.example.com:4318
  resources:
    requests: {cpu: 500m, memory: 512Mi}
    limits: {memory: 1Gi}
  securityContext:
    runAsNonRoot: true
    readOnlyRootFilesystem: true
    allowPrivilegeEscalation: false
    capabilities:
      drop: [ALL]
  config:
    receivers:
      otlp:
        protocols:
          # The Operator reads the ports from here to make the Service, so they are literal.
          grpc:
            endpoint: 0.0.0.0:4317
          http:
            endpoint: 0.0.0.0:4318
    processors:
      memory_limiter:
        check_interval: 1s
        limit_percentage: 80
        spike_limit_percentage: 20
      guardrail: {}
    connectors:
      guardrail_siem: {}
    exporters:
      otlp_http/traces:
        endpoint: ${env:TRACES_URL}
      otlp_http/siem:
        endpoint: ${env:SIEM_URL}
    extensions:
      health_check:
        endpoint: 0.0.0.0:13133
    service:
      extensions: [health_check]
      pipelines:
        traces:
          receivers: [otlp]
          processors: [memory_limiter, guardrail]
          exporters: [otlp_http/traces, guardrail_siem]
        logs/siem:
          receivers: [guardrail_siem]
          exporters: [otlp_http/siem]
