title: Denied Tool Call
id: 7e8092ec-8c25-4d57-9ea9-7d0bd0c22d79
name: denied_tool_retried_event
status: experimental
logsource:
  product: otel_guardrail
  service: verdict
detection:
  selection:
    labels.decision: deny
    labels.stage: tool_call
  condition: selection
level: informational
---
title: Denied Tool Tried Again
id: e781048d-deb6-4c8c-a0ab-71355fee7d32
status: experimental
description: >-
  One tool was denied twice in one session within five minutes, as when an agent tries to get around a policy.
correlation:
  type: event_count
  rules: [denied_tool_retried_event]
  group-by: [labels.session_id, gen_ai.tool.name]
  timespan: 5m
  condition:
    gte: 2
falsepositives:
  - A client that retries after every error
level: medium
