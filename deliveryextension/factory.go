package deliveryextension

import (
	"context"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/extension"

	"github.com/otel-guardrail/guardrailprocessor/deliveryextension/internal/metadata"
)

// NewFactory returns the factory of the guardrail_delivery extension.
func NewFactory() extension.Factory {
	return extension.NewFactory(metadata.Type, defaultConfig, create, metadata.ExtensionStability)
}

func defaultConfig() component.Config {
	return &Config{Directory: "queue/refused"}
}

func create(_ context.Context, set extension.Settings, cfg component.Config) (extension.Extension, error) {
	telemetry, err := metadata.NewTelemetryBuilder(set.TelemetrySettings)
	if err != nil {
		return nil, err
	}
	return newDeliveryExtension(cfg.(*Config), newObserver(set.Logger, telemetry)), nil
}
