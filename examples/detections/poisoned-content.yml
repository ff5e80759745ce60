title: Prompt Injection in Content That an Agent Fetched
id: 8be95638-f8a0-4cbb-b551-90b4419bdee1
status: experimental
description: >-
  A guardrail found an injection in a tool's result or in retrieved context. The user did not write it, so look
  for the page or document that holds it.
logsource:
  product: otel_guardrail
  service: verdict
detection:
  selection:
    labels.decision: [deny, mask, warn]
    rule.category: [prompt_injection, jailbreak]
    labels.stage: [context, tool_result]
  condition: selection
falsepositives:
  - An article about prompt injection
level: high
