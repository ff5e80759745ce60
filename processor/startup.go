package processor

import (
	"go.uber.org/zap"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// logPolicy says in one line what is in force, since the environment can change it unseen.
func logPolicy(logger *zap.Logger, settings *config.Config, policy *config.Policy) {
	for _, variable := range policy.Ignored {
		logger.Warn("Ignoring an environment variable whose value is not understood", zap.String("variable", variable))
	}
	masking := &settings.Masking
	logger.Info("Guardrail policy",
		zap.String("scope", masking.Scope),
		zap.String("content", string(policy.Content.Action)), zap.Int("content_max_bytes", policy.Content.MaxBytes),
		zap.String("evidence", string(policy.Evidence.Action)), zap.Int("evidence_max_bytes", policy.Evidence.MaxBytes),
		zap.Strings("hide", policy.Hidden), zap.Int("base64_image_max_length", policy.ImageMaxLength),
		zap.String("replacement", masking.Replacement),
		zap.Strings("detectors_enabled", masking.Detectors.Enable), zap.Strings("detectors_disabled", masking.Detectors.Disable),
		zap.Int("patterns", len(masking.Patterns)), zap.Int("allow", len(masking.Allow)), zap.Int("keys", len(masking.Keys)),
		zap.Int("rules", len(settings.Rules)),
		zap.String("status_deny", settings.Status.Deny), zap.String("status_pass", settings.Status.Pass),
		zap.Strings("from_environment", policy.FromEnvironment),
		zap.String("kernel", scan.Kernel()))
}
