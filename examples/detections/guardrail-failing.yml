title: Failed Guardrail Check
id: 27117980-b47e-4a25-a395-6a60e91ac471
name: guardrail_failing_event
status: experimental
logsource:
  product: otel_guardrail
  service: verdict
detection:
  selection:
    labels.decision: error
  condition: selection
level: informational
---
title: Guardrail Keeps Failing
id: 4b70b1c2-2f58-470d-898b-c8ccaeff1b5b
status: experimental
description: >-
  One service's guardrail failed five times within five minutes without a verdict, so requests may be passing
  unchecked. The connector must send the decision error.
correlation:
  type: event_count
  rules: [guardrail_failing_event]
  group-by: [service.name, event.provider]
  timespan: 5m
  condition:
    gte: 5
falsepositives:
  - Planned maintenance of the guardrail's provider
level: high
