package siemconnector

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/siem"
)

// Config holds the connector's settings. Both are optional.
type Config struct {
	// Decisions lists the values of guardrail.decision to pass on. The default is deny alone.
	Decisions []string `mapstructure:"decisions"`
	// Format is that of the events in a logs pipeline: ocsf (the default), ecs or cef.
	Format string `mapstructure:"format"`

	// Prevents unkeyed literals, so that a setting can be added.
	_ struct{}
}

// Validate names each wrong setting, with its value and the choices.
func (c *Config) Validate() error {
	var errs []error
	if len(c.Decisions) == 0 {
		errs = append(errs, fmt.Errorf("decisions: [] is empty; choose at least one of %s", join(decision.Decisions)))
	}
	for i, name := range c.Decisions {
		errs = append(errs, oneOf(fmt.Sprintf("decisions[%d]", i), name, decision.Decisions))
	}
	return errors.Join(append(errs, oneOf("format", c.Format, siem.Formats))...)
}

func oneOf[T ~string](key, value string, choices []T) error {
	if slices.Contains(choices, T(value)) {
		return nil
	}
	return fmt.Errorf("%s: %q is not one of %s", key, value, join(choices))
}

func join[T ~string](choices []T) string {
	names := make([]string, len(choices))
	for i, choice := range choices {
		names[i] = string(choice)
	}
	return strings.Join(names, ", ")
}
