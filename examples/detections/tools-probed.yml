title: Denied Call of Any Tool
id: 37aeaacc-5f0b-4aa9-b166-77e9e26d5ab7
name: tools_probed_event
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
title: Several Denied Tools in One Session
id: b46423df-6f99-4b6c-86d1-eb33600a5825
status: experimental
description: >-
  Three different tools were denied in one session within ten minutes, as when a hijacked agent looks for one
  that works.
correlation:
  type: value_count
  rules: [tools_probed_event]
  group-by: [labels.session_id]
  timespan: 10m
  condition:
    field: gen_ai.tool.name
    gte: 3
falsepositives:
  - A new policy that is too strict
level: high
