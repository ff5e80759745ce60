// Package logonly gives the demo's collector a log and no other telemetry of its own.
// The standard factory brings in the AWS and Kubernetes clients, some 200 packages to download and compile.
package logonly

import (
	"context"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/confmap"
	"go.opentelemetry.io/collector/service/telemetry"
	"go.uber.org/zap"
)

// NewFactory is what ocb's generated code calls.
func NewFactory() telemetry.Factory {
	return telemetry.NewFactory(func() component.Config { return &config{} }, telemetry.WithCreateLogger(createLogger))
}

type config struct{}

// Unmarshal accepts any service::telemetry section, so that the same files run on a standard collector.
func (*config) Unmarshal(*confmap.Conf) error { return nil }

func createLogger(context.Context, telemetry.LoggerSettings, component.Config) (*zap.Logger, component.ShutdownFunc, error) {
	logger, err := zap.NewProduction()
	return logger, nil, err
}
