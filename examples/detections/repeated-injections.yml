title: Denied Prompt Injection
id: afc4c903-7c97-4171-8739-82991577d89a
name: repeated_injections_event
status: experimental
logsource:
  product: otel_guardrail
  service: verdict
detection:
  selection:
    labels.decision: deny
    rule.category: [prompt_injection, jailbreak]
  condition: selection
level: informational
---
title: Repeated Prompt Injections by One User
id: dd7bc344-8411-41ec-86af-407d6c28799a
status: experimental
description: >-
  One user was denied three times within ten minutes for a prompt injection or a jailbreak.
correlation:
  type: event_count
  rules: [repeated_injections_event]
  group-by: [user.id]
  timespan: 10m
  condition:
    gte: 3
falsepositives:
  - An authorised test of the guardrails
level: high
