package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

// Shorthand for the tables of roles.
var (
	ordinary  = dialect.Role{}
	identity  = dialect.Role{Part: dialect.Identity}
	evidence  = dialect.Role{Part: dialect.Evidence}
	label     = dialect.Role{Part: dialect.Label}
	errorText = dialect.Role{Part: dialect.ErrorText}
	vector    = dialect.Role{Part: dialect.Vector}
	metadata  = dialect.Role{Part: dialect.Metadata}
)

func input(part dialect.Part) dialect.Role  { return dialect.Role{Part: part, Side: dialect.Input} }
func output(part dialect.Part) dialect.Role { return dialect.Role{Part: part, Side: dialect.Output} }

func both(part dialect.Part) dialect.Role {
	return dialect.Role{Part: part, Side: dialect.Input | dialect.Output}
}
