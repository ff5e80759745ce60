package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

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

// afterUsualUser is for a library that knows the person no better than an application that says so itself.
func afterUsualUser(keys ...string) []string {
	return append([]string{decision.KeyUserID, "enduser.id", "user.name", "user.email", "user.hash", "enduser.pseudo.id"}, keys...)
}

// afterUsualSession is afterUsualUser for the session.
func afterUsualSession(keys ...string) []string {
	return append([]string{decision.KeySessionID}, keys...)
}
