package host

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"go.opentelemetry.io/collector/confmap"
	"go.opentelemetry.io/collector/confmap/provider/fileprovider"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/input"
)

// fileProvider reads the files named by --config in any encoding that input can have.
// It leaves ${file:...} to the collector's provider, since a key must keep its bytes.
type fileProvider struct {
	confmap.Provider
	configs []string
}

func newFileProviderFactory(configs []string) confmap.ProviderFactory {
	return confmap.NewProviderFactory(func(settings confmap.ProviderSettings) confmap.Provider {
		return fileProvider{fileprovider.NewFactory().Create(settings), configs}
	})
}

func (p fileProvider) Retrieve(ctx context.Context, uri string, watcher confmap.WatcherFunc) (*confmap.Retrieved, error) {
	path := strings.TrimPrefix(uri, p.Scheme()+":")
	if !slices.Contains(p.configs, path) && !slices.Contains(p.configs, uri) {
		return p.Provider.Retrieve(ctx, uri, watcher)
	}
	retrieved, err := retrieveProcessors(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, input.WithoutPath(err))
	}
	return retrieved, nil
}

// retrieveProcessors leaves out the other sections, which often refer to secrets that only the real host has.
func retrieveProcessors(path string) (*confmap.Retrieved, error) {
	text, err := input.ReadText(path)
	if err != nil {
		return nil, err
	}
	if len(bytes.TrimSpace(text)) == 0 {
		return nil, input.ErrEmpty
	}
	whole, err := confmap.NewRetrievedFromYAML(text)
	if err != nil {
		return nil, err
	}
	conf, err := whole.AsConf()
	if err != nil {
		return nil, explainYAMLError(err)
	}
	sections := conf.ToStringMap()
	maps.DeleteFunc(sections, func(name string, _ any) bool { return name != processorsKey })
	return confmap.NewRetrieved(sections)
}

// explainYAMLError takes the parser's error, which has the line, out of confmap's two wrappers.
func explainYAMLError(err error) error {
	cause := errors.Unwrap(errors.Unwrap(err))
	switch {
	case cause == nil:
		return errors.New("not a collector configuration, which is a YAML map")
	case strings.Contains(cause.Error(), "cannot start any token"):
		return fmt.Errorf("%w, such as a tab or a Markdown fence", cause)
	}
	return cause
}
