package dialect

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

func TestCategoryOf(t *testing.T) {
	for name, want := range map[string]decision.Category{
		"Prompt Injection Guardrail": decision.PromptInjection,
		"DetectJailbreak":            decision.Jailbreak,
		"DetectPII":                  decision.PII,
		"PIIFilter":                  decision.PII,
		"creditCard":                 decision.PII,
		"guardrails/secrets_present": decision.Secret,
		"sensitive_topic":            decision.Topic,
		"SELF_HARM":                  decision.Moderation,
		"sql-injection":              decision.Other,
		"pharmacy rail":              "",
		"whatever\xff":               "",
		"":                           "",
	} {
		assert.Equal(t, want, CategoryOf(name), name)
	}
	assert.Equal(t, decision.Topic, CategoryOf("check", "topic", "pii"))
}
