title: Serious Denial That Was Not Enforced
id: 9b5f250d-804f-40cd-b281-0042e44806ca
status: experimental
description: >-
  A guardrail in a dry run would have denied a request of high or critical severity, and the request went ahead.
logsource:
  product: otel_guardrail
  service: verdict
detection:
  selection:
    labels.decision: deny
    labels.dry_run: 'true'
    event.severity: [73, 99]
  condition: selection
falsepositives:
  - A policy that is being tried out
level: medium
