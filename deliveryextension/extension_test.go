package deliveryextension

import (
	"context"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/component/componenttest"
	"go.opentelemetry.io/collector/extension"
	"go.opentelemetry.io/collector/extension/extensiontest"
	"go.opentelemetry.io/collector/extension/xextension/storage"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/sdk/metric/metricdata"
	"go.opentelemetry.io/otel/sdk/metric/metricdata/metricdatatest"
	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"
	"go.uber.org/zap/zaptest"

	"github.com/otel-guardrail/guardrailprocessor/deliveryextension/internal/metadata"
	"github.com/otel-guardrail/guardrailprocessor/deliveryextension/internal/metadatatest"
)

type host map[component.ID]component.Component

func (h host) GetExtensions() map[component.ID]component.Component { return h }

func started(t *testing.T, set extension.Settings, config *Config, h host) (*deliveryExtension, error) {
	t.Helper()
	created, err := NewFactory().Create(t.Context(), set, config)
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, created.Shutdown(t.Context())) })
	h[set.ID] = created
	return created.(*deliveryExtension), created.Start(t.Context(), h)
}

func TestAWrongSettingStopsTheStart(t *testing.T) {
	set, missing := extensiontest.NewNopSettings(metadata.Type), component.MustNewID("file_storage")
	file := filepath.Join(t.TempDir(), "file")
	require.NoError(t, os.WriteFile(file, nil, 0o600))
	f := func(config Config, want string) {
		t.Helper()
		_, err := started(t, set, &config, host{})
		assert.ErrorContains(t, err, want)
	}
	f(Config{Directory: file}, "cannot take files")
	f(Config{Directory: t.TempDir(), Storage: &missing}, `storage: "file_storage" is not a storage extension`)
	f(Config{Directory: t.TempDir(), Storage: &set.ID}, "is not a storage extension")
	assert.ErrorContains(t, (&Config{}).Validate(), "directory")
}

func TestRefusalsAndDelaysAreCountedAndLoggedWithoutTheEvent(t *testing.T) {
	statuses := make(chan int, 2)
	statuses <- http.StatusUnauthorized
	statuses <- http.StatusBadRequest
	siem := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		http.Error(w, "cannot take canary", <-statuses)
	}))
	defer siem.Close()

	telemetry, log := componenttest.NewTelemetry(), new(zaptest.Buffer)
	set := metadatatest.NewSettings(telemetry)
	set.Logger = zap.New(zapcore.NewCore(zapcore.NewJSONEncoder(zap.NewProductionEncoderConfig()), log, zap.DebugLevel))
	e, err := started(t, set, &Config{Directory: t.TempDir()}, host{})
	require.NoError(t, err)
	wrap, err := e.GetHTTPRoundTripper(t.Context())
	require.NoError(t, err)
	transport, err := wrap(t.Context(), siem.Client().Transport)
	require.NoError(t, err)

	post := func() error {
		response, err := (&http.Client{Transport: transport}).Post(siem.URL+"/services/collector", "application/json", strings.NewReader(`{"event":"canary"}`))
		if err != nil {
			return err
		}
		return response.Body.Close()
	}
	require.ErrorContains(t, post(), "401")
	require.NoError(t, post())

	metadatatest.AssertEqualExtensionGuardrailDeliveryRefusedEvents(t, telemetry, []metricdata.DataPoint[int64]{{Value: 1}}, metricdatatest.IgnoreTimestamp())
	metadatatest.AssertEqualExtensionGuardrailDeliveryFailedAttempts(t, telemetry,
		[]metricdata.DataPoint[int64]{{Value: 1, Attributes: attribute.NewSet(attribute.Int("status", 401))}}, metricdatatest.IgnoreTimestamp())
	assert.Len(t, log.Lines(), 2)
	assert.Contains(t, log.String(), ".jsonl")
	assert.NotContains(t, log.String(), "canary")
}

// disk is a storage client that shows what a kill would leave behind.
type disk struct {
	storage.Client
	values map[string][]byte
}

func (d disk) Batch(_ context.Context, operations ...*storage.Operation) error {
	for _, o := range operations {
		switch o.Type {
		case storage.Get:
			o.Value = d.values[o.Key]
		case storage.Set:
			d.values[o.Key] = o.Value
		case storage.Delete:
			delete(d.values, o.Key)
		}
	}
	return nil
}

func TestABatchInFlightIsDeletedOnlyOnceItIsWrittenBack(t *testing.T) {
	d := disk{storage.NewNopClient(), map[string][]byte{"1": []byte("a"), "2": []byte("b")}}
	client := &queueClient{Client: d}
	step := func(wantKeys string, operations ...*storage.Operation) {
		t.Helper()
		require.NoError(t, client.Batch(t.Context(), operations...))
		assert.Equal(t, wantKeys, strings.Join(slices.Sorted(maps.Keys(d.values)), ""))
	}
	step("12", storage.GetOperation("1"), storage.GetOperation("2"))
	step("12", storage.DeleteOperation("1"), storage.DeleteOperation("2"))
	step("123", storage.SetOperation("3", []byte("a")))
	step("1234", storage.SetOperation("4", []byte("b")))
	step("34m", storage.SetOperation("m", nil), storage.GetOperation("3"))
	step("4m", storage.SetOperation("m", nil), storage.DeleteOperation("3"))
	step("4m", storage.DeleteOperation("4"))
	require.NoError(t, client.Close(t.Context()))
	assert.NotContains(t, d.values, "4")
}
