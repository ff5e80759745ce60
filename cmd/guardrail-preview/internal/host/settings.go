package host

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/confmap"
	"go.opentelemetry.io/collector/confmap/provider/envprovider"
	"go.opentelemetry.io/collector/confmap/provider/yamlprovider"
	"go.uber.org/zap"

	"github.com/otel-guardrail/guardrailprocessor"
)

const processorsKey = "processors"

// Source says where the settings are. The zero Source stands for the defaults.
type Source struct {
	Configs []string
	// Processor is the id to run, if there are several.
	Processor string
}

// loadSettings returns the chosen processor's settings, read and validated as a collector does it.
func loadSettings(ctx context.Context, source Source, logger *zap.Logger) (*guardrailprocessor.Config, error) {
	factory := guardrailprocessor.NewFactory()
	settings := factory.CreateDefaultConfig().(*guardrailprocessor.Config)
	if len(source.Configs) == 0 {
		return settings, nil
	}
	processors, err := resolveProcessors(ctx, source.Configs, logger)
	if err != nil {
		return nil, fmt.Errorf("--config: %w", err)
	}
	id, err := chooseProcessor(processors, factory.Type(), source.Processor)
	if err != nil {
		return nil, err
	}
	section, err := processors.Sub(id)
	if err == nil {
		err = section.Unmarshal(settings)
	}
	if err == nil {
		err = confmap.Validate(settings)
	}
	if err != nil {
		return nil, fmt.Errorf("%s::%s: %w", processorsKey, id, err)
	}
	return settings, nil
}

func resolveProcessors(ctx context.Context, locations []string, logger *zap.Logger) (*confmap.Conf, error) {
	resolver, err := confmap.NewResolver(confmap.ResolverSettings{
		URIs:              locations,
		ProviderFactories: []confmap.ProviderFactory{newFileProviderFactory(locations), envprovider.NewFactory(), yamlprovider.NewFactory()},
		ProviderSettings:  confmap.ProviderSettings{Logger: logger},
		DefaultScheme:     "env",
	})
	if err != nil {
		return nil, err
	}
	conf, err := resolver.Resolve(ctx)
	if err = errors.Join(err, resolver.Shutdown(ctx)); err != nil {
		return nil, err
	}
	return conf.Sub(processorsKey)
}

func chooseProcessor(processors *confmap.Conf, kind component.Type, wanted string) (string, error) {
	ids := slices.DeleteFunc(slices.Sorted(maps.Keys(processors.ToStringMap())), func(id string) bool {
		name, _, _ := strings.Cut(id, "/")
		return strings.TrimSpace(name) != kind.String()
	})
	choices := strings.Join(ids, ", ")
	switch {
	case len(ids) == 0:
		return "", fmt.Errorf("the configuration has no %q under %q; leave out --config to try the default policy", kind, processorsKey)
	case slices.Contains(ids, wanted):
		return wanted, nil
	case wanted != "":
		return "", fmt.Errorf("--processor: %q is not one of %s", wanted, choices)
	case len(ids) > 1:
		return "", fmt.Errorf("the configuration has several %s processors; choose one with --processor: %s", kind, choices)
	}
	return ids[0], nil
}
