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
