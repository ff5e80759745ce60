package e2e

import (
	"net/http"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/plog/plogotlp"
	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/credentials"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

func productionConfig(t *testing.T, s *harness.Secure) harness.Config {
	in := func(name string) string { return filepath.Join(s.Dir, name) }
	return harness.Config{
		File:    "examples/production.yaml",
		Overlay: "service: {telemetry: {logs: {level: debug}}}",
		Env: map[string]string{
			"TLS_CERT_FILE": in("tls.crt"), "TLS_KEY_FILE": in("tls.key"), "SIEM_CA_FILE": in("tls.crt"),
			"CLIENT_TOKEN_FILE": in("client-token"), "SIEM_TOKEN_FILE": in("siem-token"),
			"SIEM_URL": s.SIEMURL, "TRACES_URL": harness.NewSink(t).URL, "QUEUE_DIR": "queue",
		},
	}
}

func TestProductionTurnsAwayAClientWithoutTheTokenAndLogsNone(t *testing.T) {
	s := harness.NewSecure(t)
	collector := harness.Start(t, productionConfig(t, s))
	connection, err := grpc.NewClient(collector.Env(harness.GRPCEndpoint), grpc.WithTransportCredentials(credentials.NewTLS(s.TLS())))
	require.NoError(t, err)
	defer connection.Close()
	overGRPC := func(token string) codes.Code {
		ctx := t.Context()
		if token != "" {
			ctx = metadata.AppendToOutgoingContext(ctx, "authorization", "Bearer "+token)
		}
		_, err := plogotlp.NewGRPCClient(connection).Export(ctx, plogotlp.NewExportRequestFromLogs(codingAgentRecords(t)))
		return status.Code(err)
	}
	overHTTP := func(token string) int {
		return s.Post(t, collector.Env(harness.HTTPEndpoint), token, forgeDenials(1, 1)).Status
	}

	const mistyped = "a-mistyped-token"
	for _, token := range []string{"", mistyped, s.SIEMToken} {
		assert.Equal(t, http.StatusUnauthorized, overHTTP(token))
		assert.Equal(t, codes.Unauthenticated, overGRPC(token))
	}
	plain, err := collector.Post(t.Context(), harness.Traces, harness.Protobuf, tracesRequest(forgeDenials(1, 1)))
	assert.True(t, err != nil || plain.Status == http.StatusBadRequest, "a request without TLS was taken")

	assert.Equal(t, http.StatusOK, overHTTP(s.ClientToken))
	assert.Equal(t, codes.OK, overGRPC(s.ClientToken))
	s.SIEM.WaitRecords(t, 2)

	// The SIEM's token expires, and is replaced while the collector runs.
	const renewed = "the-renewed-token"
	s.Expect(renewed)
	require.Equal(t, http.StatusOK, overHTTP(s.ClientToken))
	harness.Wait(t, "a refusal", func() bool { return s.SIEM.Refused() > 0 })
	s.Write(t, "siem-token", renewed)
	s.SIEM.WaitRecords(t, 3)

	require.NoError(t, collector.Stop())
	assert.Len(t, s.SIEM.Records(), 3)
	for _, token := range []string{s.ClientToken, s.SIEMToken, mistyped, renewed} {
		assert.NotContains(t, collector.Log(), token)
	}
}

func TestProductionDoesNotStartWithoutASecret(t *testing.T) {
	for _, name := range []string{"client-token", "siem-token", "tls.key"} {
		s := harness.NewSecure(t)
		require.NoError(t, os.Remove(filepath.Join(s.Dir, name)))
		collector, err := harness.Launch(t.TempDir(), productionConfig(t, s))
		if !assert.ErrorContains(t, err, name) {
			collector.Kill()
		}
	}
}
