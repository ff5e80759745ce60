type: guardrail_siem
display_name: Guardrail SIEM Connector

status:
  class: connector
  stability:
    alpha: [traces_to_traces, traces_to_logs, logs_to_logs]
  disable_codecov_badge: true

attributes:
  decision:
    description: The value of guardrail.decision.
    type: string
    enum: [allow, approval, deny, error, mask, warn]
  format:
    description: The format of the event, or span in a traces pipeline.
    type: string
    enum: [cef, ecs, ocsf, span]

telemetry:
  metrics:
    connector_guardrail_siem_events:
      enabled: true
      stability: alpha
      description: Events and spans that the next pipeline accepted. One that a client resends is counted again.
      unit: "{event}"
      sum: {value_type: int, monotonic: true}
      attributes: [decision, format]
