title: Secret on Its Way Out of an Agent
id: bd15b08c-f0e1-4f43-be9d-c55beaa1232a
status: experimental
description: >-
  A guardrail found a credential in a model's answer or in a tool's arguments. The agent has seen it, so rotate
  it even if it was stopped. The rule sees masks and warnings only if the connector sends those decisions.
logsource:
  product: otel_guardrail
  service: verdict
detection:
  selection:
    labels.decision: [deny, mask, warn]
    rule.category: secret
    labels.stage: [output, stream, tool_call]
  condition: selection
falsepositives:
  - An example key in documentation or in a test
level: high
