package deliveryextension

import (
	"context"
	"errors"
	"fmt"
	"net/http"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/extension/extensioncapabilities"
	"go.opentelemetry.io/collector/extension/extensionmiddleware"
	"go.opentelemetry.io/collector/extension/xextension/storage"

	"github.com/otel-guardrail/guardrailprocessor/internal/delivery"
)

var (
	_ extensionmiddleware.HTTPClient        = (*deliveryExtension)(nil)
	_ extensioncapabilities.PipelineWatcher = (*deliveryExtension)(nil)
	_ storage.Extension                     = (*deliveryExtension)(nil)
)

type deliveryExtension struct {
	config   *Config
	observer observer
	storage  storage.Extension

	stopping <-chan struct{}
	stop     func()
}

func newDeliveryExtension(config *Config, o observer) *deliveryExtension {
	running, stop := context.WithCancel(context.Background())
	return &deliveryExtension{config: config, observer: o, stopping: running.Done(), stop: stop}
}

func (e *deliveryExtension) Start(ctx context.Context, host component.Host) error {
	if err := delivery.CheckDirectory(e.config.Directory); err != nil {
		return fmt.Errorf("directory: %q cannot take files: %w", e.config.Directory, err)
	}
	if id := e.config.Storage; id != nil {
		named, ok := host.GetExtensions()[*id].(storage.Extension)
		if _, ours := named.(*deliveryExtension); !ok || ours {
			return fmt.Errorf("storage: %q is not a storage extension in service::extensions, such as file_storage", id)
		}
		e.storage = named
	}
	e.observer.start(ctx)
	return nil
}

func (*deliveryExtension) Ready() error { return nil }

// NotReady comes before the exporters' shutdown, which waits for the requests that a transport holds.
func (e *deliveryExtension) NotReady() error {
	e.stop()
	return nil
}

func (e *deliveryExtension) Shutdown(context.Context) error { return e.NotReady() }

func (e *deliveryExtension) GetHTTPRoundTripper(context.Context) (extensionmiddleware.WrapHTTPRoundTripperFunc, error) {
	settings := delivery.Settings{Directory: e.config.Directory, Observer: e.observer, Stopping: e.stopping}
	return func(_ context.Context, next http.RoundTripper) (http.RoundTripper, error) {
		return delivery.NewTransport(next, settings), nil
	}, nil
}

// GetClient passes the exporter's own name on, so a queue is the same file with or without this extension.
func (e *deliveryExtension) GetClient(ctx context.Context, kind component.Kind, id component.ID, name string) (storage.Client, error) {
	if e.storage == nil {
		return nil, errors.New("guardrail_delivery is named as a queue's storage, so it needs a storage of its own, such as storage: file_storage")
	}
	client, err := e.storage.GetClient(ctx, kind, id, name)
	if err != nil {
		return nil, err
	}
	return &queueClient{Client: client}, nil
}
