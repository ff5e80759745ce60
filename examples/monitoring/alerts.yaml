# Prometheus rules over the collector's own metrics. The thresholds are starting points.
groups:
  - name: guardrail
    rules:
      # The floor of one denial in ten seconds also stands in for an emitter that had none before.
      - alert: GuardrailDenialSurge
        expr: |
          sum by (emitter) (rate(otelcol_processor_guardrail_decisions{decision="deny"}[5m])) > 0.1
          unless
          sum by (emitter) (rate(otelcol_processor_guardrail_decisions{decision="deny"}[5m]))
            <= 3 * sum by (emitter) (rate(otelcol_processor_guardrail_decisions{decision="deny"}[1h] offset 15m))
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.emitter }} denies over three times as often as in the hour before."

      - alert: GuardrailFailing
        expr: |
          sum by (emitter) (rate(otelcol_processor_guardrail_decisions{decision="error"}[5m]))
            / sum by (emitter) (rate(otelcol_processor_guardrail_decisions[5m])) > 0.05
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "Over 5% of the checks by {{ $labels.emitter }} fail without a verdict."

      # A counter appears with its first count, which increase() does not see: hence the second half.
      - alert: GuardrailUnknownVerdicts
        expr: |
          sum by (emitter) (
            increase(otelcol_processor_guardrail_unknown_verdicts[15m]) > 0
            or
            (otelcol_processor_guardrail_unknown_verdicts unless otelcol_processor_guardrail_unknown_verdicts offset 15m)
          )
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.emitter }} sends a verdict that the processor does not know, so denials may be missed."

      - alert: GuardrailReaderFailing
        expr: |
          sum by (emitter) (
            increase(otelcol_processor_guardrail_reader_failures[15m]) > 0
            or
            (otelcol_processor_guardrail_reader_failures unless otelcol_processor_guardrail_reader_failures offset 15m)
          )
        labels:
          severity: critical
        annotations:
          summary: "The processor failed to read a span of {{ $labels.emitter }}, so a denial may be missed."

      - alert: GuardrailSIEMQueueFilling
        expr: |
          max by (instance, exporter) (
            otelcol_exporter_queue_size{exporter=~".*siem.*"} / otelcol_exporter_queue_capacity{exporter=~".*siem.*"}
          ) > 0.5
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "The queue of {{ $labels.exporter }} on {{ $labels.instance }} is over half full."

      # A queue of 1 GiB takes long to fill, so an expired token would otherwise go unnoticed for days.
      - alert: GuardrailSIEMFailing
        expr: sum by (instance, status) (increase(otelcol_extension_guardrail_delivery_failed_attempts[3m])) > 0
        for: 10m
        labels:
          severity: critical
        annotations:
          summary: "Events on {{ $labels.instance }} have been waiting for 10 minutes. The SIEM's status is {{ $labels.status }}."

      - alert: GuardrailEventsRefused
        expr: sum by (instance) (increase(otelcol_extension_guardrail_delivery_refused_events[15m])) > 0
        labels:
          severity: critical
        annotations:
          summary: "The SIEM refused events for good. They are kept on {{ $labels.instance }}, for guardrail-resend."
