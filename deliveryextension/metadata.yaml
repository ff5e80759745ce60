type: guardrail_delivery
display_name: Guardrail Delivery Extension

status:
  class: extension
  stability:
    alpha: [extension]
  disable_codecov_badge: true

attributes:
  status:
    description: The HTTP status of the SIEM's answer, or 0 if none came.
    type: int

telemetry:
  metrics:
    extension_guardrail_delivery_failed_attempts:
      enabled: true
      stability: alpha
      description: Attempts after which events were left to be sent again.
      unit: "{attempt}"
      sum: {value_type: int, monotonic: true}
      attributes: [status]
    extension_guardrail_delivery_refused_events:
      enabled: true
      stability: alpha
      description: Events that the SIEM refused for good, and that were kept in a file.
      unit: "{event}"
      sum: {value_type: int, monotonic: true}

tests:
  # Starting makes the directory. extension_test.go starts and stops it in a temporary one.
  skip_lifecycle: true
