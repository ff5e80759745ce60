type: guardrail
display_name: Guardrail Processor

status:
  class: processor
  stability:
    alpha: [traces, logs, metrics]
  disable_codecov_badge: true

attributes:
  action:
    description: Absent on findings that were replaced, and `counted` on those that the replacement `none` left.
    type: string
  category:
    description: The value of guardrail.category, empty on an allow.
    type: string
  decision:
    description: The value of guardrail.decision.
    type: string
  emitter:
    description: The dialect that read the verdict, the emitter that a rule names, or `policy` for a policy's condition.
    type: string
  policy:
    description: The name of the policy that applied, or `default`. Absent where no policies are set.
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
      attributes: [category, decision, emitter, policy, stage]
    processor_guardrail_findings:
      enabled: true
      stability: alpha
      description: Secrets and personal data replaced, or only counted.
      unit: "{finding}"
      sum: {value_type: int, monotonic: true}
      attributes: [action, policy, type]
    processor_guardrail_reader_failures:
      enabled: true
      stability: alpha
      description: Spans and log records on which an emitter's reader failed, so that its verdict was lost.
      unit: "{failure}"
      sum: {value_type: int, monotonic: true}
      attributes: [emitter, policy]
    processor_guardrail_rule_errors:
      enabled: true
      stability: alpha
      description: Evaluations of a rule's condition or reason, or of a policy's condition, that failed.
      unit: "{error}"
      sum: {value_type: int, monotonic: true}
      attributes: [emitter, policy]
    processor_guardrail_unknown_verdicts:
      enabled: true
      stability: alpha
      description: Verdicts with a value that the emitter's dialect does not know.
      unit: "{verdict}"
      sum: {value_type: int, monotonic: true}
      attributes: [emitter, policy]
