# promtool test rules examples/monitoring/alerts_test.yaml
rule_files: [alerts.yaml]
evaluation_interval: 1m

tests:
  - name: a surge fires, and steady or rare denials do not
    interval: 1m
    input_series:
      - series: otelcol_processor_guardrail_decisions{decision="deny", emitter="forge"}
        values: 0+10x90 1000+100x20
      - series: otelcol_processor_guardrail_decisions{decision="deny", emitter="nemo"}
        values: 0+100x110
      - series: otelcol_processor_guardrail_decisions{decision="deny", emitter="aumos"}
        values: 0+0x90 1+1x20
      - series: otelcol_processor_guardrail_decisions{decision="deny", emitter="litellm"}
        values: _x90 100+100x20
    alert_rule_test:
      - alertname: GuardrailDenialSurge
        eval_time: 89m
      - alertname: GuardrailDenialSurge
        eval_time: 102m
        exp_alerts:
          - exp_labels: {emitter: forge, severity: warning}
            exp_annotations: {summary: forge denies over three times as often as in the hour before.}
          - exp_labels: {emitter: litellm, severity: warning}
            exp_annotations: {summary: litellm denies over three times as often as in the hour before.}

  - name: one failure in ten fires, and one in a hundred does not
    interval: 1m
    input_series:
      - series: otelcol_processor_guardrail_decisions{decision="allow", emitter="nemo"}
        values: 0+90x20
      - series: otelcol_processor_guardrail_decisions{decision="error", emitter="nemo"}
        values: 0+10x20
      - series: otelcol_processor_guardrail_decisions{decision="allow", emitter="forge"}
        values: 0+99x20
      - series: otelcol_processor_guardrail_decisions{decision="error", emitter="forge"}
        values: 0+1x20
    alert_rule_test:
      - alertname: GuardrailFailing
        eval_time: 15m
        exp_alerts:
          - exp_labels: {emitter: nemo, severity: critical}
            exp_annotations: {summary: Over 5% of the checks by nemo fail without a verdict.}

  - name: the first unknown verdict fires, clears, and the next fires again
    interval: 1m
    input_series:
      - series: otelcol_processor_guardrail_unknown_verdicts{emitter="forge"}
        values: _x20 1+0x40 2+0x10
    alert_rule_test:
      - alertname: GuardrailUnknownVerdicts
        eval_time: 22m
        exp_alerts: &unknown
          - exp_labels: {emitter: forge, severity: warning}
            exp_annotations:
              summary: forge sends a verdict that the processor does not know, so denials may be missed.
      - alertname: GuardrailUnknownVerdicts
        eval_time: 50m
      - alertname: GuardrailUnknownVerdicts
        eval_time: 65m
        exp_alerts: *unknown

  - name: a filling SIEM queue fires, and another exporter's does not
    interval: 1m
    input_series:
      - series: otelcol_exporter_queue_size{instance="a:8888", exporter="otlp_http/siem"}
        values: 0+50x20
      - series: otelcol_exporter_queue_capacity{instance="a:8888", exporter="otlp_http/siem"}
        values: 1000+0x20
      - series: otelcol_exporter_queue_size{instance="a:8888", exporter="otlp_http/traces"}
        values: 900+0x20
      - series: otelcol_exporter_queue_capacity{instance="a:8888", exporter="otlp_http/traces"}
        values: 1000+0x20
    alert_rule_test:
      - alertname: GuardrailSIEMQueueFilling
        eval_time: 10m
      - alertname: GuardrailSIEMQueueFilling
        eval_time: 18m
        exp_alerts:
          - exp_labels: {instance: "a:8888", exporter: otlp_http/siem, severity: critical}
            exp_annotations: {summary: "The queue of otlp_http/siem on a:8888 is over half full."}

  - name: a lasting outage fires, and a short one does not
    interval: 1m
    input_series:
      - series: otelcol_extension_guardrail_delivery_failed_attempts{instance="a:8888", status="401"}
        values: 1+4x20
      - series: otelcol_extension_guardrail_delivery_failed_attempts{instance="b:8888", status="503"}
        values: 1 5 9+0x18
    alert_rule_test:
      - alertname: GuardrailSIEMFailing
        eval_time: 12m
        exp_alerts:
          - exp_labels: {instance: "a:8888", status: "401", severity: critical}
            exp_annotations: {summary: "Events on a:8888 have been waiting for 10 minutes. The SIEM's status is 401."}

  - name: one refused event fires
    interval: 1m
    input_series:
      - series: otelcol_extension_guardrail_delivery_refused_events{instance="a:8888"}
        values: 0+0x5 1+0x30
    alert_rule_test:
      - alertname: GuardrailEventsRefused
        eval_time: 5m
      - alertname: GuardrailEventsRefused
        eval_time: 7m
        exp_alerts:
          - exp_labels: {instance: "a:8888", severity: critical}
            exp_annotations: {summary: "The SIEM refused events for good. They are kept on a:8888, for guardrail-resend."}

  - name: a reader's first failure fires
    interval: 1m
    input_series:
      - series: otelcol_processor_guardrail_reader_failures{emitter="forge"}
        values: _x5 1+0x30
    alert_rule_test:
      - alertname: GuardrailReaderFailing
        eval_time: 6m
        exp_alerts:
          - exp_labels: {emitter: forge, severity: critical}
            exp_annotations: {summary: "The processor failed to read a span of forge, so a denial may be missed."}
      - alertname: GuardrailReaderFailing
        eval_time: 30m
