package guardrailprocessor

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/policy"
)

// Config holds the processor's settings. Start from the factory's default configuration.
type Config config.Config

// Validate names each wrong setting, with its value and the choices.
func (c *Config) Validate() error {
	if err := (*config.Config)(c).Validate(); err != nil {
		return err
	}
	return policy.Validate((*config.Config)(c))
}
