type: guardrail
display_name: Guardrail Processor

status:
  class: processor
  stability:
    alpha: [traces, logs]
  disable_codecov_badge: true

attributes:
  category:
    description: The value of guardrail.category, empty on an allow.
    type: string
  decision:
    description: The value of guardrail.decision.
    type: string
  emitter:
    description: The dialect that read the verdict, or the emitter that a rule names.
    type: string
  stage:
    description: The value of guardrail.stage, empty when unknown.
    type: string
  type:
    description: The name of the detector or pattern.
    type: string

telemetry:
  metrics:
    processor_guardrail_decisions:
      enabled: true
      stability: alpha
      description: Verdicts written. A span that an earlier guardrail processor marked is not counted again.
      unit: "{verdict}"
      sum: {value_type: int, monotonic: true}
      attributes: [category, decision, emitter, stage]
    processor_guardrail_findings:
      enabled: true
      stability: alpha
      description: Secrets and personal data replaced.
      unit: "{finding}"
      sum: {value_type: int, monotonic: true}
      attributes: [type]
    processor_guardrail_rule_errors:
      enabled: true
      stability: alpha
      description: Evaluations of a rule's condition or reason that failed.
      unit: "{error}"
      sum: {value_type: int, monotonic: true}
      attributes: [emitter]
    processor_guardrail_unknown_verdicts:
      enabled: true
      stability: alpha
      description: Verdicts with a value that the emitter's dialect does not know.
      unit: "{verdict}"
      sum: {value_type: int, monotonic: true}
      attributes: [emitter]
