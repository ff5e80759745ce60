package processor

import (
	"slices"

	"go.uber.org/zap"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/emitter"
	"github.com/otel-guardrail/guardrailprocessor/internal/policy"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// logPolicies says in a line for each policy what is in force, since the environment can change it unseen.
func logPolicies(logger *zap.Logger, settings *config.Config, policies *policy.Set) {
	var ignored []string
	for _, p := range policies.Policies {
		ignored = append(ignored, p.Resolved.Ignored...)
	}
	slices.Sort(ignored)
	for _, variable := range slices.Compact(ignored) {
		logger.Warn("Ignoring an environment variable whose value is not understood", zap.String("variable", variable))
	}
	if settings.HasUnusedHMACKey() {
		logger.Warn("masking.hmac_key has no effect without the replacement hmac or the action hash")
	}
	// A warning that a policy inherits is given once.
	warned := map[string]bool{}
	for _, p := range policies.Policies {
		named := logger
		if len(settings.Policies) > 0 {
			named = logger.With(zap.String("policy", p.Name))
		}
		for _, warning := range p.Warnings(emitter.All) {
			if !warned[warning] {
				named.Warn(warning)
			}
			warned[warning] = warned[warning] || p.Position == 0
		}
		logPolicy(named, settings, p)
	}
}

func logPolicy(logger *zap.Logger, settings *config.Config, p *policy.Policy) {
	masking, resolved := &p.Settings, &p.Resolved
	logger.Info("Guardrail policy",
		zap.String("scope", masking.Scope),
		zap.String("content", string(resolved.Content.Action)), zap.Int("content_max_bytes", resolved.Content.MaxBytes),
		zap.String("evidence", string(resolved.Evidence.Action)), zap.Int("evidence_max_bytes", resolved.Evidence.MaxBytes),
		zap.String("unknown", string(masking.Unknown.Action)),
		zap.Strings("hide", resolved.Hidden), zap.Int("base64_image_max_length", resolved.ImageMaxLength),
		zap.String("replacement", masking.Replacement), zap.Int("replacements", len(masking.Replacements)),
		zap.Strings("detectors_enabled", masking.Detectors.Enable), zap.Strings("detectors_disabled", masking.Detectors.Disable),
		zap.Int("patterns", len(masking.Patterns)), zap.Int("allow", len(masking.Allow)), zap.Int("keys", len(masking.Keys)),
		zap.Int("rules", len(settings.Rules)),
		zap.String("status_deny", settings.Status.Deny), zap.String("status_pass", settings.Status.Pass),
		zap.Strings("from_environment", resolved.FromEnvironment),
		zap.String("kernel", scan.Kernel()))
}
